<script lang="ts">
  import { untrack } from 'svelte';
  import type { DatasetSummary } from '../../../src-main/api/index.ts';
  import { app } from '../../app/app.svelte.ts';
  import { query } from '../../app/query.svelte.ts';
  import Failure from '../../components/Failure.svelte';
  import { messageOf } from '../../components/format.ts';
  import { draftSchema, NEW_DRAFT } from './draft.ts';
  import ModelForm from './ModelForm.svelte';

  const TITLE = 'The model cannot be set up';

  const { dataset }: { dataset: DatasetSummary } = $props();

  const datasetId = $derived(dataset.id);
  const initial = untrack(() => ({ ...NEW_DRAFT, options: dataset.model ?? {} }));
  const loading = $derived(
    app.keep(`model/${datasetId}`, draftSchema, initial, {
      label: 'the change to the model',
      focus: { datasetId, step: 'model' },
    }),
  );
  // A last change to the preparation may be saved after this screen has opened.
  const genes = query(
    'dataset.fittedGenes',
    () => ({ datasetId }),
    () => dataset,
  );
</script>

{#await loading then kept}
  {#if genes.value}
    <ModelForm {dataset} genes={kept.value.options.genes ?? genes.value} {kept} />
  {:else if genes.error}
    <Failure title={TITLE} text={genes.error} />
  {/if}
{:catch error}
  <Failure title={TITLE} text={messageOf(error)} />
{/await}
