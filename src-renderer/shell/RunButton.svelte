<script lang="ts">
  import type { RunSummary } from '../../src-main/api/index.ts';
  import { app } from '../app/app.svelte.ts';
  import { plural } from '../components/format.ts';
  import ListButton from '../components/ListButton.svelte';
  import { lookOf } from '../screens/runs/status.ts';

  const { run }: { run: RunSummary } = $props();
  const { icon, tone, words } = $derived(lookOf(run));
</script>

<ListButton
  {icon}
  {tone}
  name={run.name}
  detail="{run.latent ? plural(run.latent, 'state') : 'Automatic'} · {run.stale &&
  run.status === 'done'
    ? 'data changed'
    : words}"
  current={!app.importing && app.step === 'results' && app.run?.id === run.id}
  onclick={() => app.go({ datasetId: run.datasetId, runId: run.id, step: 'results' })}
/>
