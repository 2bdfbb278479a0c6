<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { app } from '../app/app.svelte.ts';
  import { theme } from '../app/theme.svelte.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import ImportWizard from '../screens/data/ImportWizard.svelte';
  import StartScreen from '../screens/start/StartScreen.svelte';
  import Workspace from './Workspace.svelte';

  void app.start();

  $effect(() => {
    document.documentElement.dataset.theme = theme.name;
  });

  /** A file dropped beside a drop zone would otherwise replace the page. */
  function ignoreFiles(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  }
</script>

<svelte:head>
  <title>{app.project ? `${app.project.name} – Driftline` : 'Driftline'}</title>
</svelte:head>
<svelte:window ondragover={ignoreFiles} ondrop={ignoreFiles} />

{#if app.importing?.length}
  <main>
    <ImportWizard
      files={app.importing}
      ondone={(dataset) => app.attempt(() => app.enter(dataset, 'model'))}
      oncancel={() => (app.importing = null)}
    />
  </main>
{:else if app.project}
  {#key app.project.path}<Workspace project={app.project} />{/key}
{:else if app.ready}
  <StartScreen />
{/if}

{#if app.error}
  <div class="toast">
    <Notice kind="error">
      {app.error}
      {#snippet actions()}
        <Button
          variant="quiet"
          size="small"
          icon={X}
          label="Dismiss"
          onclick={() => (app.error = null)}
        />
      {/snippet}
    </Notice>
  </div>
{/if}

<style>
  main {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .toast {
    position: fixed;
    z-index: 10;
    bottom: var(--space-5);
    left: 50%;
    width: max-content;
    max-width: 620px;
    border-radius: var(--radius);
    box-shadow: 0 6px 24px #0003;
    translate: -50%;
  }
</style>
