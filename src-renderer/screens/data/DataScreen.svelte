<!-- @component The Data step of a saved dataset. Changes are saved as they are made. -->
<script lang="ts" module>
  import type { DatasetSettings } from '../../../src-main/api/index.ts';

  /** Edits that cannot be saved yet wait here while the user is on another screen. */
  const waiting: Record<string, DatasetSettings | undefined> = {};
</script>

<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { onDestroy, untrack } from 'svelte';
  import type { DatasetSummary } from '../../../src-main/api/index.ts';
  import { app } from '../../app/app.svelte.ts';
  import { history } from '../../app/history.svelte.ts';
  import { client } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import Failure from '../../components/Failure.svelte';
  import { messageOf } from '../../components/format.ts';
  import InspectorLayout from '../../components/InspectorLayout.svelte';
  import DatasetPages from './DatasetPages.svelte';
  import { Editing } from './editing.svelte.ts';
  import SettingsSections from './SettingsSections.svelte';

  const { dataset, oncontinue }: { dataset: DatasetSummary; oncontinue: () => void } = $props();

  const datasetId = untrack(() => dataset.id);
  const path = app.project?.path;
  const key = `${datasetId} ${path}`;
  let editing = $state.raw<Editing | null>(null);
  let error = $state<string | null>(null);

  async function save(settings: DatasetSettings): Promise<void> {
    if (app.project?.path !== path) return;
    await client.call('dataset.update', { datasetId, settings });
    if (waiting[key] === settings) delete waiting[key];
  }

  function load(start?: DatasetSettings): void {
    client.call('dataset.view', { datasetId }).then(
      (view) => (history.pending = editing = new Editing({ datasetId }, view, start, save)),
      (cause: unknown) => (error = messageOf(cause)),
    );
  }

  load(waiting[key]);
  $effect(() => client.on('history.replayed', () => load()));
  $effect(() => {
    // Renamed in the sidebar.
    const { name } = dataset;
    untrack(() => editing && !editing.unsaved && editing.settings.name !== name && load());
  });

  onDestroy(() => {
    history.pending = null;
    if (!editing) return;
    waiting[key] = editing.unsaved ? editing.settings : undefined;
    void editing.settle();
  });

  async function proceed(current: Editing): Promise<void> {
    await current.settle();
    if (current.problem === null) oncontinue();
  }
</script>

{#if editing}
  {@const current = editing}
  <InspectorLayout>
    <DatasetPages editing={current} saved />
    {#snippet inspector()}<SettingsSections editing={current} />{/snippet}
    {#snippet footer()}
      <Button variant="primary" size="large" icon={ArrowRight} onclick={() => proceed(current)}>
        Continue to the model
      </Button>
    {/snippet}
  </InspectorLayout>
{:else if error}
  <Failure title="The dataset could not be opened" text={error} />
{/if}
