<script lang="ts">
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { app } from '../../app/app.svelte.ts';
  import { query } from '../../app/query.svelte.ts';
  import { client } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import { formatDate } from '../../components/format.ts';
  import ListButton from '../../components/ListButton.svelte';
  import Panel from '../../components/Panel.svelte';
  import Logo from '../../shell/Logo.svelte';
  import ThemeButton from '../../shell/ThemeButton.svelte';
  import AddDataset from './AddDataset.svelte';

  const info = query('app.info', () => ({}));
  const recent = query('project.recent', () => ({}));
</script>

<main>
  <div class="page">
    <header>
      <Logo size={52} />
      <div class="title">
        <h1>Driftline</h1>
        <p class="muted">Find the few hidden states that drive an RNA-seq time course.</p>
      </div>
      <ThemeButton />
    </header>
    <div class="stack new"><AddDataset /></div>
    <div class="projects">
      <Panel title="Your projects" flush grow>
        {#snippet actions()}
          {#if info.value?.hasDialogs}
            <Button
              size="small"
              icon={FolderOpen}
              onclick={() => app.attempt(() => client.call('project.choose', {}))}
            >
              Open…
            </Button>
          {/if}
        {/snippet}
        <div class="list">
          {#each recent.value ?? [] as { name, path, modified } (path)}
            <ListButton
              icon={ChartSpline}
              {name}
              detail={formatDate(modified)}
              onclick={() => app.attempt(() => client.call('project.open', { path }))}
            />
          {:else}
            <p class="muted none">
              {recent.error ??
                'None yet. Drop a table or open an example, and it is saved here as you work.'}
            </p>
          {/each}
        </div>
      </Panel>
    </div>
    <p class="help foot">
      {#if info.value}Version {info.value.version} ·{/if}
      The method of Halmos, Pillow and Knowles,
      <cite>System Identification for Continuous-time Linear Dynamical Systems</cite>
    </p>
  </div>
</main>

<style>
  main {
    display: flex;
    height: 100%;
    overflow: auto;
  }
  .page {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 300px;
    gap: var(--space-5) var(--space-4);
    width: 920px;
    margin: auto;
    padding: var(--space-5) var(--space-5) var(--space-6);
  }
  header,
  .foot {
    grid-column: span 2;
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-4);
  }
  .title {
    flex: 1;
    font-size: var(--text-lg);
  }
  h1 {
    font-size: var(--text-display);
    line-height: 1.15;
  }
  .new {
    gap: var(--space-4);
  }
  .projects {
    display: flex;
    contain: size;
  }
  .list {
    flex: 1;
    padding: var(--space-2);
    overflow-y: auto;
  }
  .none {
    padding: var(--space-2);
  }
</style>
