<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    /** One primary button a screen: the next step. */
    variant?: 'primary' | 'secondary' | 'quiet';
    size?: 'small' | 'medium' | 'large';
    icon?: LucideIcon;
    /** The name and tooltip of a button that shows only an icon. */
    label?: string;
  }

  const {
    variant = 'secondary',
    size = 'medium',
    icon: Icon,
    label,
    children,
    ...rest
  }: Props = $props();
</script>

<button
  type="button"
  class={[variant, size, { square: !children }]}
  aria-label={label}
  title={label}
  {...rest}
>
  {#if Icon}<Icon size={size === 'small' ? 13 : 15} aria-hidden="true" />{/if}
  {@render children?.()}
</button>

<style>
  button {
    --height: var(--control-height);
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--height);
    padding: 0 var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  button:disabled {
    opacity: 0.5;
    cursor: default;
  }
  .small {
    --height: 24px;
    padding: 0 var(--space-2);
    font-size: var(--text-sm);
  }
  .large {
    --height: 34px;
    padding: 0 var(--space-4);
  }
  .square {
    width: var(--height);
    padding: 0;
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
  .primary:hover:enabled {
    background: var(--accent-hover);
  }
  .secondary {
    border-color: var(--border-strong);
    background: var(--surface);
  }
  .secondary:hover:enabled {
    background: var(--surface-sunken);
  }
  .quiet {
    color: var(--text-muted);
  }
  .quiet:hover:enabled {
    background: var(--hover);
    color: var(--text);
  }
</style>
