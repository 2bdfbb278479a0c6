<!-- @component The projects opened lately, and the others in the projects folder. -->
<script lang="ts">
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import type { RecentProject } from '../../src-main/api/index.ts';
  import { app } from '../app/app.svelte.ts';
  import { projects } from '../app/projects.svelte.ts';
  import type { Query } from '../app/query.svelte.ts';
  import { formatDate } from '../components/format.ts';
  import ListButton from '../components/ListButton.svelte';

  const { recent }: { recent: Query<RecentProject[]> } = $props();

  /** Projects of one name are told apart by their folders. */
  function detailOf({ name, path, modified }: RecentProject): string {
    const shared = recent.value?.some((other) => other.name === name && other.path !== path);
    return formatDate(modified) + (shared ? ` · in ${path.split(/[/\\]/).at(-2)}` : '');
  }
</script>

{#each recent.value ?? [] as project (project.path)}
  <ListButton
    icon={ChartSpline}
    name={project.name}
    detail={detailOf(project)}
    onclick={() => app.attempt(() => projects.open(project.path))}
  />
{:else}
  <p class="muted">
    {recent.error ?? 'None yet. Drop a table or open an example, and it is saved here as you work.'}
  </p>
{/each}

<style>
  p {
    padding: var(--space-2);
  }
</style>
