<script lang="ts">
  import { query } from '../../../app/query.svelte.ts';
  import Notice from '../../../components/Notice.svelte';
  import Panels from '../curves/Panels.svelte';
  import { projectionOf } from '../curves/projection.ts';
  import { geneSubjects, geneUnits } from '../curves/subjects.ts';
  import type { TabProps } from '../tab-props.ts';

  interface Props extends Pick<TabProps, 'run' | 'overview' | 'view'> {
    gene: string;
    note: string;
  }

  const { run, overview, view, gene, note }: Props = $props();
  const { sampling } = $derived(overview);
  const answer = query('result.gene', () => ({
    runId: run.id,
    gene,
    projection: projectionOf(view, sampling),
  }));
</script>

{#if answer.value}
  <Panels
    subjects={geneSubjects([answer.value])}
    units={geneUnits(overview)}
    {sampling}
    {view}
    {note}
  />
{:else if answer.error}
  <Notice kind="error">{answer.error}</Notice>
{/if}
