<!-- @component Save As, for a host without the system's dialogs. -->
<script lang="ts">
  import { app } from '../../app/app.svelte.ts';
  import { client } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';
  import { messageOf } from '../../components/format.ts';
  import Modal from '../../components/Modal.svelte';
  import Notice from '../../components/Notice.svelte';

  const { onclose }: { onclose: () => void } = $props();
  let name = $state(app.project?.name ?? '');
  let error = $state<string | null>(null);
  let saving = $state(false);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    saving = true;
    await client
      .call('project.saveAs', { name })
      .then(onclose, (cause: unknown) => (error = messageOf(cause)));
    saving = false;
  }
</script>

<Modal title="Save as" {onclose}>
  <form class="stack" {onsubmit}>
    <Field
      label="Project name"
      help="It is saved in the projects folder, and you go on working in it."
    >
      <!-- svelte-ignore a11y_autofocus (it is the dialog's only field) -->
      <input
        class="control"
        autofocus
        bind:value={name}
        onfocus={(event) => event.currentTarget.select()}
      />
    </Field>
    {#if error}<Notice kind="error">{error}</Notice>{/if}
    <div class="row">
      <Button type="submit" variant="primary" disabled={saving || !name.trim()}>Save</Button>
      <Button onclick={onclose}>Cancel</Button>
    </div>
  </form>
</Modal>

<style>
  form {
    width: 400px;
  }
</style>
