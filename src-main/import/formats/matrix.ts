import { InputError } from '../../../engine/errors.ts';
import { namesFromPaths } from '../../../engine/samples/file-names.ts';
import { isNumbering } from '../../../engine/samples/time.ts';
import { best, distinct, positions, range, share } from '../lists.ts';
import type { Annotation, Reading } from '../reading.ts';
import type { Session } from '../session.ts';
import { looksNumeric } from '../table/numbers.ts';
import type { Table } from '../table/table.ts';
import { readValues } from '../table/values.ts';
import {
  isDesignLabel,
  isSampleId,
  isTotal,
  isGeneAnnotation,
  isGeneId,
  isGeneLabel,
  isVagueId,
  plain,
} from '../vocabulary.ts';
import { counted, listed, quoted } from '../words.ts';
import { holdsNumericIds } from './layout.ts';

const SUMMARY_ROW =
  /^(__(no_feature|ambiguous|too_low_aQual|not_aligned|alignment_not_unique)|N_(unmapped|multimapping|noFeature|ambiguous)|no_feature|ambiguous|too_low_aQual|not_aligned|alignment_not_unique|lib(rary)?[ _.]size)$/i;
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

export interface GeneRows {
  idColumn: number;
  rows: number[];
  genes: string[];
  geneLabels: string[] | null;
}

/** The ids of the rows from `start` on, without the rows that counting programs add. */
export function geneRows(
  table: Table,
  idColumn: number,
  start: number,
  session: Session,
): GeneRows {
  const ids = table.column(idColumn);
  const body = range(table.rows).slice(start);
  const lead = (row: number): string => ids[row] || table.cell(row, 0);
  const summaries = new Set(
    body.filter((row) => SUMMARY_ROW.test(lead(row)) || isTotal(lead(row))),
  );
  if (summaries.size > 0)
    session.note(
      `Summary rows are not genes, and were left out: ${listed([...summaries].map(lead))}.`,
    );
  const rows = body.filter((row) => !summaries.has(row));
  const broken = rows.find((row) => /[\r\n]/.test(ids[row]));
  if (broken !== undefined) {
    throw new InputError(
      `${table.where(broken, idColumn)}: the id ${quoted(ids[broken])} runs over several lines. Look for a stray quotation mark.`,
    );
  }
  const blank = rows.filter((row) => ids[row] === '');
  if (blank.length > 0) {
    session.warn(
      `${table.where(blank[0], idColumn)}: ${counted(blank.length, 'row')} without an id, named by line number instead.`,
    );
  }
  const label = table.columns.find(
    (column) =>
      column !== idColumn && table.kinds[column] === 'text' && isGeneLabel(table.headings[column]),
  );
  const genes = rows.map((row) => ids[row] || `(line ${table.line(row)})`);
  const geneLabels =
    label === undefined ? null : rows.map((row, at) => table.cell(row, label) || genes[at]);
  return { idColumn, rows, genes, geneLabels };
}

function chooseIdColumn(table: Table, session: Session): number {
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

/** The columns that may be samples. A stray number in a column of words does not make it one. */
export function sampleColumns(table: Table): number[] {
  // A first column that is ids only by its look yields to any column of text.
  const isIds = (column: number): boolean =>
    holdsNumericIds(table, column) &&
    (table.headings[0] === '' || isVagueId(table.headings[0]) || !table.kinds.includes('text'));
  const plausible = table.columns.filter(
    (column) => !isGeneAnnotation(table.headings[column]) && !isIds(column),
  );
  const first = plausible.find((column) => table.kinds[column] === 'number') ?? Infinity;
  return plausible.filter(
    (column) =>
      table.kinds[column] === 'number' ||
      (table.kinds[column] === 'empty' && column > first && table.headings[column] !== ''),
  );
}

/** Sequencing services put counts and FPKM side by side; only one of them is the data. */
function oneMeasure(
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

function noteUnused(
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
    `Columns that are not samples: ${listed(
      unused.map((column) => table.header[column]),
      12,
    )}.`,
    level,
  );
}

function formatOf(table: Table): string {
  const words = table.headings.slice(0, 6).map(plain).join(' ');
  if (words === 'geneid chr start end strand length') return 'featureCounts table';
  return table.headed
    ? 'Genes × samples table'
    : table.cell(table.rows - 1, 0).startsWith('__')
      ? 'HTSeq counts'
      : 'Table without a header';
}

/** One row for each gene, and one column for each sample. */
export function readMatrix(table: Table, session: Session): Reading {
  const idColumn = chooseIdColumn(table, session);
  const { columns, names } = oneMeasure(
    table,
    sampleColumns(table).filter((column) => column !== idColumn),
    session,
  );
  if (columns.length === 0)
    throw new InputError(
      `${table.source} has no column of measurements. Its columns are ${listed(table.header, 12)}.`,
    );

  // Rows such as `time` and `condition`, straight under the header, describe the samples.
  const annotations: Annotation[] = [];
  if (isDesignLabel(table.headings[idColumn]) && !isSampleId(table.headings[idColumn]))
    annotations.push({ name: table.headings[idColumn], values: names });
  let start = 0;
  for (; start < table.rows - 1 && isDesignLabel(table.cell(start, idColumn)); start++) {
    annotations.push({
      name: table.cell(start, idColumn),
      values: columns.map((column) => table.cell(start, column)),
    });
    session.note(
      `The row "${table.cell(start, idColumn)}" describes the samples, and is not a gene.`,
    );
  }

  const { rows, genes, geneLabels } = geneRows(table, idColumn, start, session);
  const label = geneLabels
    ? table.columns.filter((column) => isGeneLabel(table.headings[column]))
    : [];
  noteUnused(table, new Set([idColumn, ...label, ...columns]), columns, session);
  const arePaths = names.every((name) =>
    /\.(bam|sam|cram|txt|tab|tsv|sf|results|counts?|fastq|fq)(\.gz)?$/i.test(name),
  );
  const format = formatOf(table);
  return {
    format,
    genes,
    geneLabels,
    sampleNames: arePaths ? namesFromPaths(names) : names,
    aliases: arePaths ? [names] : undefined,
    unnamed: !table.headed,
    values: readValues(table, { rows, columns }, session),
    annotations,
    valueKind: /^(featureCounts|HTSeq)/.test(format) ? 'counts' : undefined,
    transcripts: /^(tx|transcript)/.test(plain(table.headings[idColumn])),
  };
}
