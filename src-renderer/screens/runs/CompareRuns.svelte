<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { ComparedRow, RunSummary } from '../../../src-main/api/index.ts';
  import { query } from '../../app/query.svelte.ts';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import InspectorLayout from '../../components/InspectorLayout.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import { analysis } from '../results/analysis.svelte.ts';
  import CompareCurves from './CompareCurves.svelte';

  const { runs, onback }: { runs: RunSummary[]; onback: () => void } = $props();

  let everySetting = $state(false);
  const checks = [0, 1].map((side) => analysis(() => runs[side].id, 'heldOut'));
  const checked = $derived(checks.filter(({ state }) => state?.value).length);
  const checking = $derived(checks.some(({ state }) => state?.progress));
  const answer = query(
    'run.compare',
    () => ({ runIds: [runs[0].id, runs[1].id] as [number, number] }),
    () => checked,
  );
  const comparison = $derived(answer.value);
  const differs = ({ values }: ComparedRow): boolean => values[0] !== values[1];
</script>

{#snippet table(corner: string, rows: ComparedRow[], marked: boolean)}
  <table class="table">
    <thead>
      <tr>
        <th scope="col">{corner}</th>
        {#each runs as run (run.id)}<th scope="col">{run.name}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row (row.name)}
        <tr class={{ differs: marked && differs(row) }}>
          <th scope="row">{row.name}</th>
          {#each row.values as value, side (side)}<td>{value}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
{/snippet}

<InspectorLayout>
  <div class="row">
    <Button variant="quiet" icon={ArrowLeft} label="Back to all runs" onclick={onback} />
    <h1 class="truncate">{runs[0].name} and {runs[1].name}</h1>
  </div>
  {#if comparison}
    {@const settings = comparison.settings.filter((row) => everySetting || differs(row))}
    <Notice kind={comparison.comparable ? 'info' : 'warning'}>
      {comparison.sentences.join(' ')}
      {#if comparison.comparable && checked < 2 && runs[0].latent !== runs[1].latent}
        With many genes AIC tends to favour more states, so check both on held-out times, below.
      {/if}
    </Notice>
    {#if comparison.genes.length > 0}
      <CompareCurves {runs} genes={comparison.genes} />
    {:else}
      <Notice>The two runs have no gene in common, so there are no curves to compare.</Notice>
    {/if}
    {#each checks as { state }, side (side)}
      {#if state?.error}<Notice kind="error" title={runs[side].name}>{state.error}</Notice>{/if}
    {/each}
    <Panel
      title="Scores"
      help="Higher is better for the likelihood; lower for AIC, BIC and error."
      flush
    >
      {#snippet actions()}
        {#if checking}
          <span class="muted" role="status">Refitting with times held out…</span>
          <Button onclick={() => checks.forEach(({ cancel }) => cancel())}>Cancel</Button>
        {:else if checked < 2 && comparison.comparable}
          <Button onclick={() => checks.forEach(({ start }) => start())}>
            Check both on held-out times
          </Button>
        {/if}
      {/snippet}
      {@render table('Score', comparison.scores, false)}
    </Panel>
    <Panel title="Settings" help={settings.length > 0 ? undefined : 'They are all the same.'} flush>
      {#snippet actions()}<Checkbox
          label="Also those that are the same"
          bind:checked={everySetting}
        />{/snippet}
      {#if settings.length > 0}{@render table('Setting', settings, everySetting)}{/if}
    </Panel>
  {:else if answer.error}
    <Notice kind="error">{answer.error}</Notice>
  {/if}
</InspectorLayout>

<style>
  table {
    table-layout: fixed;
  }
  thead th:first-child {
    width: 24%;
  }
  .table :is(th, td) {
    position: static;
    padding-block: var(--space-1);
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .differs {
    background: var(--accent-soft);
  }
</style>
