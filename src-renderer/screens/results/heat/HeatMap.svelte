<script lang="ts">
  import type { GeneEntry, HeatMapRow } from '../../../../src-main/api/index.ts';
  import { query } from '../../../app/query.svelte.ts';
  import Figure from '../../../charts/Figure.svelte';
  import { plural } from '../../../components/format.ts';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import type { TabProps } from '../tab-props.ts';
  import { heatFigures, heatGrid, orderRows } from './heat-figures.ts';

  const { run, overview, view, update, genes }: Omit<TabProps, 'lists'> & { genes: GeneEntry[] } =
    $props();
  const { logTime, heatOrder, heatScaled } = $derived(view);
  const { sampling } = $derived(overview);
  const answer = query('result.heatMap', () => ({
    runId: run.id,
    genes: genes.map(({ id }) => id),
    ...heatGrid(sampling, logTime),
  }));
  const rows: HeatMapRow[] | undefined = $derived(
    answer.value && orderRows(answer.value, heatOrder),
  );
  const labels = $derived(new Map(genes.map(({ id, label }) => [id, label])));
  const context = $derived({
    nameOf: (id: string) => labels.get(id) ?? id,
    sampling,
    logged: !!overview.original,
  });
</script>

{#if answer.error}
  <Notice kind="error">{answer.error}</Notice>
{:else if !rows}
  <p class="muted" role="status">Working out the curves…</p>
{:else if rows.length === 0}
  <Notice>None of these genes has a curve in this run. Choose another list.</Notice>
{:else}
  {#if rows.length < genes.length}
    <p class="help">Left out for want of a curve: {plural(genes.length - rows.length, 'gene')}.</p>
  {/if}
  <Panel grow>
    <div>
      {#each heatFigures( rows, context, { logTime, heatOrder, heatScaled } ) as figure, index (index)}
        <Figure {figure} onrow={(row) => update({ tab: 'genes', gene: rows[row].gene })} />
      {/each}
    </div>
  </Panel>
{/if}

<style>
  div {
    display: grid;
    flex: 1;
    grid-auto-rows: minmax(340px, 1fr);
    grid-template-columns: repeat(auto-fit, minmax(250px, 1fr));
    gap: var(--space-4);
    margin: -4px;
    padding: 4px;
    overflow-y: auto;
    contain: size;
  }
</style>
