<!-- @component What stands in for an analysis that is not done: its button, its progress, or its error. -->
<script lang="ts">
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import type { Analysis } from './analysis.svelte.ts';

  const { analysis, action }: { analysis: Analysis; action: string } = $props();
  const now = $derived(analysis.state);
</script>

{#if now?.progress}
  {@const { text, done, total } = now.progress}
  <div class="row">
    <progress value={done} max={total} aria-label={text}></progress>
    <span class="muted" role="status">{text}: {done} of {total} fits</span>
    <Button onclick={analysis.cancel}>Cancel</Button>
  </div>
{:else if now?.error}
  <Notice kind="error">
    {now.error}
    {#snippet actions()}<Button size="small" onclick={analysis.start}>Try again</Button>{/snippet}
  </Notice>
{:else if now && !now.value}
  <div><Button variant="primary" onclick={analysis.start}>{action}</Button></div>
{/if}

<style>
  progress {
    accent-color: var(--accent);
  }
</style>
