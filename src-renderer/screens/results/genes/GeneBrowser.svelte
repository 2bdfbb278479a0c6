<script lang="ts">
  import type { GeneEntry } from '../../../../src-main/api/index.ts';
  import { query } from '../../../app/query.svelte.ts';
  import { formatCount } from '../../../components/format.ts';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { analysis } from '../analysis.svelte.ts';
  import GeneFigure from '../GeneFigure.svelte';
  import PlotOptions from '../PlotOptions.svelte';
  import type { TabProps } from '../view.ts';
  import { geneColumns } from './columns.ts';
  import GeneDetail from './GeneDetail.svelte';
  import GeneList from './GeneList.svelte';

  const { run, overview, view, update, genes }: TabProps & { genes: GeneEntry[] } = $props();
  const id = $derived(view.gene ?? genes[0].id);
  const answer = query('result.gene', () => ({ runId: run.id, gene: id }));
  const gene = $derived(answer.value);
  const tabulating = analysis(() => run.id, 'geneTable', true);
  const table = $derived(tabulating.state?.value);
  const columns = $derived(table ? geneColumns(table, overview.sampling) : []);
  const changing = $derived(table?.fdr.filter((rate) => rate <= 0.05).length ?? 0);
</script>

<InspectorLayout>
  <h1 class="visually-hidden">Genes</h1>
  <Panel grow>
    {#if gene}
      {@const note = gene.fit
        ? 'The band is for the curve; single samples scatter more.'
        : 'Samples only'}
      <GeneFigure {gene} {overview} {view} {note} />
    {:else if answer.error}
      <Notice kind="error">{answer.error}</Notice>
    {/if}
  </Panel>
  {#if tabulating.state?.error}
    <Notice kind="error" title="The table cannot be filled in">{tabulating.state.error}</Notice>
  {:else if table?.untestable}
    <Notice>{table.untestable}</Notice>
  {/if}
  <Panel grow flush>
    <GeneList
      {genes}
      {columns}
      selected={id}
      sort={view.sort}
      onselect={(gene) => update({ gene })}
      onsort={(sort) => update({ sort })}
    >
      {#snippet summary()}
        {#if tabulating.state?.progress}
          Working out the table…
        {:else if table && !table.untestable}
          {formatCount(changing)} changing over time, at an FDR of 5%
        {/if}
      {/snippet}
    </GeneList>
  </Panel>
  {#snippet inspector()}
    <PlotOptions {overview} {view} {update} />
    {#if gene}<GeneDetail {gene} {table} {overview} />{/if}
    <InspectorSection title="Reading the table">
      <p class="help">
        Change is tested on the samples alone, not on the fit: a curve in each series against a
        constant. It takes the samples’ noise as independent.
      </p>
    </InspectorSection>
  {/snippet}
</InspectorLayout>
