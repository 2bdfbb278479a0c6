<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

  interface Props {
    /** An error is announced as an alert. */
    kind?: keyof typeof ICONS;
    title?: string;
    children: Snippet;
    actions?: Snippet;
  }

  const { kind = 'info', title, children, actions }: Props = $props();
  const Icon = $derived(ICONS[kind]);
</script>

<div class={['notice', kind]} role={kind === 'error' ? 'alert' : 'note'}>
  <Icon size={15} aria-hidden="true" />
  <div class="text">
    {#if title}<strong>{title}</strong>{/if}
    {@render children()}
  </div>
  {#if actions}<div class="row actions">{@render actions()}</div>{/if}
</div>

<style>
  .notice {
    --tone: var(--accent);
    display: flex;
    flex: none;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border: 1px solid color-mix(in srgb, var(--tone) 22%, transparent);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  .success {
    --tone: var(--success);
    background: var(--success-soft);
  }
  .warning {
    --tone: var(--warning);
    background: var(--warning-soft);
  }
  .error {
    --tone: var(--danger);
    background: var(--danger-soft);
  }
  .notice > :global(svg) {
    margin-top: 2px;
    color: var(--tone);
  }
  .text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .text :global(ul) {
    padding-left: var(--space-4);
  }
  strong {
    display: block;
  }
  .actions {
    align-self: start;
    margin-block: -3px;
  }
</style>
