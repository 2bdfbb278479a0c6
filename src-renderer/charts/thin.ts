/** Leaves out of a huge figure what a screen cannot show apart. Exports are of the whole figure. */
import { formatCount } from '../../engine/words.ts';
import { toPosition } from './axis.ts';
import type { Axis, Coordinates, FigureDescription, FigureSeries } from './figure.ts';

export const MOST_FAINT_SERIES = 100;
/** In one line, band or set of points. */
export const MOST_MARKS = 3000;
/** A line keeps its highest and lowest value in each of this many columns. */
const COLUMNS = 700;
/** Points keep one to a cell, so an outlier is never lost. */
const GRID = { x: 100, y: 40 };
/** With no more names than this, each keeps a series, and so its entry in the legend. */
const FEW_NAMES = 12;

type Values = ArrayLike<number>;

const pick = (values: Values, kept: number[]): number[] => kept.map((at) => values[at]);

/** Which of `count` equal parts of the axis a value is in: below 0 or from `count` on when out of view. */
function partsOf(axis: Axis, values: Values, count: number): (value: number) => number {
  const place = (value: number): number =>
    axis.scale === 'log' ? Math.log(value) : toPosition(axis, value);
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    if (!Number.isFinite(place(values[at]))) continue;
    least = Math.min(least, values[at]);
    most = Math.max(most, values[at]);
  }
  const from = place(axis.min ?? least);
  const width = place(axis.max ?? most) - from || 1;
  return (value) => Math.floor(((place(value) - from) / width) * (count - 1e-9));
}

/** The indices that outline `low` and `high` in view. Null for a short path, or one that turns back. */
function outline(axis: Axis, x: Values, low: Values, high: Values): number[] | null {
  if (x.length <= MOST_MARKS) return null;
  const columnOf = partsOf(axis, x, COLUMNS);
  const kept = new Set<number>();
  for (let first = 0, end = 0; first < x.length; first = end) {
    const inView = (at: number): number => Math.max(-1, Math.min(COLUMNS, columnOf(x[at])));
    const column = inView(first);
    let [lowest, highest] = [first, first];
    for (end = first + 1; end < x.length && inView(end) === column; end++) {
      if (!(low[lowest] <= low[end]) && !Number.isNaN(low[end])) lowest = end;
      if (!(high[highest] >= high[end]) && !Number.isNaN(high[end])) highest = end;
    }
    if (end < x.length && !(inView(end) > column)) return null;
    const outside = column < 0 || column === COLUMNS;
    for (const at of outside ? [first, end - 1] : [lowest, highest]) kept.add(at);
  }
  return [...kept.add(0).add(x.length - 1)].sort((a, b) => a - b);
}

/** The points in view, and of those the ones to draw. */
function scatter(figure: FigureDescription, { x, y }: Coordinates): [number[], number[]] {
  const [columnOf, rowOf] = [partsOf(figure.x, x, GRID.x), partsOf(figure.y, y, GRID.y)];
  const inView: number[] = [];
  const cells = new Map<number, number>();
  for (let at = 0; at < x.length; at++) {
    const [column, row] = [columnOf(x[at]), rowOf(y[at])];
    if (!(column >= 0 && column < GRID.x && row >= 0 && row < GRID.y)) continue;
    inView.push(at);
    cells.set(column * GRID.y + row, at);
  }
  return [inView, inView.length <= MOST_MARKS ? inView : [...cells.values()]];
}

function thinCrowd(all: FigureSeries[]): FigureSeries[] {
  const faint = all.filter((series) => series.faint);
  const stride = Math.ceil(faint.length / MOST_FAINT_SERIES);
  const byName = new Map(faint.map((series) => [series.name, series]));
  const kept = new Set(faint.filter((_, at) => at % stride === 0));
  for (const { name } of kept) byName.delete(name);
  if (byName.size <= FEW_NAMES) for (const series of byName.values()) kept.add(series);
  return all.filter((series) => !series.faint || kept.has(series));
}

/** `note` tells the reader what is left out. A thinned line or band looks the same, so it needs none. */
export function thinned(figure: FigureDescription): { figure: FigureDescription; note?: string } {
  let crowded = false;
  const series = thinCrowd(figure.series).map((whole): FigureSeries => {
    const { line, band, points } = whole;
    const drawn = { ...whole };
    const ofLine = line && !line.stroke && outline(figure.x, line.x, line.y, line.y);
    if (ofLine) drawn.line = { ...line, x: pick(line.x, ofLine), y: pick(line.y, ofLine) };
    const ofBand = band && outline(figure.x, band.x, band.lower, band.upper);
    if (ofBand) {
      const [x, lower, upper] = [band.x, band.lower, band.upper].map((part) => pick(part, ofBand));
      drawn.band = { x, lower, upper };
    }
    if (points && points.x.length > MOST_MARKS) {
      const [inView, kept] = scatter(figure, points);
      const { x, y, labels } = points;
      crowded ||= kept.length < inView.length;
      drawn.points = {
        x: pick(x, kept),
        y: pick(y, kept),
        labels: labels && kept.map((at) => labels[at]),
      };
    }
    return drawn;
  });
  const [shown, all] = [series, figure.series].map(
    (list) => list.filter(({ faint }) => faint).length,
  );
  const notes = [
    shown < all && `${formatCount(shown)} of ${formatCount(all)} pale series drawn`,
    crowded && 'zoom in for every point',
  ];
  return { figure: { ...figure, series }, note: notes.filter(Boolean).join('; ') || undefined };
}
