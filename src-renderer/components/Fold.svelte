<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    open?: boolean;
    children: Snippet;
  }

  let { title, open = $bindable(false), children }: Props = $props();
</script>

<details bind:open>
  <summary><ChevronRight size={14} aria-hidden="true" />{title}</summary>
  {#if open}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  summary {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-height: 24px;
    border-radius: var(--radius-sm);
    font-weight: 500;
    list-style: none;
    cursor: pointer;
  }
  summary :global(svg) {
    color: var(--text-muted);
  }
  [open] > summary :global(svg) {
    rotate: 90deg;
  }
  div {
    padding-top: var(--space-2);
  }
</style>
