<script lang="ts">
  import type { GeneEntry } from '../../../../src-main/api/index.ts';
  import { app } from '../../../app/app.svelte.ts';
  import { query } from '../../../app/query.svelte.ts';
  import { formatCount } from '../../../components/format.ts';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { analysis } from '../analysis.svelte.ts';
  import CurveOptions from '../curves/CurveOptions.svelte';
  import Panels from '../curves/Panels.svelte';
  import { projectionOf } from '../curves/projection.ts';
  import { geneSubjects, geneUnits } from '../curves/subjects.ts';
  import ListPicker from '../lists/ListPicker.svelte';
  import { matchNames } from '../lists/lists.ts';
  import type { TabProps } from '../tab-props.ts';
  import { geneColumns } from './columns.ts';
  import GeneDetail from './GeneDetail.svelte';
  import GeneList from './GeneList.svelte';
  import Pins from './Pins.svelte';

  const MOST_PINS = 12;

  const { run, overview, view, update, lists, genes }: TabProps & { genes: GeneEntry[] } = $props();
  let picker = $state<ListPicker>();

  const byId = $derived(new Map(genes.map((gene) => [gene.id, gene])));
  const list = $derived(lists.value.lists.find(({ name }) => name === view.list));
  const listed = $derived(list ? matchNames(list.genes, genes).found : genes);
  const id = $derived(
    view.gene !== null && byId.has(view.gene) ? view.gene : (listed[0] ?? genes[0]).id,
  );
  const pinnedIds = $derived(view.pinned);
  const pinned = $derived(pinnedIds.flatMap((one) => byId.get(one) ?? []));

  const asked = $derived({ runId: run.id, projection: projectionOf(view, overview.sampling) });
  const answer = query('result.gene', () => ({ ...asked, gene: id }));
  const pins = query('result.someGenes', () => ({ ...asked, genes: pinned.map((one) => one.id) }));
  const gene = $derived(answer.value);
  const drawn = $derived.by(() => {
    const held = pins.value ?? [];
    return geneSubjects(!gene || held.some((one) => one.id === gene.id) ? held : [...held, gene]);
  });

  const tabulating = analysis(() => run.id, 'geneTable', true);
  const table = $derived(tabulating.state?.value);
  const columns = $derived(table ? geneColumns(table, overview.sampling) : []);
  const changing = $derived(
    table ? listed.filter(({ index }) => table.fdr[index] <= 0.05).length : 0,
  );

  function togglePin(one: string): void {
    const others = pinned.map((each) => each.id).filter((each) => each !== one);
    if (others.length < pinned.length) update({ pinned: others });
    else if (others.length < MOST_PINS) update({ pinned: [...others, one] });
    else
      app.notice = {
        text: `${MOST_PINS} genes can be pinned. For more, make a list and see its heat map.`,
      };
  }
</script>

<InspectorLayout>
  <h1 class="visually-hidden">Genes</h1>
  <div class={['plots', { tall: drawn.length > 2 && view.pins === 'tile' }]}>
    <Panel grow>
      {#if answer.error ?? pins.error}
        <Notice kind="error">{answer.error ?? pins.error}</Notice>
      {:else if gene}
        <Panels
          subjects={drawn}
          units={geneUnits(overview)}
          sampling={overview.sampling}
          {view}
          note={gene.fit
            ? 'The band is for the curve; single samples scatter more.'
            : 'Samples only'}
        />
      {:else}
        <p class="muted">Drawing…</p>
      {/if}
    </Panel>
  </div>
  {#if tabulating.state?.error}
    <Notice kind="error" title="The table cannot be filled in">{tabulating.state.error}</Notice>
  {:else if table?.untestable}
    <Notice>{table.untestable}</Notice>
  {/if}
  <Panel grow flush>
    <GeneList
      genes={listed}
      {columns}
      selected={id}
      pinned={pinnedIds}
      sort={view.sort}
      onselect={(gene) => update({ gene })}
      onpin={togglePin}
      onsort={(sort) => update({ sort })}
      onpaste={(names) => picker?.create([names])}
    >
      {#snippet tools()}
        <ListPicker bind:this={picker} {view} {update} {lists} {genes} otherwise="All genes" />
      {/snippet}
      {#snippet summary()}
        {#if tabulating.state?.progress}
          Working out the table…
        {:else if table && !table.untestable}
          {formatCount(changing)} changing over time (FDR 5%)
        {/if}
      {/snippet}
    </GeneList>
  </Panel>
  {#snippet inspector()}
    {#if pinned.length > 0}
      <Pins
        {view}
        {update}
        {pinned}
        onunpin={togglePin}
        onsave={() => picker?.create(pinned.map((one) => one.id))}
      />
    {/if}
    <CurveOptions {overview} {view} {update} />
    {#if gene}<GeneDetail {gene} {table} {overview} />{/if}
    <InspectorSection title="Getting around">
      <p class="help">
        ↑ and ↓ step through the genes, and Enter pins one. Drag across a plot to zoom, or press +
        and − on it.
      </p>
    </InspectorSection>
    <InspectorSection title="Reading the table">
      <p class="help">
        Change is tested on the samples alone, not on the fit: a curve in each series against a
        constant. It takes the samples’ noise as independent.
      </p>
    </InspectorSection>
  {/snippet}
</InspectorLayout>

<style>
  .plots {
    display: flex;
    flex: 1.15;
    flex-direction: column;
  }
  .tall {
    flex: 2.5;
  }
</style>
