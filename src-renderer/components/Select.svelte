<script lang="ts" generics="Value">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Option } from './options.ts';

  interface Props {
    value: Value;
    options: readonly Option<Value>[];
    /** The accessible name, needed outside a Field. */
    label?: string;
    disabled?: boolean;
    onchange?: (value: Value) => void;
  }

  let { value = $bindable(), options, label, disabled, onchange }: Props = $props();
</script>

<span>
  <select
    class="control"
    aria-label={label}
    {disabled}
    bind:value
    onchange={() => onchange?.(value)}
  >
    {#each options as option (option.value)}
      <option value={option.value} disabled={option.disabled}>{option.label}</option>
    {/each}
  </select>
  <ChevronDown size={14} aria-hidden="true" />
</span>

<style>
  span {
    position: relative;
    display: inline-flex;
    align-items: center;
    min-width: 0;
  }
  select {
    width: 100%;
    padding-right: 26px;
    text-overflow: ellipsis;
    appearance: none;
  }
  span :global(svg) {
    position: absolute;
    right: var(--space-2);
    color: var(--text-muted);
    pointer-events: none;
  }
</style>
