/** Which columns of a genes × samples table are ids, which are samples, and which are neither. */
import { isNumbering } from '../../../engine/samples/time.ts';
import { best, distinct, positions, share } from '../lists.ts';
import type { Session } from '../session.ts';
import { looksNumeric } from '../table/numbers.ts';
import type { Table } from '../table/table.ts';
import {
  isDerived,
  isGeneAnnotation,
  isGeneId,
  isGeneLabel,
  isStatistic,
  isVagueId,
  spreadHeadings,
} from '../vocabulary.ts';
import { listNames, quoted } from '../../../engine/words.ts';
import { holdsNumericIds } from './layout.ts';

const MEASURE = /(?<![a-z])(?:(?:read|raw)[ _.]?)?(count|[fr]pkm|tpm|cpm)s?(?![a-z])/i;

function idScore(table: Table, column: number): number {
  const heading = table.headings[column];
  const cells = table.head(column);
  const isNumber = table.kinds[column] === 'number';
  const named =
    isGeneId(heading) || (column === 0 && heading === '')
      ? 3
      : isVagueId(heading)
        ? 2.5
        : isGeneLabel(heading)
          ? 2
          : 0;
  const penalty = !isNumber
    ? share(cells, (text) => text.includes(' '))
    : isNumbering(cells.map(Number))
      ? 5
      : 1.5;
  return named + (4 * distinct(cells.filter(Boolean)).length) / cells.length - penalty;
}

export function chooseIdColumn(table: Table, session: Session): number {
  const usable = table.columns.filter(
    (column) =>
      table.kinds[column] === 'text' ||
      holdsNumericIds(table, column) ||
      (column === 0 && !table.kinds.includes('text')) ||
      table.header[column] === session.options.geneColumn,
  );
  const guess = best(usable, (column) => idScore(table, column)) ?? 0;
  if (usable.length < 2 && !session.options.geneColumn) return guess;
  return table.header.indexOf(
    session.choose(
      'geneColumn',
      'Gene ids from',
      usable.map((column) => table.header[column]),
      table.header[guess],
    ),
  );
}

/** R, readr and pandas each add a column of row numbers every time that a table is saved. */
function numbersRows(table: Table, column: number): boolean {
  const heading = table.headings[column];
  if (/^(\.{3}\d|Unnamed: 0[.\d]*|level_0)$/.test(heading)) return true;
  const cells = table.head(column, 50).map(Number);
  return (
    (cells.length === 50 || (/^X(\.\d)?$/.test(heading) && column < table.kinds.indexOf('text'))) &&
    [0, 1].some((first) => cells.every((value, row) => value === first + row))
  );
}

/** The columns that may be samples. A stray number in a column of words does not make it one. */
export function sampleColumns(table: Table): number[] {
  const hasTests = table.headings.some(isStatistic);
  const isTestResult = (heading: string): boolean => hasTests && /^(t|B|F|z|LR)$/.test(heading);
  const plausible = table.columns.filter(
    (column) =>
      !isGeneAnnotation(table.headings[column]) &&
      !holdsNumericIds(table, column) &&
      !numbersRows(table, column) &&
      !isTestResult(table.headings[column]),
  );
  const first = plausible.find((column) => table.kinds[column] === 'number') ?? Infinity;
  return plausible.filter(
    (column) =>
      table.kinds[column] === 'number' ||
      (table.kinds[column] === 'empty' &&
        (column > first ? /./ : /\d/).test(table.headings[column])),
  );
}

/** Sequencing services put counts and FPKM side by side; only one of them is the data. */
export function oneMeasure(
  table: Table,
  columns: number[],
  session: Session,
): { columns: number[]; names: string[] } {
  const measures = positions(
    columns.map((column) => MEASURE.exec(table.headings[column])?.[1].toLowerCase() ?? ''),
  );
  const name = (column: number): string => table.headings[column] || table.header[column];
  const marked = [...measures.keys()].filter(Boolean);
  if (marked.length < 2) return { columns, names: columns.map(name) };
  const measure = session.choose(
    'valueColumn',
    'Values',
    marked,
    measures.has('count') ? 'count' : marked[0],
  );
  session.note(`The table holds ${marked.join(' and ')} columns; those of ${measure} were read.`);
  const kept = measures.get(measure)?.map((at) => columns[at]) ?? [];
  return {
    columns: kept,
    names: kept.map(
      (column) =>
        name(column)
          .replace(MEASURE, '')
          .replace(/^[\s_.:()]+|[\s_.:()]+$/g, '') || name(column),
    ),
  };
}

export function noteUnused(
  table: Table,
  used: ReadonlySet<number>,
  samples: readonly number[],
  session: Session,
): void {
  const unused = table.columns.filter((column) => !used.has(column));
  const among = unused.find(
    (column) =>
      column > samples[0] &&
      table.kinds[column] === 'text' &&
      !isGeneAnnotation(table.headings[column]) &&
      column < samples[samples.length - 1],
  );
  if (among !== undefined) {
    const row = table.head(among).findIndex((text) => text !== '' && !looksNumeric(text));
    session.warn(
      `${table.where(row, among)} lies among the samples but holds text (${quoted(table.cell(row, among))}), so that column was left out.`,
    );
  }
  if (unused.length === 0) return;
  // Words such as start, max or NO may name samples too, unless genomic coordinates stand beside them.
  const isDoubtful = (column: number): boolean =>
    table.kinds[column] === 'number' &&
    /^(no|start|end|stop|min|max|size)$/i.test(table.headings[column]);
  const level =
    unused.some(isDoubtful) && !table.headings.some((heading) => /^(chr|strand|seq)/i.test(heading))
      ? 'check'
      : 'info';
  session.note(
    `Columns that are not samples: ${listNames(
      unused.map((column) => table.header[column]),
      12,
    )}.`,
    level,
  );
}

/** Means and ratios are the data only where the samples behind them are not there too. */
export function withoutDerived(table: Table, columns: number[], session: Session): number[] {
  const derived = columns.filter((column) => isDerived(table.headings[column]));
  const rest = columns.filter((column) => !isDerived(table.headings[column]));
  if (derived.length === 0 || rest.length < Math.max(2, derived.length)) return columns;
  session.warn(
    `Taken for means or ratios of other columns, and left out: ${listNames(derived.map((column) => table.header[column]))}.`,
  );
  return rest;
}

/** Standard deviations and confidence limits are not measurements of their own. */
export function withoutSpreads(
  table: Table,
  columns: readonly number[],
  session: Session,
): number[] {
  const spreads = spreadHeadings(columns.map((column) => table.headings[column]));
  if (spreads.size > 0)
    session.warn(
      `Taken for the spread of other columns, and left out: ${listNames([...spreads])}.`,
    );
  return columns.filter((column) => !spreads.has(table.headings[column]));
}
