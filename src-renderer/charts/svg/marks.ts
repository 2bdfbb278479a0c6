import { min, pairs, sort } from 'd3-array';
import { coordinate, tag, type Attributes } from '../../../engine/markup.ts';
import type { Coordinates, FigureDescription, FigureSeries } from '../figure.ts';
import { bandOpacity, CHART_THEMES, colorOf, hasSmallPoints, markerOf } from '../palette.ts';

/** Where marks are drawn. */
export interface Frame {
  figure: FigureDescription;
  /** From a value to points on the page. */
  x(value: number): number;
  y(value: number): number;
  holds(x: number, y: number): boolean;
  bottom: number;
  /** 1 at a text size of 7 pt. */
  weight: number;
}

/** One kind of mark. A series that has none of it gives no extent and draws nothing. */
interface Mark {
  /** What the axes must make room for. */
  extent(series: FigureSeries): Coordinates[];
  draw(series: FigureSeries, frame: Frame): string;
  /** Drawn whole even on the edge of the plot, instead of being cut by it. */
  overhangs?: boolean;
}

type Point = [x: number, y: number];

export const printColor = ({ color, style }: FigureSeries): string =>
  color ?? colorOf(CHART_THEMES.light, style);

const placed = ({ x, y }: Coordinates, frame: Frame): Point[] =>
  Array.from(x, (value, i): Point => [frame.x(value), frame.y(y[i])]).filter((point) =>
    point.every(Number.isFinite),
  );

const path = (points: Point[]): string =>
  `M${points.map((point) => point.map(coordinate).join(' ')).join('L')}`;

/** The corners of each marker but the circle, for about the area of a circle of radius 1. */
const CORNERS: Record<string, number[]> = {
  rect: [-0.87, -0.87, 0.87, -0.87, 0.87, 0.87, -0.87, 0.87],
  triangle: [0, -1.35, 1.2, 0.75, -1.2, 0.75],
  rectRot: [0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0],
};

export function marker(shape: string, [x, y]: Point, radius: number, paint?: Attributes): string {
  const corners = CORNERS[shape]?.map((offset, i) => coordinate((i % 2 ? y : x) + radius * offset));
  return corners
    ? tag('polygon', { points: corners.join(' '), ...paint })
    : tag('circle', { cx: x, cy: y, r: radius, ...paint });
}

export const shapeOf = ({ style }: FigureSeries): string => String(markerOf(style));

export const linePaint = (series: FigureSeries, weight: number): Attributes => ({
  fill: 'none',
  stroke: printColor(series),
  'stroke-width': weight * (series.faint ? 0.45 : series.line?.dashed ? 0.8 : 1.1),
  'stroke-opacity': series.faint ? 0.45 : undefined,
  'stroke-dasharray': series.line?.dashed
    ? [3, 2].map((n) => coordinate(n * weight)).join(' ')
    : undefined,
  'stroke-linejoin': 'round',
});

const band: Mark = {
  extent: ({ band }) => (band ? [band.lower, band.upper].map((y) => ({ x: band.x, y })) : []),
  draw(series, frame) {
    const [lower = [], upper = []] = band.extent(series).map((edge) => placed(edge, frame));
    if (upper.length === 0) return '';
    // A lower edge that a log axis cannot show runs along the bottom of the plot.
    const shown = new Map(lower);
    const back = upper.map(([x]): Point => [x, shown.get(x) ?? frame.bottom]);
    return tag('path', {
      d: `${path([...upper, ...(lower.length === upper.length ? lower : back).reverse()])}Z`,
      fill: printColor(series),
      'fill-opacity': bandOpacity(series, frame.figure),
    });
  },
};

const bars: Mark = {
  extent: ({ bars }) => (bars ? [bars, { x: [NaN], y: [0] }] : []),
  draw(series, frame) {
    if (!series.bars) return '';
    const places = frame.figure.series.flatMap(({ bars }) => Array.from(bars?.x ?? [], frame.x));
    const gap = min(pairs(sort(new Set(places)), (a, b) => b - a)) ?? 24 * frame.weight;
    const base = Number.isFinite(frame.y(0)) ? frame.y(0) : frame.bottom;
    const rectangles = placed(series.bars, frame).map(([x, y]) =>
      tag('rect', {
        x: x - 0.36 * gap,
        y: Math.min(y, base),
        width: 0.72 * gap,
        height: Math.abs(base - y),
      }),
    );
    return tag('g', { fill: printColor(series) }, rectangles.join(''));
  },
};

const line: Mark = {
  extent: ({ line }) => (line ? [line] : []),
  draw(series, frame) {
    const points = series.line ? placed(series.line, frame) : [];
    if (points.length < 2) return '';
    const size = series.line?.stroke ?? points.length;
    const strokes = Array.from({ length: points.length / size }, (_, k) =>
      path(points.slice(k * size, (k + 1) * size)),
    );
    return tag('path', { d: strokes.join(''), ...linePaint(series, frame.weight) });
  },
};

const points: Mark = {
  overhangs: true,
  extent: ({ points }) => (points ? [points] : []),
  draw(series, frame) {
    if (!series.points) return '';
    const small = hasSmallPoints(series);
    const markers = placed(series.points, frame)
      .filter(([x, y]) => frame.holds(x, y))
      .map((point) =>
        marker(shapeOf(series), point, frame.weight * (small ? 1 : series.landmark ? 2.8 : 1.8)),
      );
    const paint = small
      ? { 'fill-opacity': 0.4 }
      : { stroke: '#ffffff', 'stroke-width': 0.3 * frame.weight };
    return tag('g', { fill: printColor(series), ...paint }, markers.join(''));
  },
};

/** From the bottom up. A new kind of mark joins this list. */
export const MARKS: readonly Mark[] = [band, bars, line, points];
