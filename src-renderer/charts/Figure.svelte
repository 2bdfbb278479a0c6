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
  import { onDestroy, type Snippet } from 'svelte';
  import { theme } from '../app/theme.svelte.ts';
  import { toChartConfig } from './config.ts';
  import { toExportable } from './export/exportable.ts';
  import ExportButton from './export/ExportButton.svelte';
  import type { FigureDescription } from './figure.ts';
  import { CHART_THEMES } from './palette.ts';

  interface Props {
    figure: FigureDescription;
    /** Of the plot, in pixels. */
    height?: number;
    /** A few words beside the title. */
    note?: string;
    actions?: Snippet;
  }

  const { figure, height, note, actions }: Props = $props();

  let canvas: HTMLCanvasElement;
  let chart: Chart | undefined;

  $effect(() => {
    const config = toChartConfig(figure, CHART_THEMES[theme.name]);
    if (!chart) {
      chart = new Chart(canvas, config);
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
    <strong class="truncate">{figure.title}</strong>
    <span class="help truncate note">{note}</span>
    {@render actions?.()}
    <ExportButton name={figure.title} picture={() => toExportable(figure)} />
  </figcaption>
  <div
    class="plot"
    role="img"
    aria-label="{figure.title}: {figure.y.label} against {figure.x.label}"
    style:height={height && `${height}px`}
  >
    <div class="surface"><canvas bind:this={canvas}></canvas></div>
  </div>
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
