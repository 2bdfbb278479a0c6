<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import type { RunExportKind, RunSummary } from '../../../src-main/api/index.ts';
  import { app } from '../../app/app.svelte.ts';
  import { copyText, saveFile, Saving } from '../../app/output.svelte.ts';
  import { query } from '../../app/query.svelte.ts';
  import { client } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import Modal from '../../components/Modal.svelte';
  import Notice from '../../components/Notice.svelte';
  import { analysis } from '../results/analysis.svelte.ts';

  const FILES: Record<RunExportKind, [word: string, extension: string]> = {
    report: ['report', 'html'],
    workbook: ['tables', 'xlsx'],
    tables: ['tables', 'zip'],
    repeat: ['repeat', 'zip'],
  };

  const { run, onclose }: { run: RunSummary; onclose: () => void } = $props();

  let genes = $state('');
  let logTime = $state(false);
  const saving = new Saving();
  const heldOut = analysis(() => run.id, 'heldOut');
  const texts = query(
    'export.texts',
    () => ({ runId: run.id }),
    () => heldOut.state?.value,
  );
  const error = $derived(saving.error ?? texts.error ?? heldOut.state?.error);

  const save = (kind: RunExportKind): Promise<void> =>
    saving.run(async () => {
      const [word, extension] = FILES[kind];
      const named = genes.split(/[,;\s]+/).filter(Boolean);
      const bytes = await client.call('export.run', { runId: run.id, kind, genes: named, logTime });
      return saveFile(`${run.name} ${word}, ${app.dataset?.name}`, extension, bytes);
    });
  const copy = (text = ''): Promise<void> => saving.run(() => copyText(text));
</script>

<Modal title="Export {run.name}" {onclose}>
  <div class="parts">
    <div>
      <h3>Report</h3>
      <p class="help">
        One web page: design, findings, figures, checks and methods. It opens anywhere, and prints.
      </p>
      <div class="row options">
        <input
          class="control"
          aria-label="Genes to draw"
          placeholder="Genes to draw, or else the six best explained"
          bind:value={genes}
        />
        <Checkbox label="Log-like time" bind:checked={logTime} />
      </div>
      {#if heldOut.state && !heldOut.state.value}
        {@const { progress } = heldOut.state}
        <div class="row options">
          {#if progress}
            <p class="help">Checking: {progress.done} of {progress.total} fits</p>
            <Button size="small" onclick={heldOut.cancel}>Cancel</Button>
          {:else}
            <p class="help">The held-out check has not been run, and the report will say so.</p>
            <Button size="small" onclick={heldOut.start}>Run it now</Button>
          {/if}
        </div>
      {/if}
    </div>
    <Button variant="primary" onclick={() => save('report')}>Save the report</Button>

    <div>
      <h3>Tables</h3>
      <p class="help">
        Genes, smoothed curves, states, parameters and checks. Use the workbook in Excel, which
        turns names such as SEPT1 into dates when it opens a CSV.
      </p>
    </div>
    <div class="row">
      <Button onclick={() => save('workbook')}>Excel</Button>
      <Button onclick={() => save('tables')}>CSV</Button>
    </div>

    <div>
      <h3>Methods</h3>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
      <p class="text methods" tabindex="0">{texts.value?.methods}</p>
    </div>
    <Button icon={Copy} onclick={() => copy(texts.value?.methods)}>Copy the methods</Button>

    <div>
      <h3>Repeat it exactly</h3>
      <p class="help">The data, the model file, and this command to run beside them.</p>
      <p class="text"><code>{texts.value?.command}</code></p>
    </div>
    <div class="row">
      <Button onclick={() => save('repeat')}>Save the files</Button>
      <Button icon={Copy} label="Copy the command" onclick={() => copy(texts.value?.command)} />
    </div>
  </div>
  {#if error}<Notice kind="error">{error}</Notice>{/if}
  {#snippet footer()}
    <span class="help truncate" role="status">
      {saving.status || 'To export one figure, use the button at its top right.'}
    </span>
  {/snippet}
</Modal>

<style>
  .parts {
    display: grid;
    grid-template-columns: 540px 160px;
    align-items: start;
    gap: var(--space-4) var(--space-5);
  }
  .parts > .row > :global(button:not(.square)),
  input {
    flex: 1;
  }
  .options,
  .text {
    margin-top: var(--space-2);
  }
  .text {
    padding: var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font-size: var(--text-sm);
    white-space: pre-wrap;
  }
  .methods {
    height: 120px;
    overflow-y: auto;
  }
</style>
