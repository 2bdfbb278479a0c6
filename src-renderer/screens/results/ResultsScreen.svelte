<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import type { DatasetSummary } from '../../../src-main/api/index.ts';
  import { app } from '../../app/app.svelte.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Failure from '../../components/Failure.svelte';
  import { messageOf } from '../../components/format.ts';
  import Choosing from './compare/Choosing.svelte';
  import LiveFit from './fit/LiveFit.svelte';
  import { listsSchema } from './lists/lists.ts';
  import RunResults from './RunResults.svelte';
  import { viewSchema } from './view.ts';

  const { dataset }: { dataset: DatasetSummary } = $props();

  const run = $derived(app.run);
  const datasetId = $derived(dataset.id);
  const loading = $derived(
    Promise.all([
      app.keep(`results/${datasetId}`, viewSchema, viewSchema.parse({})),
      app.keep(
        'gene-lists',
        listsSchema,
        { lists: [] },
        { label: 'changing the gene lists', focus: { datasetId, step: 'results' } },
      ),
    ]),
  );
</script>

{#snippet toModel(label: string)}
  <Button variant="primary" onclick={() => app.go({ step: 'model' })}>{label}</Button>
{/snippet}

{#if !run}
  <EmptyState
    icon={ChartSpline}
    title="Nothing has been fitted yet"
    text="Fit a model to see this dataset’s time scales and smoothed trajectories."
  >
    {@render toModel('Choose a model')}
  </EmptyState>
{:else if run.status === 'cancelled'}
  <EmptyState
    icon={Ban}
    title="{run.name} was cancelled"
    text="Your model settings are as you left them."
  >
    {@render toModel('Back to the model')}
  </EmptyState>
{:else if run.status === 'failed'}
  <EmptyState icon={CircleAlert} title="{run.name} failed" text={run.error ?? ''}>
    {@render toModel('Back to the model')}
  </EmptyState>
{:else}
  {#key run.id}
    {#if run.status === 'done'}
      {#await loading then [kept, lists]}
        <RunResults {run} {kept} {lists} />
      {:catch error}
        <Failure title="The results cannot be shown" text={messageOf(error)} />
      {/await}
    {:else}
      {#if run.latent === 0}<Choosing {run} />{:else}<LiveFit {run} />{/if}
    {/if}
  {/key}
{/if}
