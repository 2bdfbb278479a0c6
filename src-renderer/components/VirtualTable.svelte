<!-- @component
A table that draws only the rows in view. Every row is `--row-height` tall. It takes the height that
is left in its column, up to `maxRows`.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const ROW_HEIGHT = 28;
  const SPARE_ROWS = 6;

  interface Props {
    label: string;
    count: number;
    maxRows?: number;
    /** The `<th>` cells of the header. */
    header: Snippet;
    /** The cells of one row. */
    row: Snippet<[index: number]>;
  }

  const { label, count, maxRows, header, row }: Props = $props();

  let viewport: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);

  const span = $derived(Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS);
  const first = $derived(
    Math.max(0, Math.min(Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS, count - span)),
  );
  const shown = $derived(
    Array.from({ length: Math.min(span, count - first) }, (_, i) => first + i),
  );

  /** Brings a row into view; it is in the document after the next `tick()`. */
  export function reveal(index: number): void {
    const top = index * ROW_HEIGHT;
    const lowest = top + 2 * ROW_HEIGHT - viewport.clientHeight;
    scrollTop = viewport.scrollTop = Math.min(top, Math.max(viewport.scrollTop, lowest));
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div
  class="viewport"
  role="group"
  aria-label={label}
  tabindex="0"
  style:max-height={maxRows && `${(maxRows + 1.5) * ROW_HEIGHT}px`}
  bind:this={viewport}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = viewport.scrollTop)}
>
  <table class="table" aria-rowcount={count + 1}>
    <thead><tr aria-rowindex={1}>{@render header()}</tr></thead>
    <tbody>
      <tr aria-hidden="true" style:height="{first * ROW_HEIGHT}px"></tr>
      {#each shown as index (index)}
        <tr aria-rowindex={index + 2}>{@render row(index)}</tr>
      {/each}
      <tr aria-hidden="true" style:height="{(count - first - shown.length) * ROW_HEIGHT}px"></tr>
    </tbody>
  </table>
</div>

<style>
  .viewport {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    outline-offset: -2px;
  }
</style>
