<script lang="ts">
  import { onMount } from 'svelte';
  import type { FitProgress, RunSummary } from '../../../../src-main/api/index.ts';
  import { app } from '../../../app/app.svelte.ts';
  import { client } from '../../../client/index.ts';
  import Button from '../../../components/Button.svelte';
  import { formatCount, formatFixed, plural } from '../../../components/format.ts';
  import { mergeSteps, splitStarts } from './likelihood-figure.ts';
  import LikelihoodPanel from './LikelihoodPanel.svelte';

  const { run }: { run: RunSummary } = $props();

  let steps = $state.raw<FitProgress[]>([]);
  const starts = $derived(splitStarts(steps).length);
  const last = $derived(steps.at(-1));

  onMount(() => {
    const { id } = run;
    client
      .call('run.steps', { runId: id })
      .then((past) => (steps = mergeSteps(past, steps)), app.report);
    return client.on('run.progress', (event) => {
      if (event.runId === id) steps = mergeSteps(steps, event.steps);
    });
  });
</script>

<div class="stack live">
  <div class="row">
    <div class="words">
      <h1>Fitting {plural(run.latent, 'state')}…</h1>
      <p class="muted">
        {#if last}
          {#if starts > 1}Start {starts} ·{/if}
          Iteration {formatCount(last.iteration)} · {formatFixed(last.objective, 2)}
        {:else}
          {run.status === 'queued' ? 'Waiting for its turn' : 'Finding a starting point'}
        {/if}
      </p>
    </div>
    <Button
      size="large"
      onclick={() => app.attempt(() => client.call('run.cancel', { runId: run.id }))}
    >
      Cancel
    </Button>
  </div>
  <LikelihoodPanel runId={run.id} {steps} />
  <p class="help">You can look at other runs, or start another, while this one goes on.</p>
</div>

<style>
  .live {
    width: min(820px, 100%);
    height: min(560px, 100%);
    margin: auto;
    padding: var(--space-5);
  }
  .words {
    flex: 1;
    font-variant-numeric: tabular-nums;
  }
</style>
