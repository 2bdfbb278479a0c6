<!-- @component From files to a dataset on one screen, with every guess in view. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import FileQuestion from '@lucide/svelte/icons/file-question';
  import { onDestroy, untrack } from 'svelte';
  import type { DatasetSummary, SourceFile } from '../../../src-main/api/index.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import InspectorLayout from '../../components/InspectorLayout.svelte';
  import Notice from '../../components/Notice.svelte';
  import DatasetPages from './DatasetPages.svelte';
  import ReadingPanel from './ReadingPanel.svelte';
  import SettingsSections from './SettingsSections.svelte';
  import { Wizard } from './wizard.svelte.ts';

  interface Props {
    files: SourceFile[];
    ondone: (dataset: DatasetSummary) => void;
    oncancel: () => void;
  }

  const { files, ondone, oncancel }: Props = $props();

  const wizard = new Wizard();
  wizard.setFiles(untrack(() => files));
  onDestroy(() => wizard.close());

  let saving = $state(false);
  const editing = $derived(wizard.error ? null : wizard.editing);
  const isQuestion = $derived(wizard.choices.some(({ value }) => value === null));

  async function finish(): Promise<void> {
    if (saving) return;
    saving = true;
    const dataset = await wizard.finish();
    if (dataset) ondone(dataset);
    else saving = false;
  }
</script>

<div class="wizard">
  <ReadingPanel {wizard} />
  <InspectorLayout>
    {#if editing}
      <DatasetPages {editing} format={wizard.format} />
    {:else if wizard.error}
      <div class="middle stack">
        <EmptyState
          icon={FileQuestion}
          title={isQuestion ? 'One thing is not clear' : 'This cannot be imported as it is'}
          text={isQuestion
            ? 'Answer on the left, or add the file that is missing.'
            : 'Add the right file on the left. A corrected file replaces the one of the same name.'}
        />
        <Notice kind="error">{wizard.error}</Notice>
      </div>
    {:else}
      <div class="middle stack" role="status">
        <h1>Reading your files</h1>
        <progress aria-label="Reading" value={wizard.progress?.fraction || undefined}></progress>
        <p class="muted truncate">{wizard.progress?.label}</p>
      </div>
    {/if}
    {#snippet inspector()}
      {#if editing}<SettingsSections {editing} />{/if}
    {/snippet}
    {#snippet footer()}
      <div class="row buttons">
        <Button size="large" onclick={oncancel}>Cancel</Button>
        <Button
          variant="primary"
          size="large"
          icon={ArrowRight}
          disabled={!editing || wizard.progress !== null}
          aria-busy={saving}
          onclick={finish}
        >
          Import
        </Button>
      </div>
    {/snippet}
  </InspectorLayout>
</div>

<style>
  .wizard {
    display: grid;
    grid-template: minmax(0, 1fr) / 248px minmax(0, 1fr);
    height: 100%;
  }
  .middle {
    width: min(520px, 100%);
    margin: auto;
  }
  progress {
    width: 100%;
  }
  .buttons {
    display: grid;
    grid-template-columns: auto 1fr;
  }
</style>
