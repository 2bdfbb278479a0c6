<!-- @component A search box over the table of genes. Typing, an arrow key or a click chooses at once. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Pin from '@lucide/svelte/icons/pin';
  import Search from '@lucide/svelte/icons/search';
  import { onMount, tick, type Snippet } from 'svelte';
  import type { GeneEntry } from '../../../../src-main/api/index.ts';
  import { formatCount, plural } from '../../../components/format.ts';
  import VirtualTable from '../../../components/VirtualTable.svelte';
  import { geneTitle } from '../trajectory-figure.ts';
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
    pinned: string[];
    sort: Sort | null;
    onselect: (gene: string) => void;
    onpin: (gene: string) => void;
    onsort: (sort: Sort) => void;
    /** Several names were pasted into the search box. */
    onpaste: (text: string) => void;
    /** Beside the search box. */
    tools: Snippet;
    /** A few words after the count. */
    summary: Snippet;
  }

  const {
    genes,
    columns,
    selected,
    pinned,
    sort,
    onselect,
    onpin,
    onsort,
    onpaste,
    tools,
    summary,
  }: Props = $props();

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

  /** The keys work anywhere on the tab, but for a control that has its own use for them. */
  function onkeydown(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const searching = target === input;
    if (event.defaultPrevented || target.closest('dialog, [role=menu], [aria-haspopup]')) return;
    if (
      event.key === '/' &&
      !searching &&
      !target.closest('input[type=text], input:not([type]), textarea')
    )
      input.select();
    else if (!searching && target.closest('input, select, textarea')) return;
    else if (event.key in STEPS) choose(position + STEPS[event.key]);
    else if (event.key === 'Enter' && position >= 0 && !target.closest('button, a, summary'))
      onpin(selected);
    else return;
    event.preventDefault();
  }

  function pasteList(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (!/[\n\t,;]/.test(pasted) || searchGenes(genes, pasted).length > 0) return;
    event.preventDefault();
    onpaste(pasted);
  }

  function onclick({ target }: MouseEvent): void {
    const row = (target as HTMLElement).closest('tbody tr[aria-rowindex]');
    if (!row) return;
    const index = Number(row.ariaRowIndex) - 2;
    if ((target as HTMLElement).closest('.pin')) onpin(found[index].id);
    choose(index);
    input.focus();
  }

  onMount(() => {
    if (position > 0) table?.reveal(position);
    if (document.activeElement === document.body) input.focus();
  });
</script>

<svelte:window {onkeydown} />

<div class="row bar">
  <div class="search">
    <Search size={14} aria-hidden="true" />
    <input
      class="control"
      type="search"
      placeholder="Id or name"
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
      onpaste={pasteList}
    />
  </div>
  {@render tools()}
  <div class="help count">
    <p role="status">
      {found.length < genes.length ? `${formatCount(found.length)} of ` : ''}{plural(
        genes.length,
        'gene',
      )}
    </p>
    <p class="truncate">{@render summary()}</p>
  </div>
</div>
{#if genes.length === 0}
  <p class="muted none">No gene of this list is in this dataset.</p>
{:else if found.length === 0}
  <p class="muted none">
    No gene’s id or name holds “{text.trim()}”. The ids here look like {genes[0].id}.
  </p>
{:else}
  <div class="rows" role="presentation" {onclick}>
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
        <th
          scope="row"
          aria-current={index === position}
          aria-label={[geneTitle(gene), STATUS[gene.status]].join(' ').trim()}
        >
          <button
            class="pin"
            tabindex="-1"
            title="Pin, to keep it on the plot"
            aria-label="Pin"
            aria-pressed={pinned.includes(gene.id)}
          >
            <Pin size={13} aria-hidden="true" />
          </button>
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
    width: 176px;
    padding-left: 28px;
  }
  .count {
    flex: 1;
    min-width: 0;
    font-size: var(--text-xs);
    line-height: 1.25;
    text-align: right;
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
  /* Tight, so that the columns of two states fit the smallest window. */
  .rows :global(:is(th, td):not(:first-child)) {
    padding-left: 0;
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
  .pin {
    justify-content: center;
    width: 24px;
    height: 24px;
    margin-left: -6px;
    color: var(--border-strong);
    vertical-align: middle;
  }
  :global(tr:hover) .pin,
  [aria-current='true'] .pin {
    color: var(--text-muted);
  }
  .pin[aria-pressed='true'] :global(svg) {
    fill: currentColor;
    color: var(--accent);
  }
  [aria-sort] button {
    color: var(--text);
  }
</style>
