<!-- @component The header's way to the run history, and to the export of the run on screen. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import History from '@lucide/svelte/icons/history';
  import { app } from '../../app/app.svelte.ts';
  import Button from '../../components/Button.svelte';
  import ExportRun from './ExportRun.svelte';

  let exporting = $state(false);
  const run = $derived(app.run?.status === 'done' ? app.run : undefined);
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
{#if run && (app.step === 'results' || app.step === 'runs')}
  <Button icon={Download} onclick={() => (exporting = true)}>Export run</Button>
  {#if exporting}<ExportRun {run} onclose={() => (exporting = false)} />{/if}
{/if}
