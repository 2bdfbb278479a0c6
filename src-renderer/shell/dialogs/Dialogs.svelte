<!-- @component Whichever of the shell's dialogs is open. -->
<script lang="ts">
  import { projects } from '../../app/projects.svelte.ts';
  import Button from '../../components/Button.svelte';
  import Modal from '../../components/Modal.svelte';
  import AboutDialog from './AboutDialog.svelte';
  import OpenDialog from './OpenDialog.svelte';
  import SaveAsDialog from './SaveAsDialog.svelte';

  const dialog = $derived(projects.dialog);
  const onclose = (): null => (projects.dialog = null);
  const answer = (agreed: boolean) => (): unknown =>
    dialog?.kind === 'stop' && dialog.answer(agreed);
</script>

{#if dialog?.kind === 'open'}
  <OpenDialog {onclose} />
{:else if dialog?.kind === 'saveAs'}
  <SaveAsDialog {onclose} />
{:else if dialog?.kind === 'about'}
  <AboutDialog {onclose} />
{:else if dialog?.kind === 'log'}
  <Modal title="Log" {onclose}>
    <p class="help">The end of {dialog.path}</p>
    <textarea class="control" readonly aria-label="Log" rows="18" cols="100" value={dialog.text}
    ></textarea>
  </Modal>
{:else if dialog?.kind === 'stop'}
  <Modal title="A fit is under way" onclose={answer(false)}>
    <p>Going on stops it. Your data, settings and finished runs are saved.</p>
    {#snippet footer()}
      <Button variant="primary" onclick={answer(false)}>Keep fitting</Button>
      <Button onclick={answer(true)}>Stop the fit</Button>
    {/snippet}
  </Modal>
{/if}

<style>
  textarea {
    font: var(--text-sm) monospace;
  }
</style>
