import type { Table } from '../../../engine/table.ts';
import { along } from '../cells.ts';
import type { Axis, Cells, FigureDescription } from '../figure.ts';
import { figureToSvg } from '../svg/figure-svg.ts';
import type { Page } from '../svg/page.ts';

/** The words that a user may change. A picture without axes has only a title. */
export interface Words {
  title: string;
  x?: string;
  y?: string;
}

/** Anything that the export dialog can save: a plot, or a diagram. */
export interface Exportable {
  words: Words;
  draw(page: Page, words: Words): string;
  numbers(): Table;
}

/** A heat map as a matrix, with the middle of each column in the header. */
function cellNumbers(x: Axis, cells: Cells): Table {
  const columns = cells.rows[0]?.values.length ?? 0;
  const middles = Array.from({ length: columns }, (_, k) => along(x, cells, (k + 0.5) / columns));
  return [
    [`${cells.label} at ${x.label}`, ...middles],
    ...cells.rows.map(({ name, values }) => [name, ...Array.from(values)]),
  ];
}

/** One row for each point drawn, in the data's units whatever the scale of the axes. */
export function figureNumbers({ x, y, series, cells }: FigureDescription): Table {
  if (cells) return cellNumbers(x, cells);
  const rows: Table = [];
  for (const [index, { name, points, line, band, bars }] of series.entries()) {
    const add = (mark: string, at: number, value: number, rest: Table[0]): void => {
      const [across, up] = [x.categories?.[at] ?? at, y.categories?.[Math.round(value)] ?? value];
      rows.push([name, index + 1, mark, across, up, ...rest]);
    };
    const sharesTimes = line?.x === band?.x;
    for (const [i, at] of Array.from(points?.x ?? []).entries()) {
      if (points) add('point', at, points.y[i], [NaN, NaN, points.labels?.[i] ?? '']);
    }
    for (const [i, at] of Array.from(line?.x ?? []).entries()) {
      const limits = band && sharesTimes ? [band.lower[i], band.upper[i]] : [NaN, NaN];
      if (line) add(line.dashed ? 'dashed line' : 'line', at, line.y[i], [...limits, '']);
    }
    for (const [i, at] of Array.from(sharesTimes ? [] : (band?.x ?? [])).entries()) {
      if (band) add('band', at, NaN, [band.lower[i], band.upper[i], '']);
    }
    for (const [i, at] of Array.from(bars?.x ?? []).entries()) {
      if (bars) add('bar', at, bars.y[i], [NaN, NaN, '']);
    }
  }
  const header = ['series', 'trace', 'mark', x.label || 'x', y.label || 'y'];
  return [[...header, 'lower', 'upper', 'label'], ...rows];
}

export const toExportable = (figure: FigureDescription): Exportable => ({
  words: { title: figure.title, x: figure.x.label, y: figure.y.label },
  draw: (page, { title, x = '', y = '' }) =>
    figureToSvg(
      { ...figure, title, x: { ...figure.x, label: x }, y: { ...figure.y, label: y } },
      page,
    ),
  numbers: () => figureNumbers(figure),
});
