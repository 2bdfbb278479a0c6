<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { DatasetSummary } from '../../../src-main/api/index.ts';
  import { app } from '../../app/app.svelte.ts';
  import type { Kept } from '../../app/kept.svelte.ts';
  import { client } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import { messageOf, plural } from '../../components/format.ts';
  import InspectorLayout from '../../components/InspectorLayout.svelte';
  import Notice from '../../components/Notice.svelte';
  import type { Draft } from './draft.ts';
  import { SECTIONS } from './sections/index.ts';
  import { toModel } from './to-model.ts';

  interface Props {
    dataset: DatasetSummary;
    genes: readonly string[];
    kept: Kept<Draft>;
  }

  const { dataset, genes, kept }: Props = $props();

  let error = $state<string | null>(null);
  let starting = $state(false);
  const draft = $derived(kept.value);

  function update(change: Partial<Draft>): void {
    error = null;
    kept.update(change);
  }

  /** With `stay`, the screen is left open, so that another model can be queued behind it. */
  async function fit(stay = false): Promise<void> {
    if (starting) return;
    starting = true;
    error = null;
    try {
      const model = toModel(draft, genes);
      const run = await client.call('run.start', {
        datasetId: dataset.id,
        model,
        seed: draft.seed,
      });
      if (stay) app.notice = { text: `${run.name} was queued.` };
      else app.go({ datasetId: run.datasetId, runId: run.id, step: 'results' });
    } catch (cause) {
      error = messageOf(cause);
    }
    starting = false;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void fit();
  }
</script>

<svelte:window {onkeydown} />

<InspectorLayout>
  <h1 class="visually-hidden">Model</h1>
  <div class="stack sections">
    {#each SECTIONS.main as Section (Section)}<Section {dataset} {draft} {genes} {update} />{/each}
  </div>
  {#snippet inspector()}
    {#each SECTIONS.inspector as Section (Section)}<Section
        {dataset}
        {draft}
        {genes}
        {update}
      />{/each}
  {/snippet}
  {#snippet footer()}
    {#if error}
      <Notice kind="error" title="The fit has not started">{error}</Notice>
    {:else}
      <p class="help">
        {plural(dataset.samples, 'sample')} at {plural(dataset.times, 'time')}, in {plural(
          dataset.series,
          'series',
          'series',
        )}
      </p>
    {/if}
    <Button
      variant="primary"
      size="large"
      icon={Play}
      title="Ctrl+Enter or ⌘ Enter"
      aria-busy={starting}
      onclick={() => fit()}
    >
      Fit model
    </Button>
    <Button variant="quiet" onclick={() => fit(true)}>Queue it and keep editing</Button>
  {/snippet}
</InspectorLayout>

<style>
  .sections {
    width: 100%;
    max-width: 860px;
    margin-inline: auto;
  }
</style>
