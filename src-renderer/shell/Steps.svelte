<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { app, STEP_LABELS, STEPS } from '../app/app.svelte.ts';
</script>

<nav aria-label="Steps">
  {#each STEPS as step, index (step)}
    {#if index > 0}<ChevronRight size={14} aria-hidden="true" />{/if}
    <button aria-current={app.step === step ? 'step' : undefined} onclick={() => app.go({ step })}>
      <span aria-hidden="true">{index + 1}</span>{STEP_LABELS[step]}
    </button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    align-items: center;
    gap: 2px;
    color: var(--border-strong);
  }
  button {
    display: flex;
    align-items: center;
    gap: 7px;
    height: 30px;
    padding: 0 var(--space-3) 0 7px;
    border: 0;
    border-radius: 15px;
    background: none;
    color: var(--text-muted);
    font-weight: 600;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
  span {
    width: 18px;
    border-radius: 50%;
    box-shadow: inset 0 0 0 1px var(--border-strong);
    font-size: var(--text-xs);
    line-height: 18px;
  }
  button[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  [aria-current] span {
    background: var(--accent);
    box-shadow: none;
    color: var(--on-accent);
  }
</style>
