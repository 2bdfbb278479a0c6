<script lang="ts">
  import { query } from '../../../app/query.svelte.ts';
  import { formatNumber, plural } from '../../../components/format.ts';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { stateName } from '../../../components/parameters.ts';
  import GeneFigure from '../GeneFigure.svelte';
  import type { TabProps } from '../view.ts';

  const { run, overview, view, id }: Omit<TabProps, 'update'> & { id: string } = $props();

  const answer = query('result.gene', () => ({ runId: run.id, gene: id }));
  const gene = $derived(answer.value);
  const reasons = $derived({
    unselected: `It is not among the ${plural(overview.fittedGenes, 'gene')} that this run fitted. To give it one, fit more genes on the Data step.`,
    filtered:
      'The expression filter left it out before the fit. The filter can be turned off on the Data step.',
    dropped: 'The fit had to leave it out; the warnings on the Overview say why.',
  });
</script>

{#if gene}
  <Panel grow>
    <GeneFigure
      {gene}
      {overview}
      {view}
      note={gene.fit ? 'The band is for the curve; single samples scatter more.' : 'Samples only'}
    />
  </Panel>
  {#if gene.status !== 'fitted'}
    <Notice title="This gene has no curve">{reasons[gene.status]}</Notice>
  {:else if gene.fit}
    {@const facts = [
      ['Variance explained', `${Math.round(100 * (gene.explained ?? 0))}%`],
      ...gene.fit.loadings.map((value, state) => [
        `${stateName(state)} loading`,
        formatNumber(value),
      ]),
      ['Baseline (d)', formatNumber(gene.fit.baseline)],
      ['Noise SD (√R)', formatNumber(gene.fit.noise)],
    ]}
    <Panel>
      <dl>
        {#each facts as [name, value] (name)}
          <div>
            <dt class="help">{name}</dt>
            <dd>{value}</dd>
          </div>
        {/each}
      </dl>
    </Panel>
  {/if}
{:else if answer.error}
  <Notice kind="error">{answer.error}</Notice>
{/if}

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) 20px;
  }
  dd {
    font-size: var(--text-lg);
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }
</style>
