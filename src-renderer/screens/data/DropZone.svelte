<!-- @component Takes files by drop, by a dialog, or pasted from a spreadsheet. -->
<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import type { SourceFile } from '../../../src-main/api/index.ts';
  import Button from '../../components/Button.svelte';
  import { messageOf } from '../../components/format.ts';
  import Notice from '../../components/Notice.svelte';
  import { fromDrop, fromFileList, fromPaste } from './files.ts';

  interface Props {
    onfiles: (files: SourceFile[]) => void;
    /** Small, for adding to files already chosen. */
    compact?: boolean;
  }

  const { onfiles, compact = false }: Props = $props();

  let filePicker: HTMLInputElement;
  let folderPicker: HTMLInputElement;
  let hovering = $state(false);
  let error = $state<string | null>(null);

  async function take(loading: Promise<SourceFile[]> | null): Promise<void> {
    if (!loading) return;
    error = null;
    await loading.then(onfiles, (cause: unknown) => (error = messageOf(cause)));
  }

  async function pick(input: HTMLInputElement): Promise<void> {
    if (input.files?.length) await take(fromFileList(input.files));
    input.value = '';
  }

  const hasFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes('Files') ?? false;

  function ondragover(event: DragEvent): void {
    hovering = hasFiles(event);
    if (hovering) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    hovering = false;
    if (!event.dataTransfer || !hasFiles(event)) return;
    event.preventDefault();
    void take(fromDrop(event.dataTransfer));
  }
</script>

<svelte:window
  {ondragover}
  {ondrop}
  ondragleave={() => (hovering = false)}
  onpaste={(event) => take(fromPaste(event))}
/>

<div class={['zone', 'stack', { hovering, compact }]}>
  {#if compact}
    <p class="help">Drop or paste a sample sheet, or more files</p>
  {:else}
    <span class="icon"><Upload size={20} aria-hidden="true" /></span>
    <div>
      <h2>Drop your expression data here</h2>
      <p class="muted">
        A count table with its sample sheet, a workbook, or a folder of per-sample files
      </p>
    </div>
  {/if}
  <div class="row">
    <Button
      variant={compact ? 'secondary' : 'primary'}
      size={compact ? 'small' : 'medium'}
      onclick={() => filePicker.click()}
    >
      {compact ? 'Add files…' : 'Choose files…'}
    </Button>
    <Button size={compact ? 'small' : 'medium'} onclick={() => folderPicker.click()}>
      {compact ? 'Add a folder…' : 'Choose a folder…'}
    </Button>
  </div>
  {#if !compact}
    <p class="help">
      Or copy cells in a spreadsheet and paste them here.<br />
      CSV, Excel, featureCounts, HTSeq, STAR, salmon, kallisto, RSEM, GCT, GEO, h5ad
    </p>
  {/if}
  <input
    type="file"
    multiple
    hidden
    aria-label="Files to import"
    bind:this={filePicker}
    onchange={() => pick(filePicker)}
  />
  <input
    type="file"
    webkitdirectory
    hidden
    aria-label="Folder to import"
    bind:this={folderPicker}
    onchange={() => pick(folderPicker)}
  />
</div>
{#if error}<Notice kind="error">{error}</Notice>{/if}

<style>
  .zone {
    align-items: center;
    padding: var(--space-6) var(--space-5) var(--space-5);
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius-lg);
    background: var(--surface);
    text-align: center;
  }
  .compact {
    gap: var(--space-2);
    padding: var(--space-2) var(--space-1);
    border-radius: var(--radius);
  }
  .hovering {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .icon {
    display: flex;
    padding: var(--space-3);
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  h2 {
    font-size: var(--text-lg);
  }
</style>
