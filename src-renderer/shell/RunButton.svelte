<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Clock from '@lucide/svelte/icons/clock';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { RunSummary } from '../../src-main/api/index.ts';
  import { app } from '../app/app.svelte.ts';
  import { plural } from '../components/format.ts';
  import ListButton from '../components/ListButton.svelte';

  const LOOKS = {
    queued: { icon: Clock, tone: 'plain', words: 'waiting' },
    running: { icon: LoaderCircle, tone: 'busy', words: 'fitting' },
    done: { icon: CircleCheck, tone: 'success', words: 'converged' },
    unconverged: { icon: TriangleAlert, tone: 'warning', words: 'unconverged' },
    failed: { icon: CircleAlert, tone: 'danger', words: 'failed' },
    cancelled: { icon: Ban, tone: 'plain', words: 'cancelled' },
  } as const;

  const { run }: { run: RunSummary } = $props();
  const { icon, tone, words } = $derived(
    LOOKS[run.converged === false ? 'unconverged' : run.status],
  );
</script>

<ListButton
  {icon}
  {tone}
  name={run.name}
  detail="{run.latent ? plural(run.latent, 'state') : 'Automatic'} · {words}"
  current={!app.importing && app.step === 'results' && app.run?.id === run.id}
  onclick={() => app.go({ datasetId: run.datasetId, runId: run.id, step: 'results' })}
/>
