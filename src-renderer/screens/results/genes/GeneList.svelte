<!-- @component A search box over the table of genes. Typing, an arrow key or a click chooses at once. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Search from '@lucide/svelte/icons/search';
  import { onMount, tick, type Snippet } from 'svelte';
  import type { GeneEntry } from '../../../../src-main/api/index.ts';
  import { plural } from '../../../components/format.ts';
  import VirtualTable from '../../../components/VirtualTable.svelte';
  import { type Column, type Sort, sortGenes } from './columns.ts';
  import { searchGenes } from './search.ts';

  const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 };
  const NAME = { key: 'gene', label: 'Gene', help: 'Its name or id', descending: false };
  const STATUS = {
    fitted: '',
    unselected: 'not fitted',
    dropped: 'left out',
    filtered: 'filtered',
  };

  interface Props {
    genes: GeneEntry[];
    columns: Column[];
    selected: string;
    sort: Sort | null;
    onselect: (gene: string) => void;
    onsort: (sort: Sort) => void;
    /** A few words at the end of the search bar. */
    summary: Snippet;
  }

  const { genes, columns, selected, sort, onselect, onsort, summary }: Props = $props();

  let input: HTMLInputElement;
  let table = $state<VirtualTable>();
  let text = $state('');
  // Apart, so that choosing a gene, which renews the whole view, does not sort again.
  const key = $derived(sort?.key ?? '');
  const descending = $derived(sort?.descending ?? false);
  const sorted = $derived(sortGenes(genes, columns, { key, descending }));
  const found = $derived(searchGenes(sorted, text));
  const position = $derived(found.findIndex((gene) => gene.id === selected));

  function choose(index: number): void {
    const within = Math.max(0, Math.min(index, found.length - 1));
    if (found.length === 0) return;
    onselect(found[within].id);
    void tick().then(() => table?.reveal(within));
  }

  function sortBy(column: Sort): void {
    onsort({ key: column.key, descending: column.key === key ? !descending : column.descending });
    table?.reveal(0);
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

  function onclick({ target }: MouseEvent): void {
    const row = (target as HTMLElement).closest('tbody tr[aria-rowindex]');
    if (!row) return;
    choose(Number(row.ariaRowIndex) - 2);
    input.focus();
  }

  onMount(() => {
    if (position > 0) table?.reveal(position);
    if (document.activeElement === document.body) input.focus();
  });
</script>

<svelte:window onkeydown={focusOnSlash} />

<div class="row bar">
  <div class="search">
    <Search size={14} aria-hidden="true" />
    <input
      class="control"
      type="search"
      placeholder="Search by id or name"
      autocomplete="off"
      spellcheck="false"
      aria-label="Search genes"
      title="The arrow keys step through the table"
      bind:this={input}
      value={text}
      oninput={() => {
        text = input.value;
        choose(text.trim() ? 0 : position);
      }}
      {onkeydown}
    />
  </div>
  <span class="help count" role="status">{plural(found.length, 'gene')}</span>
  <span class="help truncate">{@render summary()}</span>
</div>
{#if found.length === 0}
  <p class="muted none">
    No gene’s id or name holds “{text.trim()}”. The ids here look like {genes[0].id}.
  </p>
{:else}
  <div class="rows" role="presentation" {onclick} {onkeydown}>
    <VirtualTable bind:this={table} label="Genes" count={found.length}>
      {#snippet header()}
        {#each [NAME, ...columns] as column (column.key)}
          {@const active = column.key === key}
          {@const Arrow = descending ? ChevronDown : ChevronUp}
          <th
            class={{ number: column !== NAME }}
            aria-sort={active ? (descending ? 'descending' : 'ascending') : undefined}
          >
            <button title={column.help} onclick={() => sortBy(column)}>
              {column.label}
              {#if active}<Arrow size={12} aria-hidden="true" />{/if}
            </button>
          </th>
        {/each}
      {/snippet}
      {#snippet row(index)}
        {@const gene = found[index]}
        <th scope="row" aria-current={index === position}>
          {gene.label ?? gene.id}
          {#if gene.label && gene.label !== gene.id}<span class="help">{gene.id}</span>{/if}
          <span class="help">{STATUS[gene.status]}</span>
        </th>
        {#each columns as { key, values, format } (key)}
          <td class="number">
            {Number.isFinite(values[gene.index]) ? format(values[gene.index]) : '–'}
          </td>
        {/each}
      {/snippet}
    </VirtualTable>
  </div>
{/if}

<style>
  .bar {
    gap: var(--space-3);
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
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
    padding-left: 28px;
  }
  .count {
    flex: 1 0 auto;
  }
  .none {
    padding: var(--space-4);
  }
  .rows {
    display: flex;
    flex: 1;
    flex-direction: column;
    contain: strict;
  }
  .rows :global(tbody tr[aria-rowindex]:hover) {
    background: var(--hover);
    cursor: pointer;
  }
  .rows :global(tbody tr:has([aria-current='true'])),
  .rows :global(tbody tr:has([aria-current='true']):hover) {
    background: var(--accent-soft);
    color: var(--accent);
  }
  /* Fixed widths, so that the columns do not shift as rows scroll into view. */
  th.number {
    width: 96px;
  }
  button {
    display: inline-flex;
    align-items: center;
    gap: 2px;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  [aria-sort] button {
    color: var(--text);
  }
</style>
