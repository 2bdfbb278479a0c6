<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    kind?: 'plain' | 'info' | 'success' | 'warning' | 'error';
    children: Snippet;
  }

  const { kind = 'plain', children }: Props = $props();
</script>

<span class={kind}>{@render children()}</span>

<style>
  span {
    flex: none;
    padding: 1px 7px;
    border-radius: 10px;
    font-size: var(--text-xs);
    font-weight: 500;
    white-space: nowrap;
  }
  .plain {
    background: var(--surface-sunken);
    box-shadow: inset 0 0 0 1px var(--border);
    color: var(--text-muted);
  }
  .info {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .success {
    background: var(--success-soft);
    color: var(--success);
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
  .error {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
