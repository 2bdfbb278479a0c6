<!-- @component The header's way to the run history, and to the export of the run on screen. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import History from '@lucide/svelte/icons/history';
  import { app } from '../../app/app.svelte.ts';
  import { exportableRun, exporting } from '../../app/exporting.svelte.ts';
  import Button from '../../components/Button.svelte';
  import ExportRun from './ExportRun.svelte';

  const run = $derived(exportableRun());

  // An undo may take the run away while its dialog is open.
  $effect(() => {
    if (!run) exporting.open = false;
  });
</script>

{#if app.project?.runs.length}
  <Button
    variant={app.step === 'runs' ? 'secondary' : 'quiet'}
    icon={History}
    aria-current={app.step === 'runs' ? 'page' : undefined}
    onclick={() => app.go({ step: 'runs' })}
  >
    History
  </Button>
{/if}
{#if run}
  <Button icon={Download} onclick={() => (exporting.open = true)}>Export run</Button>
  {#if exporting.open}<ExportRun {run} onclose={() => (exporting.open = false)} />{/if}
{/if}
