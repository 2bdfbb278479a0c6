import type { ChartConfiguration, ChartDataset, LegendItem } from 'chart.js';
import { describePosition, toPosition, toScale } from './axis.ts';
import type { Coordinates, FigureDescription, FigureSeries } from './figure.ts';
import {
  bandOpacity,
  CHART_FONT,
  colorOf,
  hasSmallPoints,
  markerOf,
  withOpacity,
  type ChartTheme,
} from './palette.ts';

interface Datum {
  x: number;
  y: number;
  label?: string;
}

type Kind = 'line' | 'bar';
type Layer = ChartDataset<Kind, Datum[]>;
export type FigureConfig = ChartConfiguration<Kind, Datum[]>;

/** chart.js draws the lowest order on top. */
const ORDER = { points: 0, line: 1, densePoints: 2, faint: 3, band: 4 };

/** With no dash at all, chart.js snaps a line to pixel columns, which makes steep curves ragged. */
const UNBROKEN = [1e6, 0];

function toLayers(series: FigureSeries, figure: FigureDescription, theme: ChartTheme): Layer[] {
  const { name: label, faint, band, line, points, bars } = series;
  const color = series.color ?? colorOf(theme, series.style);
  const place = ({ x, y }: Coordinates, labels?: readonly string[]): Datum[] =>
    Array.from(x, (value, i) => ({
      x: toPosition(figure.x, value),
      y: toPosition(figure.y, y[i]),
      label: labels?.[i],
    })).filter((datum) => Number.isFinite(datum.y));
  const bare = { type: 'line', label, pointRadius: 0, pointHoverRadius: 0 } as const;
  const layers: Layer[] = [];
  if (band) {
    const edge = { ...bare, borderWidth: 0, pointHitRadius: 0, order: ORDER.band };
    const backgroundColor = withOpacity(color, bandOpacity(series, figure));
    layers.push(
      { ...edge, data: place({ x: band.x, y: band.lower }) },
      { ...edge, data: place({ x: band.x, y: band.upper }), fill: '-1', backgroundColor },
    );
  }
  if (line) {
    layers.push({
      ...bare,
      data: place(line).flatMap((datum, i) =>
        line.stroke && i % line.stroke === 0 ? [{ ...datum, y: NaN }, datum] : datum,
      ),
      borderColor: withOpacity(color, faint ? 0.45 : 1),
      backgroundColor: color,
      borderWidth: faint ? 1 : 2,
      borderDash: line.dashed ? [5, 4] : UNBROKEN,
      borderJoinStyle: 'round',
      pointHitRadius: 5,
      order: faint ? ORDER.faint : ORDER.line,
    });
  }
  if (points) {
    const small = hasSmallPoints(series);
    const radius =
      (small ? 2 : series.landmark ? 5.5 : 3.5) * (markerOf(series.style) === 'circle' ? 1 : 1.2);
    layers.push({
      type: 'line',
      label,
      data: place(points, points.labels),
      showLine: false,
      clip: 8,
      pointStyle: markerOf(series.style),
      pointRadius: radius,
      pointHoverRadius: radius + 2,
      pointHitRadius: 4,
      backgroundColor: withOpacity(color, small ? 0.4 : 0.9),
      borderColor: theme.background,
      borderWidth: small ? 0 : 0.75,
      order: small ? ORDER.densePoints : ORDER.points,
    });
  }
  if (bars) {
    layers.push({ type: 'bar', label, data: place(bars), backgroundColor: color, grouped: false });
  }
  return layers;
}

function toLegend(figure: FigureDescription, theme: ChartTheme): LegendItem[] {
  const byName = Map.groupBy(
    figure.series.filter(({ unlisted }) => !unlisted),
    ({ name }) => name,
  );
  return [...byName].map(([text, members]): LegendItem => {
    const { style, color = colorOf(theme, style), bars, line } = members[members.length - 1];
    const entry = { text, fillStyle: color, fontColor: theme.text };
    if (!line || members.some(({ points }) => points))
      return { ...entry, lineWidth: 0, pointStyle: bars ? 'rect' : markerOf(style) };
    const lineDash = members.every((member) => member.line?.dashed) ? [3, 2] : [];
    return { ...entry, pointStyle: 'line', strokeStyle: color, lineWidth: 2, lineDash };
  });
}

/** Touches neither the document nor a canvas, so any surface can draw the result. */
export function toChartConfig(figure: FigureDescription, theme: ChartTheme): FigureConfig {
  const legend = toLegend(figure, theme);
  const font = { family: CHART_FONT, size: 12 };
  return {
    type: 'line',
    data: { datasets: figure.series.flatMap((series) => toLayers(series, figure, theme)) },
    options: {
      animation: false,
      // Parsing stays on: without it chart.js takes x to be sorted, and hides points when it is not.
      parsing: { xAxisKey: 'x', yAxisKey: 'y' },
      maintainAspectRatio: false,
      layout: { padding: { right: 8 } },
      interaction: { mode: 'nearest', intersect: true },
      scales: { x: toScale(figure.x, theme, 'x'), y: toScale(figure.y, theme, 'y') },
      plugins: {
        legend: {
          display: figure.legend ?? legend.length > 1,
          align: 'end',
          onClick: () => undefined,
          labels: {
            generateLabels: () => legend,
            usePointStyle: true,
            boxHeight: 6,
            padding: 8,
            font,
          },
        },
        tooltip: {
          backgroundColor: theme.text,
          titleColor: theme.background,
          bodyColor: theme.background,
          titleFont: { ...font, weight: 600 },
          bodyFont: font,
          displayColors: false,
          padding: 8,
          filter: (_, index) => index === 0,
          callbacks: {
            title: (items) =>
              items.map((item) => (item.raw as Datum).label ?? item.dataset.label ?? ''),
            label: ({ raw }) =>
              (['x', 'y'] as const).map((side) =>
                [figure[side].label, describePosition(figure[side], (raw as Datum)[side], 4)]
                  .filter(Boolean)
                  .join(': '),
              ),
          },
        },
      },
    },
  };
}
