<script lang="ts">
  import { app } from '../app/app.svelte.ts';
  import { nativeMenus, onShortcut } from '../app/commands.svelte.ts';
  import { projects } from '../app/projects.svelte.ts';
  import { theme } from '../app/theme.svelte.ts';
  import { client } from '../client/index.ts';
  import ImportWizard from '../screens/data/ImportWizard.svelte';
  import SimulatePage from '../screens/simulate/SimulatePage.svelte';
  import { simulator } from '../screens/simulate/simulator.svelte.ts';
  import StartScreen from '../screens/start/StartScreen.svelte';
  import Dialogs from './dialogs/Dialogs.svelte';
  import Toasts from './Toasts.svelte';
  import { listenToHost, logError, openDroppedProject } from './wire.ts';
  import Workspace from './Workspace.svelte';

  void app.start();
  listenToHost();

  // As text, so that the menu bar is rebuilt only when it would differ. Open Recent follows the path.
  const menuBar = $derived(
    projects.info?.hasDialogs ? JSON.stringify([nativeMenus(), app.project?.path]) : '',
  );
  $effect(() => {
    if (menuBar) client.call('app.setMenus', { menus: JSON.parse(menuBar)[0] }).catch(app.report);
  });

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
<svelte:window
  onkeydown={onShortcut}
  onerror={(event) => logError('error' in event ? event.error : event.type)}
  onunhandledrejection={({ reason }) => logError(reason)}
  ondropcapture={openDroppedProject}
  ondragover={ignoreFiles}
  ondrop={ignoreFiles}
/>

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
{:else if simulator.isOpen}
  <SimulatePage />
{:else if app.ready}
  <StartScreen />
{/if}

<Dialogs />
<Toasts />

<style>
  main {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
</style>
