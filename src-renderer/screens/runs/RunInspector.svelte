<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { RunSummary } from '../../../src-main/api/index.ts';
  import { app } from '../../app/app.svelte.ts';
  import { client } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';
  import InspectorSection from '../../components/InspectorSection.svelte';
  import Select from '../../components/Select.svelte';
  import { reuse } from './reuse.ts';

  const { run, notes }: { run: RunSummary; notes: string } = $props();

  let chosen = $state<number>();
  /** While the notes are being typed, what the project says of them lags behind. */
  let typed = $state<string | null>(null);
  let writes: Promise<unknown> = Promise.resolve();

  const runId = $derived(run.id);
  const datasets = $derived(
    app.project?.datasets.map(({ id, name }) => ({ value: id, label: name })) ?? [],
  );
  const target = $derived(datasets.find(({ value }) => value === chosen)?.value ?? run.datasetId);

  function rename(input: HTMLInputElement): void {
    const name = input.value.trim();
    if (name && name !== run.name)
      void app.attempt(() => client.call('run.rename', { runId, name }));
    else input.value = run.name;
  }

  function annotate(text: string): void {
    const argument = { runId, notes: (typed = text) };
    writes = writes.then(() => client.call('run.setNotes', argument)).catch(app.report);
  }

  $effect(() => client.on('history.replayed', () => (typed = null)));
</script>

<InspectorSection title="This run">
  <Field label="Name">
    <input
      class="control"
      maxlength="200"
      value={run.name}
      onchange={(event) => rename(event.currentTarget)}
    />
  </Field>
  <Field label="Notes">
    <textarea
      class="control"
      rows="4"
      maxlength="20000"
      placeholder="They go into the report."
      value={typed ?? notes}
      oninput={(event) => annotate(event.currentTarget.value)}></textarea>
  </Field>
  <Button icon={Copy} onclick={() => app.attempt(() => reuse(run, run.datasetId, 'settings'))}>
    Duplicate and change
  </Button>
  {#if run.status === 'queued' || run.status === 'running'}
    <Button onclick={() => app.attempt(() => client.call('run.cancel', { runId }))}>
      Cancel the fit
    </Button>
  {/if}
  <Button icon={Trash} onclick={() => app.attempt(() => client.call('run.delete', { runId }))}>
    Delete
  </Button>
</InspectorSection>
{#if run.status === 'done'}
  <InspectorSection title="Use its parameters">
    <Field label="On the dataset" help="Genes are matched by id.">
      <Select value={target} options={datasets} onchange={(id) => (chosen = id)} />
    </Field>
    <Button onclick={() => app.attempt(() => reuse(run, target, 'start'))}>
      Start a fit from them
    </Button>
    <Button onclick={() => app.attempt(() => reuse(run, target, 'hold'))}>
      Hold them and smooth
    </Button>
  </InspectorSection>
{/if}

<style>
  textarea {
    resize: vertical;
  }
</style>
