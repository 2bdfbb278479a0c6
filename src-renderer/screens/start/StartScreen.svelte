<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { app } from '../../app/app.svelte.ts';
  import { projects } from '../../app/projects.svelte.ts';
  import { query } from '../../app/query.svelte.ts';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import AppMenu from '../../shell/AppMenu.svelte';
  import Logo from '../../shell/Logo.svelte';
  import ProjectList from '../../shell/ProjectList.svelte';
  import ThemeButton from '../../shell/ThemeButton.svelte';
  import AddDataset from './AddDataset.svelte';

  const recent = query('project.recent', () => ({}));
  const interrupted = $derived(recent.value?.find((project) => project.interrupted));
</script>

<main>
  <div class="page">
    <header>
      <Logo size={52} />
      <div class="title">
        <h1>Driftline</h1>
        <p class="muted">Find the few hidden states that drive an RNA-seq time course.</p>
      </div>
      <div class="row"><ThemeButton /><AppMenu /></div>
    </header>
    {#if interrupted}
      <div class="interrupted">
        <Notice kind="warning">
          Driftline stopped while {interrupted.name} was open. Your work up to then is saved.
          {#snippet actions()}
            <Button size="small" onclick={() => app.attempt(() => projects.open(interrupted.path))}>
              Reopen it
            </Button>
          {/snippet}
        </Notice>
      </div>
    {/if}
    <div class="stack new"><AddDataset /></div>
    <div class="projects">
      <Panel title="Your projects" flush grow>
        {#snippet actions()}
          <Button
            size="small"
            icon={FolderOpen}
            onclick={() => app.attempt(() => projects.choose())}
          >
            Open…
          </Button>
        {/snippet}
        <div class="list">
          <ProjectList {recent} />
        </div>
      </Panel>
    </div>
    <p class="help foot">
      {#if projects.info}Version {projects.info.version} ·{/if}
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
  .interrupted,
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
</style>
