<script lang="ts">
  import type { DatasetSummary } from '../../../src-main/api/index.ts';
  import { app } from '../../app/app.svelte.ts';
  import { client } from '../../client/index.ts';
  import Failure from '../../components/Failure.svelte';
  import { messageOf } from '../../components/format.ts';
  import { draftSchema, NEW_DRAFT } from './draft.ts';
  import ModelForm from './ModelForm.svelte';

  const { dataset }: { dataset: DatasetSummary } = $props();

  const datasetId = $derived(dataset.id);
  const loading = $derived(
    Promise.all([
      client.call('dataset.fittedGenes', { datasetId }),
      app.keep(`model/${datasetId}`, draftSchema, NEW_DRAFT),
    ]),
  );
</script>

{#await loading then [genes, kept]}
  <ModelForm {dataset} {genes} {kept} />
{:catch error}
  <Failure title="The model cannot be set up" text={messageOf(error)} />
{/await}
