<script lang="ts">
  import { query } from '../../../app/query.svelte.ts';
  import Failure from '../../../components/Failure.svelte';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import PlotOptions from '../PlotOptions.svelte';
  import type { TabProps } from '../view.ts';
  import GeneDetail from './GeneDetail.svelte';
  import GenePicker from './GenePicker.svelte';

  const { run, overview, view, update }: TabProps = $props();
  const answer = query('result.genes', () => ({ runId: run.id }));
</script>

{#if answer.value}
  {@const genes = answer.value}
  {@const id = view.gene ?? genes[0].id}
  <InspectorLayout>
    <h1 class="visually-hidden">Genes</h1>
    <GeneDetail {run} {overview} {view} {id} />
    {#snippet inspector()}
      <InspectorSection title="Genes" grow>
        <GenePicker {genes} selected={id} onselect={(gene) => update({ gene })} />
      </InspectorSection>
      <PlotOptions {overview} {view} {update} />
    {/snippet}
  </InspectorLayout>
{:else if answer.error}
  <Failure title="The genes cannot be listed" text={answer.error} />
{/if}
