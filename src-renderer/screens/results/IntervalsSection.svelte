<!-- @component Says where a run's intervals come from, and offers the bootstrap. -->
<script lang="ts">
  import { DEFAULT_REPLICATES } from '../../../engine/analysis/uncertainty/interval.ts';
  import Button from '../../components/Button.svelte';
  import InspectorSection from '../../components/InspectorSection.svelte';
  import Notice from '../../components/Notice.svelte';
  import type { Intervals } from './intervals.svelte.ts';

  const { intervals }: { intervals: Intervals } = $props();
  const { bootstrap, value } = $derived(intervals);
  const progress = $derived(bootstrap.state?.progress);
  const error = $derived(intervals.error ?? bootstrap.state?.error);
</script>

<InspectorSection title="95% intervals">
  {#if value?.method === 'bootstrap'}
    <p class="help">
      From a bootstrap: {value.replicates} refits of courses simulated from this fit.
    </p>
  {:else if value}
    <p class="help">
      Quick ones, from the curvature of the fit. Before publishing, check them by refitting
      {DEFAULT_REPLICATES} simulated courses.
    </p>
    {#if progress}
      <div class="row">
        <progress value={progress.done} max={progress.total} aria-label={progress.text}></progress>
        <Button size="small" onclick={bootstrap.cancel}>Cancel</Button>
      </div>
    {:else}
      <div><Button onclick={bootstrap.start}>Run the bootstrap</Button></div>
    {/if}
  {:else if !error}
    <p class="help">Working them out…</p>
  {/if}
  {#if error}<Notice kind="error">{error}</Notice>{/if}
  {#each value?.notes ?? [] as note (note)}<p class="help">{note}</p>{/each}
</InspectorSection>

<style>
  progress {
    flex: 1;
    min-width: 0;
    accent-color: var(--accent);
  }
</style>
