/** Many entries at once: from a paste, a file or an earlier run. Each either fits whole or throws. */
import Papa from 'papaparse';
import { InputError } from '../../../../engine/errors.ts';
import type { RunParameters, Structure } from '../../../../src-main/api/index.ts';
import { formatCount } from '../../../components/format.ts';
import { infoOf, type ShownParameter } from '../../../components/parameters.ts';
import { layoutOf, mapCells, notANumber, parseEntry, type Layout, type Sizes } from '../layout.ts';

export type Entries = Record<string, string>;
type Table = string[][];

const isText = (cell: string): boolean => Number.isNaN(parseEntry(cell));
/** "0,5" is a number that cannot be read, and must not pass for a name. */
const isName = (cell: string): boolean => isText(cell.replaceAll(',', ''));
const widthOf = (table: Table): number =>
  table.reduce((most, row) => Math.max(most, row.length), 0);
const shape = (rows: number, columns: number): string =>
  `${formatCount(rows)} × ${formatCount(columns)}`;

function split(text: string, delimiter: string): Table {
  const { data } = Papa.parse<string[]>(text.replace(/[\r\n]+$/, ''), { delimiter });
  return data.map((row) => row.map((cell) => cell.trim()));
}

function wrongShape(layout: Layout, table: Table, source: string): InputError {
  const needed = shape(layout.rows.length, layout.columns.length);
  return new InputError(
    `${layout.label} is ${needed} (rows × columns), but ${source} is ${shape(table.length, widthOf(table))}. Nothing was changed.`,
  );
}

function place(layout: Layout, table: Table, top: number, left: number, source: string): Entries {
  const entries: Entries = {};
  const width = widthOf(table);
  table.forEach((cells, row) => {
    for (let column = 0; column < width; column++) {
      const text = cells[column] ?? '';
      if (isText(text)) {
        const where = `${layout.rows[top + row]}, ${layout.columns[left + column]}`;
        const found = text ? notANumber(text) : 'an empty cell.';
        throw new InputError(`For ${where}, ${source} has ${found} Nothing was changed.`);
      }
      entries[layout.key(top + row, left + column)] = text;
    }
  });
  return entries;
}

/** For each gene of the layout, its place among `names`. */
function matchGenes(layout: Layout, names: readonly string[], source: string): number[] {
  const places = new Map(names.map((name, place) => [name, place]));
  return layout.rows.map((gene, row) => {
    const place = names[row] === gene ? row : places.get(gene);
    if (place !== undefined) return place;
    throw new InputError(`The gene ${gene} is not in ${source}. Nothing was changed.`);
  });
}

/** A whole matrix, with or without a header and a column of names. Named genes may be in any order. */
function fromTable(layout: Layout, cells: Table, source: string): Entries {
  const { rows, columns, rowsAreGenes, symmetric } = layout;
  const hasHeader = cells.length > 1 && (cells[0].every(isName) || cells[0][0] === '');
  let table = hasHeader ? cells.slice(1) : cells;
  if (columns.length === 1 && table.length === 1 && table[0].length === rows.length) {
    table = table[0].map((cell) => [cell]);
  }
  const known = new Set(rows);
  const names = table.map(([name]) => name);
  if (widthOf(table) > 1 && names.every((name) => isName(name) || known.has(name))) {
    const values = table.map((row) => row.slice(1));
    if (widthOf(values) !== columns.length) throw wrongShape(layout, values, source);
    const order = rowsAreGenes ? matchGenes(layout, names, source) : names.map((_, row) => row);
    table = order.map((i) =>
      symmetric && rowsAreGenes ? order.map((j) => values[i][j]) : values[i],
    );
  }
  if (table.length !== rows.length || widthOf(table) !== columns.length) {
    throw wrongShape(layout, table, source);
  }
  return place(layout, table, 0, 0, source);
}

export function fromFile(layout: Layout, text: string, fileName: string): Entries {
  const delimiter = ['\t', ';'].find((mark) => text.includes(mark)) ?? ',';
  const table = split(text, delimiter);
  // Where a spreadsheet separates with semicolons, its commas are decimal marks.
  const withPoints = (row: string[]): string[] =>
    row.map((cell) => cell.replace(/^([+-]?\d+),(\d+(e[+-]?\d+)?)$/i, '$1.$2'));
  return fromTable(layout, delimiter === ';' ? table.map(withPoints) : table, fileName);
}

/** A block of numbers lands at the given cell; a table with names replaces the whole matrix. */
export function fromPaste(layout: Layout, text: string, row: number, column: number): Entries {
  const source = 'the paste';
  const table = split(text, '\t');
  const fits =
    row + table.length <= layout.rows.length && column + widthOf(table) <= layout.columns.length;
  if (fits && !isName(table[0]?.[0] ?? '')) return place(layout, table, row, column, source);
  if ((row > 0 || column > 0) && !table.flat().some(isName)) {
    throw new InputError(
      `The paste is ${shape(table.length, widthOf(table))} (rows × columns), and from this cell there is room for ${shape(layout.rows.length - row, layout.columns.length - column)}. Nothing was changed.`,
    );
  }
  return fromTable(layout, table, source);
}

/** The value to the last digit, with the structure widened where the present one cannot hold it. */
export function fromRun(
  name: ShownParameter,
  present: Structure,
  sizes: Sizes,
  run: RunParameters,
): { entries: Entries; structure: Structure } {
  const info = infoOf(name);
  const full = layoutOf(name, 'full', sizes);
  const value = run[name];
  if (!value) throw new InputError(`That run is a discrete-time fit with no ${full.label}.`);
  const order = full.rowsAreGenes
    ? matchGenes(full, run.genes, 'that run')
    : full.rows.map((_, i) => i);
  const at = (row: number, column: number): number => {
    const cells = value[order[row]];
    if (typeof cells === 'number') return !info.columns || row === column ? cells : 0;
    return cells[info.columns === 'genes' ? order[column] : column];
  };
  let structure = present;
  if (info.covariance && present !== 'full') {
    const isFlat = typeof value[0] === 'number';
    if (!isFlat && order.some((_, i) => order.some((_, j) => i !== j && at(i, j) !== 0)))
      structure = 'full';
    else if (order.some((_, i) => at(i, i) !== at(0, 0))) structure = 'diagonal';
  }
  const layout = layoutOf(name, structure, sizes);
  const cells = mapCells(layout, (row, column) => [
    layout.key(row, column),
    String(at(row, structure === 'full' ? column : row)),
  ]);
  return { entries: Object.fromEntries(cells.flat()) as Entries, structure };
}
