<script lang="ts">
  import House from '@lucide/svelte/icons/house';
  import Plus from '@lucide/svelte/icons/plus';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import Table from '@lucide/svelte/icons/table-2';
  import type { ProjectSummary } from '../../src-main/api/index.ts';
  import { app } from '../app/app.svelte.ts';
  import { projects } from '../app/projects.svelte.ts';
  import Button from '../components/Button.svelte';
  import { plural } from '../components/format.ts';
  import ListButton from '../components/ListButton.svelte';
  import { simulator } from '../screens/simulate/simulator.svelte.ts';
  import Notice from '../components/Notice.svelte';
  import AppMenu from './AppMenu.svelte';
  import Logo from './Logo.svelte';
  import RunButton from './RunButton.svelte';

  const { project }: { project: ProjectSummary } = $props();
</script>

<nav aria-label="Project">
  <div class="row project" title={project.path}>
    <Logo size={22} />
    <strong class="truncate">{project.name}</strong>
    <AppMenu />
  </div>
  <div class="row heading">
    <h2 class="eyebrow">Datasets and runs</h2>
    <Button
      variant="quiet"
      size="small"
      icon={Plus}
      label="Add a dataset"
      disabled={project.readOnly}
      onclick={() => (app.importing = [])}
    />
  </div>
  <ul class="datasets">
    {#each project.datasets as dataset (dataset.id)}
      <li>
        <ListButton
          icon={Table}
          name={dataset.name}
          detail="{plural(dataset.genes, 'gene')}, {plural(dataset.samples, 'sample')}"
          current={!app.importing &&
            app.step !== 'results' &&
            app.step !== 'runs' &&
            app.dataset?.id === dataset.id}
          onclick={() => app.go({ datasetId: dataset.id, step: 'data' })}
        />
        <ul class="runs">
          {#each project.runs.filter((run) => run.datasetId === dataset.id) as run (run.id)}
            <li><RunButton {run} /></li>
          {/each}
        </ul>
      </li>
    {/each}
  </ul>
  <div class="simulate">
    <ListButton
      icon={SlidersHorizontal}
      name="Simulate"
      detail="A circuit, by its rates"
      current={simulator.isOpen}
      onclick={simulator.open}
    />
  </div>
  <div class="foot">
    <Button variant="quiet" icon={House} onclick={() => app.attempt(() => projects.close())}>
      Close project
    </Button>
    {#if project.readOnly}
      <Notice kind="warning" title="Read-only">
        <Button size="small" onclick={() => app.attempt(() => projects.saveAs())}>
          Save a copy to edit…
        </Button>
      </Notice>
    {:else}
      <p class="help">Saved as you work.</p>
    {/if}
  </div>
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    grid-row: span 2;
    border-right: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .project {
    flex: none;
    height: 46px;
    padding: 0 6px 0 var(--space-3);
  }
  strong {
    flex: 1;
  }
  .heading {
    justify-content: space-between;
    padding: var(--space-2) var(--space-2) 2px var(--space-4);
  }
  ul {
    display: flex;
    flex-direction: column;
    gap: 2px;
    padding: 0;
    list-style: none;
  }
  .datasets {
    flex: 1;
    gap: var(--space-2);
    padding: 2px var(--space-2);
    overflow-y: auto;
  }
  .runs {
    margin: 2px 0 0 15px;
    padding-left: var(--space-1);
    border-left: 1px solid var(--border-strong);
  }
  .simulate {
    padding: var(--space-2) var(--space-2) 0;
  }
  .foot {
    padding: var(--space-2) var(--space-1) var(--space-3);
  }
  .foot p {
    padding-left: 13px;
  }
</style>
