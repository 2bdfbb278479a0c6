/** A heat map's cells: their colours and places, for the screen and for print alike. */
import { fromPosition, toPosition } from './axis.ts';
import type { Axis, Cells } from './figure.ts';
import type { ChartTheme } from './palette.ts';

/** Odd, so that zero has a colour of its own. */
const SHADES = 33;

const channels = (hex: string): number[] =>
  [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** From the lowest value's colour to the highest's, as CSS hex colours. */
export function shades({ diverging }: ChartTheme): string[] {
  return Array.from({ length: SHADES }, (_, shade) => {
    const along = (shade / (SHADES - 1)) * (diverging.length - 1);
    const stop = Math.min(Math.floor(along), diverging.length - 2);
    const [from, to] = [channels(diverging[stop]), channels(diverging[stop + 1])];
    const mixed = from.map((value, i) => Math.round(value + (along - stop) * (to[i] - value)));
    return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
  });
}

/** An index into `shades`; NaN for an empty cell. */
export const shadeOf = (value: number, { limit }: Cells): number =>
  Math.round(((Math.max(-1, Math.min(1, value / limit)) + 1) / 2) * (SHADES - 1));

/** The value that lies `share` of the way from `from` to `to`, as the axis draws them. */
export function along(axis: Axis, { from, to }: Pick<Cells, 'from' | 'to'>, share: number): number {
  const [low, high] = [toPosition(axis, from), toPosition(axis, to)];
  return fromPosition(axis, low + share * (high - low));
}

export interface Cell {
  row: number;
  /** Of its middle. */
  x: number;
  value: number;
}

/** The cell at a place in the data's units, unless that is empty or outside. */
export function cellAt(axis: Axis, cells: Cells, x: number, y: number): Cell | null {
  const [low, high] = [toPosition(axis, cells.from), toPosition(axis, cells.to)];
  const row = Math.floor(cells.rows.length - y);
  const values = cells.rows[row]?.values ?? [];
  const column = Math.floor(((toPosition(axis, x) - low) / (high - low)) * values.length);
  if (!Number.isFinite(values[column])) return null;
  return { row, x: along(axis, cells, (column + 0.5) / values.length), value: values[column] };
}

/** Red, green, blue and opacity for each cell, row by row. */
export function cellPixels(cells: Cells, theme: ChartTheme): Uint8ClampedArray<ArrayBuffer> {
  const colors = shades(theme).map((hex) => [...channels(hex), 255]);
  const columns = cells.rows[0].values.length;
  const pixels = new Uint8ClampedArray(4 * columns * cells.rows.length);
  cells.rows.forEach(({ values }, row) => {
    for (let column = 0; column < columns; column++)
      pixels.set(colors[shadeOf(values[column], cells)] ?? [], 4 * (row * columns + column));
  });
  return pixels;
}
