<!-- @component A row of tabs over the chosen one's content, which fills the height that is left. -->
<script lang="ts" generics="Value extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { Option } from './options.ts';

  interface Props {
    value: Value;
    /** A rule stands between tabs of different groups. */
    options: readonly (Option<Value> & { group?: string })[];
    label: string;
    /** Sets the row on a bar: for tabs at the very top of a screen. */
    bar?: boolean;
    onchange?: (value: Value) => void;
    children: Snippet;
  }

  let { value = $bindable(), options, label, bar = false, onchange, children }: Props = $props();

  function choose(choice: string): void {
    value = choice as Value;
    onchange?.(value);
  }
</script>

<div class={['tabs', { bar }]}>
  <Tabs.Root bind:value={() => value, choose}>
    <Tabs.List aria-label={label}>
      {#each options as option, index (option.value)}
        {#if index > 0 && option.group !== options[index - 1].group}
          <span class="rule" aria-hidden="true"></span>
        {/if}
        <Tabs.Trigger value={option.value} disabled={option.disabled}>{option.label}</Tabs.Trigger>
      {/each}
    </Tabs.List>
    {#each options as option (option.value)}
      <Tabs.Content value={option.value} tabindex={-1}>
        {#if option.value === value}{@render children()}{/if}
      </Tabs.Content>
    {/each}
  </Tabs.Root>
</div>

<style>
  .tabs,
  .tabs :global(:is([data-tabs-root], [data-tabs-content]:not([hidden]))) {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    outline: none;
  }
  .tabs :global([data-tabs-list]) {
    display: flex;
    flex: none;
    gap: var(--space-1);
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  .rule {
    margin: 10px 6px;
    border-left: 1px solid var(--border-strong);
  }
  .bar > :global(* > [data-tabs-list]) {
    background: var(--surface);
  }
  .tabs :global([data-tabs-trigger]) {
    height: 34px;
    margin-bottom: -1px;
    padding: 0 var(--space-2);
    border: 0;
    border-bottom: 2px solid transparent;
    outline-offset: -2px;
    background: none;
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  .tabs :global([data-tabs-trigger]:is(:hover, [data-state='active'])) {
    color: var(--text);
  }
  .tabs :global([data-tabs-trigger][data-state='active']) {
    border-color: var(--accent);
  }
</style>
