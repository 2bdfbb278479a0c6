<!-- @component Every plot of the app. Without a `height` it takes the height that is left in its column. -->
<script lang="ts" module>
  import {
    BarController,
    BarElement,
    Chart,
    Filler,
    Legend,
    LinearScale,
    LineController,
    LineElement,
    LogarithmicScale,
    PointElement,
    Tooltip,
  } from 'chart.js';

  Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
  Chart.register(LinearScale, LogarithmicScale, Filler, Legend, Tooltip);
</script>

<script lang="ts">
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { onDestroy, type Snippet } from 'svelte';
  import { theme } from '../app/theme.svelte.ts';
  import Button from '../components/Button.svelte';
  import { formatNumber } from '../components/format.ts';
  import { fromPosition } from './axis.ts';
  import { cellsPlugin } from './cells-plugin.ts';
  import { type Cell, cellAt } from './cells.ts';
  import ColorKey from './ColorKey.svelte';
  import { toChartConfig } from './config.ts';
  import { toExportable } from './export/exportable.ts';
  import ExportButton from './export/ExportButton.svelte';
  import type { FigureDescription } from './figure.ts';
  import { CHART_THEMES } from './palette.ts';
  import { thinned } from './thin.ts';
  import { Zooming } from './zoom.svelte.ts';
  import { zoomed } from './zoom.ts';

  interface Props {
    figure: FigureDescription;
    /** Of the plot, in pixels. */
    height?: number;
    /** A few words beside the title. */
    note?: string;
    actions?: Snippet;
    /** A click on a heat map. */
    onrow?: (row: number) => void;
  }

  const { figure, height, note, actions, onrow }: Props = $props();

  let canvas: HTMLCanvasElement;
  let chart: Chart | undefined;

  let plot: HTMLElement;
  let hovered = $state.raw<(Cell & { left: number; top: number }) | null>(null);
  const zooming = new Zooming(
    () => figure,
    () => chart,
  );
  const shown = $derived(zoomed(figure, zooming.zoom));
  const drawn = $derived(thinned(shown));
  const notes = $derived([note, drawn.note].filter(Boolean).join('; '));

  function pointOf({ clientX, clientY }: PointerEvent): { x: number; y: number } {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function cellUnder(event: PointerEvent): Cell | null {
    const at = pointOf(event);
    if (!figure.cells || !chart?.isPointInArea(at)) return null;
    const { x, y } = chart.scales;
    const time = fromPosition(figure.x, x.getValueForPixel(at.x) ?? NaN);
    return cellAt(figure.x, figure.cells, time, y.getValueForPixel(at.y) ?? NaN);
  }

  function onpointerdown(event: PointerEvent): void {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    zooming.start(pointOf(event));
  }

  function onpointermove(event: PointerEvent): void {
    zooming.drag(pointOf(event));
    const cell = cellUnder(event);
    hovered = cell && { ...cell, left: event.clientX, top: event.clientY };
  }

  function onpointerup(event: PointerEvent): void {
    const cell = zooming.finish() && cellUnder(event);
    if (cell) onrow?.(cell.row);
  }

  function reset(): void {
    zooming.reset();
    plot.focus();
  }

  $effect(() => {
    const config = toChartConfig(drawn.figure, CHART_THEMES[theme.name]);
    if (!chart) {
      const cells = cellsPlugin(() => [shown, CHART_THEMES[theme.name]]);
      chart = new Chart(canvas, { ...config, plugins: [cells] });
      return;
    }
    chart.data = config.data;
    chart.options = config.options ?? {};
    chart.update('none');
  });

  onDestroy(() => chart?.destroy());
</script>

<figure class={{ grow: height === undefined }}>
  <figcaption class="row">
    <strong class="truncate" title={figure.title}>{figure.title}</strong>
    <span class="help truncate note" title={notes}>{notes}</span>
    {@render actions?.()}
    {#if zooming.active}
      <span class="reset">
        <Button size="small" icon={ZoomOut} onclick={reset}>Reset zoom</Button>
      </span>
    {/if}
    <ExportButton name={figure.title} picture={() => toExportable(shown)} />
  </figcaption>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (the keyboard must be able to zoom it) -->
  <div
    class="plot"
    tabindex="0"
    aria-keyshortcuts="Plus - 0"
    bind:this={plot}
    onkeydown={zooming.onkeydown}
    ondblclick={zooming.reset}
    {onpointerdown}
    {onpointermove}
    {onpointerup}
    onpointerleave={() => (hovered = null)}
    role="img"
    aria-label="{figure.title}: {figure.y.label} against {figure.x.label}"
    style:height={height && `${height}px`}
  >
    <div class="surface"><canvas bind:this={canvas}></canvas></div>
    {#if zooming.box}
      {@const { left, top, width, height } = zooming.box}
      <div
        class="box"
        style:left="{left}px"
        style:top="{top}px"
        style:width="{width}px"
        style:height="{height}px"
      ></div>
    {/if}
  </div>
  {#if figure.cells}
    <ColorKey cells={figure.cells} />
    {#if hovered && !zooming.box}
      <div class="tip" role="tooltip" style:left="{hovered.left}px" style:top="{hovered.top}px">
        <strong>{figure.cells.rows[hovered.row]?.name}</strong>
        <p>{figure.x.label}: {formatNumber(hovered.x)}</p>
        <p>{figure.cells.label}: {formatNumber(hovered.value, 2)}</p>
      </div>
    {/if}
  {/if}
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  figcaption {
    align-items: baseline;
  }
  .note {
    flex: 1;
  }
  .plot {
    position: relative;
    cursor: crosshair;
  }
  .reset {
    display: flex;
    align-self: center;
    margin-block: -4px;
  }
  .box {
    position: absolute;
    border: 1px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 14%, transparent);
    pointer-events: none;
  }
  .tip {
    position: fixed;
    z-index: 2;
    padding: 6px var(--space-2);
    border-radius: var(--radius);
    background: var(--text);
    color: var(--surface);
    font-size: var(--text-sm);
    white-space: nowrap;
    pointer-events: none;
    translate: -50% calc(-100% - 12px);
  }
  .grow,
  .grow .plot {
    flex: 1;
    min-height: 160px;
  }
  /* Out of the flow, so that the canvas follows the layout and never holds it open. */
  .surface {
    position: absolute;
    inset: 0;
  }
</style>
