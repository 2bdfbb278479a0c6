<!-- @component Each sample's time, condition and replicate, edited as in a spreadsheet. -->
<script lang="ts">
  import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { tick } from 'svelte';
  import type { Design } from '../../../../src-main/api/index.ts';
  import Button from '../../../components/Button.svelte';
  import Panel from '../../../components/Panel.svelte';
  import VirtualTable from '../../../components/VirtualTable.svelte';
  import {
    continueSteps,
    enter,
    FIELDS,
    fillDown,
    pasted,
    textOf,
    type Entry,
    type Field,
    type Span,
  } from './edit.ts';

  const MAX_UNDO = 50;

  const { design, onchange }: { design: Design; onchange: (design: Design) => void } = $props();

  let table: VirtualTable;
  let root: HTMLElement;
  let field = $state<Field>('time');
  let anchor = $state(0);
  let cursor = $state(0);
  let extending = false;
  let history = $state.raw<Design[]>([]);
  /** By row: text that is not a time stays in its cell, to be corrected. */
  let unread = $state.raw<Record<number, string>>({});

  const samples = $derived(design.samples);
  const span: Span = $derived({
    field,
    first: Math.min(anchor, cursor),
    last: Math.max(anchor, cursor),
  });
  const filling = $derived(samples[span.first][field] === null ? [] : fillDown(samples, span));
  const steps = $derived(field === 'time' ? continueSteps(samples, span) : []);
  const [firstUnread] = $derived(Object.entries(unread));
  const included = $derived(samples.filter((sample) => sample.included).length);

  function change(next: Design): void {
    history = [...history.slice(1 - MAX_UNDO), design];
    onchange(next);
  }

  function apply(entries: readonly Entry[]): void {
    if (entries.length === 0) return;
    const result = enter(design, entries);
    const left = { ...unread };
    for (const entry of entries) if (entry.field === 'time') delete left[entry.row];
    for (const { row, text } of result.refused) left[row] = text;
    unread = left;
    change(result.design);
  }

  function undo(): void {
    const [last] = history.slice(-1);
    history = history.slice(0, -1);
    unread = {};
    onchange({ ...design, samples: last.samples, timeUnit: last.timeUnit });
  }

  /** A tick within a selection of several rows applies to them all. */
  function include(row: number | 'all', value: boolean): void {
    const inSpan = (at: number): boolean => at >= span.first && at <= span.last;
    const isMeant = (at: number): boolean =>
      row === 'all' || at === row || (inSpan(row) && inSpan(at));
    change({
      ...design,
      samples: samples.map((sample, at) => (isMeant(at) ? { ...sample, included: value } : sample)),
    });
  }

  function focused(row: number, column: Field, input: HTMLInputElement): void {
    if (!extending || column !== field) anchor = row;
    [cursor, field, extending] = [row, column, false];
    input.select();
  }

  async function onkeydown(
    event: KeyboardEvent & { currentTarget: HTMLInputElement },
  ): Promise<void> {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
    const isFill = event.key === 'd' && (event.ctrlKey || event.metaKey);
    if (!step && !isFill) return;
    event.preventDefault();
    // Leaving the cell enters what was typed in it.
    event.currentTarget.blur();
    if (isFill) apply(filling);
    const row = Math.max(0, Math.min(samples.length - 1, cursor + (step ?? 0)));
    table.reveal(row);
    await tick();
    extending = isFill || (event.shiftKey && event.key !== 'Enter');
    root.querySelector<HTMLElement>(`[data-cell="${row} ${field}"]`)?.focus();
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    apply(pasted(samples, span, text));
  }
</script>

<div class="samples" bind:this={root}>
  <Panel title="Samples" help="Type or paste. Shift selects rows." flush grow>
    {#snippet actions()}
      <Button
        size="small"
        icon={ArrowDownToLine}
        title="Copy into the selection, or the empty cells below (Ctrl+D)"
        disabled={filling.length === 0}
        onclick={() => apply(filling)}
      >
        Fill down
      </Button>
      <Button
        size="small"
        icon={ListOrdered}
        title="Enter two times, and continue in equal steps"
        disabled={steps.length === 0}
        onclick={() => apply(steps)}
      >
        Extend times
      </Button>
      <Button
        size="small"
        icon={Undo}
        label="Undo"
        disabled={history.length === 0}
        onclick={undo}
      />
    {/snippet}
    {#if firstUnread}
      <p class="unread" role="alert">
        “{firstUnread[1]}” is not a time ({samples[Number(firstUnread[0])].name}). Enter a number,
        with a unit if you like: 90, 1.5 h, 2 d.
      </p>
    {/if}
    <VirtualTable label="Sample table" count={samples.length} bind:this={table}>
      {#snippet header()}
        <th class="use">
          <input
            type="checkbox"
            aria-label="Use all samples"
            checked={included === samples.length}
            indeterminate={included > 0 && included < samples.length}
            onchange={(event) => include('all', event.currentTarget.checked)}
          />
        </th>
        <th>Sample</th>
        <th class="time number">Time{design.timeUnit && ` (${design.timeUnit})`}</th>
        <th class="condition">Condition</th>
        <th class="replicate">Replicate</th>
      {/snippet}
      {#snippet row(index)}
        {@const sample = samples[index]}
        <td class="use">
          <input
            type="checkbox"
            aria-label="Use {sample.name}"
            checked={sample.included}
            onchange={(event) => include(index, event.currentTarget.checked)}
          />
        </td>
        <th scope="row" class={['name', 'truncate', { out: !sample.included }]} title={sample.name}>
          {sample.name}
        </th>
        {#each FIELDS as column (column)}
          {@const isLacking = column === 'time' && sample.included && sample.time === null}
          <td
            class={[
              'cell',
              {
                selected:
                  column === field &&
                  span.last > span.first &&
                  index >= span.first &&
                  index <= span.last,
              },
            ]}
          >
            <input
              class={{ number: column === 'time', out: !sample.included }}
              aria-label="{column} of {sample.name}"
              aria-invalid={isLacking}
              data-cell="{index} {column}"
              placeholder={isLacking ? 'needed' : ''}
              spellcheck="false"
              value={(column === 'time' ? unread[index] : undefined) ?? textOf(sample, column)}
              onpointerdown={(event) => (extending = event.shiftKey)}
              onfocus={(event) => focused(index, column, event.currentTarget)}
              onchange={(event) =>
                apply([{ row: index, field: column, text: event.currentTarget.value }])}
              {onkeydown}
              {onpaste}
            />
          </td>
        {/each}
      {/snippet}
    </VirtualTable>
  </Panel>
</div>

<style>
  .samples {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .samples .use {
    width: 36px;
    padding-right: 0;
  }
  .use input {
    display: block;
    margin: 0;
  }
  .name {
    max-width: 0;
  }
  .time,
  .replicate {
    width: 17%;
  }
  .condition {
    width: 28%;
  }
  .samples .cell {
    padding: 0;
    border-left: 1px solid var(--border);
  }
  .cell input {
    display: block;
    width: 100%;
    height: calc(var(--row-height) - 1px);
    padding: 0 var(--space-3);
    border: 0;
    background: none;
    outline-offset: -2px;
  }
  .cell input[aria-invalid='true'] {
    background: var(--danger-soft);
  }
  .selected {
    background: var(--accent-soft);
  }
  .selected input[aria-invalid='true'] {
    background: none;
  }
  .out {
    color: var(--text-muted);
    text-decoration: line-through;
  }
  .unread {
    padding: var(--space-1) var(--space-3);
    color: var(--danger);
  }
</style>
