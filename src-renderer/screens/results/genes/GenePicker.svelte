<!-- @component A search box over a list of genes. Typing or an arrow key chooses at once. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { onMount } from 'svelte';
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte';
  import type { GeneEntry } from '../../../../src-main/api/index.ts';
  import { plural } from '../../../components/format.ts';
  import { searchGenes } from './search.ts';

  const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 };

  interface Props {
    genes: GeneEntry[];
    selected: string;
    onselect: (gene: string) => void;
  }

  const { genes, selected, onselect }: Props = $props();
  const id = $props.id();

  let input: HTMLInputElement;
  let list = $state<VirtualizerHandle>();
  let text = $state('');
  const found = $derived(searchGenes(genes, text));
  const position = $derived(found.findIndex((gene) => gene.id === selected));

  function choose(index: number): void {
    const within = Math.max(0, Math.min(index, found.length - 1));
    if (found.length === 0) return;
    onselect(found[within].id);
    list?.scrollToIndex(within, { align: 'nearest' });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.key in STEPS)) return;
    event.preventDefault();
    choose(position + STEPS[event.key]);
  }

  function focusOnSlash(event: KeyboardEvent): void {
    if (event.key !== '/' || event.target === input) return;
    event.preventDefault();
    input.select();
  }

  onMount(() => {
    if (position > 0) list?.scrollToIndex(position, { align: 'center' });
    if (document.activeElement === document.body) input.focus();
  });
</script>

<svelte:window onkeydown={focusOnSlash} />

<div class="search">
  <Search size={14} aria-hidden="true" />
  <input
    class="control"
    type="search"
    role="combobox"
    placeholder="Search by id or name"
    autocomplete="off"
    spellcheck="false"
    aria-label="Search genes"
    aria-controls={id}
    aria-expanded={found.length > 0}
    aria-activedescendant={position >= 0 ? `${id}-${position}` : undefined}
    bind:this={input}
    value={text}
    oninput={() => {
      text = input.value;
      choose(text.trim() ? 0 : position);
    }}
    {onkeydown}
  />
</div>
<div class="row help heading">
  <span role="status">{plural(found.length, 'gene')}</span>
  <span title="The share of the gene’s variance that its curve accounts for">Explained</span>
</div>
{#if found.length === 0}
  <p class="muted">
    No gene’s id or name holds “{text.trim()}”. The ids here look like {genes[0].id}.
  </p>
{/if}
<div
  {id}
  class="list"
  role="listbox"
  aria-label="Genes"
  tabindex="-1"
  hidden={found.length === 0}
  {onkeydown}
>
  <Virtualizer
    bind:this={list}
    data={found}
    itemSize={26}
    keepMounted={position >= 0 ? [position] : []}
  >
    {#snippet children(gene, index)}
      <!-- svelte-ignore a11y_click_events_have_key_events (the keys are handled by the search box) -->
      <div
        id="{id}-{index}"
        class="row option"
        role="option"
        tabindex="-1"
        aria-selected={index === position}
        aria-posinset={index + 1}
        aria-setsize={found.length}
        onclick={() => {
          choose(index);
          input.focus();
        }}
      >
        <span class="truncate">
          {gene.label ?? gene.id}
          {#if gene.label && gene.label !== gene.id}<span class="help">{gene.id}</span>{/if}
        </span>
        <span class="help number share">
          {gene.explained === null ? 'not fitted' : `${Math.round(100 * gene.explained)}%`}
        </span>
      </div>
    {/snippet}
  </Virtualizer>
</div>

<style>
  .search {
    position: relative;
    display: flex;
    align-items: center;
  }
  .search :global(svg) {
    position: absolute;
    left: var(--space-2);
    color: var(--text-muted);
  }
  input {
    flex: 1;
    padding-left: 28px;
  }
  .heading {
    justify-content: space-between;
    margin-bottom: -6px;
  }
  .list {
    flex: 1;
    margin: 0 calc(-1 * var(--space-2)) -6px;
    overflow-y: auto;
    contain: strict;
  }
  .option {
    justify-content: space-between;
    height: 26px;
    padding: 0 var(--space-2);
    border-radius: var(--radius-sm);
    cursor: pointer;
  }
  .option:hover {
    background: var(--hover);
  }
  .option[aria-selected='true'] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 500;
  }
  .share {
    flex: none;
  }
</style>
