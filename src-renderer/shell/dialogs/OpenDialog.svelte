<!-- @component Open, for a host without the system's dialogs. -->
<script lang="ts">
  import { app } from '../../app/app.svelte.ts';
  import { projects } from '../../app/projects.svelte.ts';
  import { query } from '../../app/query.svelte.ts';
  import Button from '../../components/Button.svelte';
  import Modal from '../../components/Modal.svelte';
  import ProjectList from '../ProjectList.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const recent = query('project.recent', () => ({}));
  let picker: HTMLInputElement;

  function pick(): void {
    const file = picker.files?.[0];
    if (file) void app.attempt(() => projects.openFile(file));
  }
</script>

<Modal title="Open a project" {onclose}>
  <div><ProjectList {recent} /></div>
  <input
    type="file"
    accept=".driftline"
    hidden
    aria-label="Project file"
    bind:this={picker}
    onchange={pick}
  />
  {#snippet footer()}
    <Button onclick={() => picker.click()}>Choose a file…</Button>
    <p class="help">It is copied to the projects folder.</p>
  {/snippet}
</Modal>

<style>
  div {
    width: 400px;
    max-height: 50vh;
    overflow-y: auto;
  }
</style>
