<!-- @component The cells of a parameter: one tab stop, with the arrow keys to move and L to lock. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { tick } from 'svelte';
  import { formatNumber } from '../../../components/format.ts';
  import VirtualTable from '../../../components/VirtualTable.svelte';
  import type { ParameterDraft } from '../draft.ts';
  import { cellName, parseEntry, type Layout } from '../layout.ts';

  const LONGEST_SHOWN = 9;
  const MOVES: Record<string, [rows: number, columns: number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    Enter: [1, 0],
    PageUp: [-8, 0],
    PageDown: [8, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
  };

  interface Props {
    layout: Layout;
    parameter: ParameterDraft;
    onedit: (row: number, column: number, text: string) => void;
    onlock: (row: number, column: number) => void;
    onpaste: (row: number, column: number, text: string) => void;
  }

  const { layout, parameter, onedit, onlock, onpaste }: Props = $props();

  let root: HTMLElement;
  let table: VirtualTable;
  let active = $state({ row: 0, column: 0 });
  let focused = $state(false);

  const inUse = $derived(parameter.fixed || parameter.given);
  const canLock = $derived(layout.lockable && !parameter.fixed);
  const clamp = (index: number, list: readonly string[]): number =>
    Math.max(0, Math.min(index, list.length - 1));

  /** Every digit is kept, and shown while the cell has the focus. */
  function abridge(text: string): string {
    const value = parseEntry(text);
    return text.length > LONGEST_SHOWN && !Number.isNaN(value) ? formatNumber(value, 5) : text;
  }

  async function moveTo(row: number, column: number): Promise<void> {
    active = { row: clamp(row, layout.rows), column: clamp(column, layout.columns) };
    table.reveal(active.row);
    await tick();
    root.querySelector<HTMLInputElement>('input[tabindex="0"]')?.focus();
  }

  async function enter(input: HTMLInputElement, row: number, column: number): Promise<void> {
    active = { row, column };
    focused = true;
    await tick();
    input.select();
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key.toLowerCase() === 'l' && canLock) {
      event.preventDefault();
      return onlock(active.row, active.column);
    }
    const move = MOVES[event.key];
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    const withinText =
      (event.key === 'ArrowLeft' && selectionStart !== 0) ||
      (event.key === 'ArrowRight' && selectionEnd !== value.length);
    if (!move || withinText || event.shiftKey) return;
    event.preventDefault();
    void moveTo(active.row + move[0], active.column + move[1]);
  }

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\n\r]/.test(text.trim())) return;
    event.preventDefault();
    onpaste(active.row, active.column, text);
  }
</script>

<div class={['grid', { idle: !inUse }]} bind:this={root}>
  <VirtualTable
    bind:this={table}
    label="Entries of {layout.label}"
    count={layout.rows.length}
    maxRows={8}
  >
    {#snippet header()}
      <th scope="col">
        {layout.rowsAreGenes ? 'Gene' : ''}<span class="visually-hidden">Row</span>
      </th>
      {#each layout.columns as name, column (column)}<th scope="col" class="number">
          {name}
        </th>{/each}
    {/snippet}
    {#snippet row(row)}
      <th scope="row" class="truncate" title={layout.rows[row]}>{layout.rows[row]}</th>
      {#each layout.columns.keys() as column (column)}
        {@const key = layout.key(row, column)}
        {@const text = parameter.entries[key] ?? ''}
        {@const locked = canLock && inUse && parameter.locked[key] === true}
        {@const current =
          row === clamp(active.row, layout.rows) && column === clamp(active.column, layout.columns)}
        <td class={{ locked }}>
          <input
            class="number"
            inputmode="decimal"
            autocomplete="off"
            tabindex={current ? 0 : -1}
            aria-label={cellName(layout, row, column) + (locked ? ', locked' : '')}
            aria-invalid={text.trim() !== '' && Number.isNaN(parseEntry(text))}
            placeholder={inUse ? formatNumber(layout.fallback(row, column)) : 'learned'}
            value={current && focused ? text : abridge(text)}
            oninput={(event) => onedit(row, column, event.currentTarget.value)}
            onfocus={(event) => enter(event.currentTarget, row, column)}
            onblur={() => queueMicrotask(() => (focused = root?.contains(document.activeElement)))}
            onpaste={paste}
            {onkeydown}
          />
          {#if canLock}
            <button
              tabindex="-1"
              title="Hold this entry as it is (L)"
              aria-label="Lock {cellName(layout, row, column)}"
              aria-pressed={locked}
              onclick={() => onlock(row, column)}
            >
              <Lock size={12} aria-hidden="true" />
            </button>
          {/if}
        </td>
      {/each}
    {/snippet}
  </VirtualTable>
</div>

<style>
  .grid {
    align-self: start;
    isolation: isolate;
    max-width: 100%;
    overflow: hidden;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .grid th[scope='col'] {
    z-index: 2;
  }
  .grid th[scope] {
    background: var(--surface-sunken);
    font-size: var(--text-sm);
  }
  .grid th[scope='col']:first-child {
    z-index: 3;
  }
  th:first-child {
    position: sticky;
    z-index: 1;
    left: 0;
    width: 132px;
    min-width: 132px;
    max-width: 132px;
  }
  .grid td {
    position: relative;
    padding: 0;
    border-left: 1px solid var(--border);
  }
  input {
    display: block;
    width: 112px;
    min-width: 100%;
    height: calc(var(--row-height) - 1px);
    padding: 0 var(--space-3) 0 var(--space-5);
    border: 0;
    outline-offset: -2px;
    background: none;
    font-weight: 500;
    scroll-margin-left: 132px;
  }
  input::placeholder {
    font-style: italic;
    font-weight: 400;
  }
  .idle input {
    color: var(--text-muted);
  }
  input[aria-invalid='true'] {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .locked {
    background: var(--accent-soft);
  }
  button {
    position: absolute;
    inset: 0 auto 0 0;
    display: grid;
    place-items: center;
    width: 24px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--text-muted);
    opacity: 0;
    cursor: pointer;
  }
  td:is(:hover, :focus-within) button {
    opacity: 0.7;
  }
  td.locked button {
    color: var(--accent);
    opacity: 1;
  }
</style>
