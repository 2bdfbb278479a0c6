<!-- @component A run that is still choosing its number of states. -->
<script lang="ts">
  import type { RunSummary } from '../../../../src-main/api/index.ts';
  import { analysis } from '../analysis.svelte.ts';
  import AnalysisControl from '../AnalysisControl.svelte';

  const { run }: { run: RunSummary } = $props();
  const comparing = analysis(() => run.id, 'comparison');
</script>

<div class="stack">
  <h1>Choosing the number of states…</h1>
  <p class="muted">Each number is fitted with times held out, and scored on predicting them.</p>
  {#if comparing.state?.progress}<AnalysisControl analysis={comparing} action="Compare" />{/if}
</div>

<style>
  div {
    margin: auto;
    padding: var(--space-5);
  }
</style>
