<script lang="ts">
  import type { RunComparison, RunSummary } from '../../../src-main/api/index.ts';
  import { query } from '../../app/query.svelte.ts';
  import Figure from '../../charts/Figure.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Select from '../../components/Select.svelte';
  import { geneTitle, TIME_SCALES } from '../results/trajectory-figure.ts';
  import { overlayFigure, sharedSeries, sideFigure } from './compare-figure.ts';

  const MOST_OFFERED = 200;

  const { runs, genes }: { runs: RunSummary[]; genes: RunComparison['genes'] } = $props();

  let search = $state('');
  let chosen = $state<{ gene?: string; series?: string }>({});
  let logTime = $state(false);

  const found = $derived.by(() => {
    const text = search.trim().toLowerCase();
    const matching = genes.filter((gene) => geneTitle(gene).toLowerCase().includes(text));
    const exact = (gene: (typeof genes)[0]): number =>
      Number([gene.id, gene.label].some((name) => name?.toLowerCase() === text));
    return matching.sort((a, b) => exact(b) - exact(a)).slice(0, MOST_OFFERED);
  });
  const gene = $derived((found.find(({ id }) => id === chosen.gene) ?? found[0] ?? genes[0]).id);
  const answers = [0, 1].map((side) => ({
    overview: query('result.overview', () => ({ runId: runs[side].id })),
    gene: query('result.gene', () => ({ runId: runs[side].id, gene })),
  }));
  const sides = $derived(
    answers.flatMap(({ overview, gene }, side) =>
      overview.value && gene.value
        ? { name: runs[side].name, overview: overview.value, gene: gene.value }
        : [],
    ),
  );
  const shared = $derived(
    sides.length === 2 ? sharedSeries(sides.map(({ overview }) => overview)) : [],
  );
  const series = $derived(shared.find((name) => name === chosen.series) ?? shared.at(0));
  const error = $derived(
    answers.map(({ overview, gene }) => overview.error ?? gene.error).find(Boolean),
  );
</script>

<Panel title="Curves">
  {#snippet actions()}
    <input
      class="control"
      type="search"
      aria-label="Search genes"
      placeholder="Search genes"
      bind:value={search}
    />
    <Select
      label="Gene"
      value={gene}
      disabled={found.length === 0}
      options={found.map((entry) => ({ value: entry.id, label: geneTitle(entry) }))}
      onchange={(gene) => (chosen.gene = gene)}
    />
    {#if shared.length > 1}
      <Select
        label="Series"
        value={series}
        options={shared.map((value) => ({ value, label: value }))}
        onchange={(series) => (chosen.series = series)}
      />
    {/if}
    <Segmented label="Time axis" bind:value={logTime} options={TIME_SCALES} />
  {/snippet}
  {#if error}
    <Notice kind="error">{error}</Notice>
  {:else if found.length === 0}
    <p class="muted">No gene of both runs matches “{search}”.</p>
  {:else if series !== undefined}
    <Figure figure={overlayFigure(sides, series, logTime)} height={260} />
  {:else}
    <div class="pair">
      {#each sides as side, index (index)}<Figure
          figure={sideFigure(side, logTime)}
          height={260}
        />{/each}
    </div>
  {/if}
</Panel>

<style>
  input {
    width: 140px;
  }
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-4);
  }
</style>
