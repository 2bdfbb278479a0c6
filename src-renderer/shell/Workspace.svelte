<script lang="ts">
  import type { ProjectSummary } from '../../src-main/api/index.ts';
  import { app } from '../app/app.svelte.ts';
  import Badge from '../components/Badge.svelte';
  import DataScreen from '../screens/data/DataScreen.svelte';
  import ModelScreen from '../screens/model/ModelScreen.svelte';
  import ResultsScreen from '../screens/results/ResultsScreen.svelte';
  import SimulateScreen from '../screens/simulate/SimulateScreen.svelte';
  import { simulator } from '../screens/simulate/simulator.svelte.ts';
  import RunActions from '../screens/runs/RunActions.svelte';
  import RunsScreen from '../screens/runs/RunsScreen.svelte';
  import AddDataset from '../screens/start/AddDataset.svelte';
  import Sidebar from './Sidebar.svelte';
  import Steps from './Steps.svelte';
  import ThemeButton from './ThemeButton.svelte';

  const { project }: { project: ProjectSummary } = $props();
  const dataset = $derived(app.importing ? undefined : app.dataset);
</script>

<div class="workspace">
  <Sidebar {project} />
  <header>
    {#if dataset}<Steps />{/if}
    <div class="row context">
      {#if dataset}
        <span class="muted truncate">{dataset.name}</span>
        {#if dataset.simulated}<Badge>Simulated</Badge>{/if}
        <RunActions />
      {/if}
      <ThemeButton />
    </div>
  </header>
  <main>
    {#if dataset && app.step === 'runs'}
      <RunsScreen {project} />
    {:else if dataset}
      {#key dataset.id}
        {#if app.step === 'data'}
          <DataScreen {dataset} oncontinue={() => app.go({ step: 'model' })} />
        {:else if app.step === 'model'}
          <ModelScreen {dataset} />
        {:else}
          <ResultsScreen {dataset} />
        {/if}
      {/key}
    {:else if simulator.isOpen}
      <SimulateScreen />
    {:else}
      <div class="add stack">
        <h1>Add a dataset</h1>
        <AddDataset />
      </div>
    {/if}
  </main>
</div>

<style>
  .workspace {
    display: grid;
    grid-template: 46px minmax(0, 1fr) / var(--sidebar-width) minmax(0, 1fr);
    height: 100%;
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-5);
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .context {
    min-width: 0;
    margin-left: auto;
  }
  main {
    display: flex;
    flex-direction: column;
    overflow: auto;
  }
  .add {
    gap: var(--space-4);
    width: 560px;
    margin: auto;
    padding: var(--space-5) 0;
  }
</style>
