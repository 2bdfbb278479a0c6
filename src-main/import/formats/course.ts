import { InputError } from '../../../engine/errors.ts';
import { isNumbering } from '../../../engine/samples/time.ts';
import { distinct, range } from '../lists.ts';
import type { Reading } from '../reading.ts';
import { findName } from '../session.ts';
import type { Session } from '../session.ts';
import { looksNumeric } from '../table/numbers.ts';
import type { Table } from '../table/table.ts';
import { columnAnnotation, readValues } from '../table/values.ts';
import { isDesignHeading, isSampleFact, isSampleId, isSeries } from '../vocabulary.ts';
import { listed, quoted } from '../words.ts';
import { describesSamples, timeColumnOf } from './layout.ts';

/** Among this many genes some will be called `bam`, `path` or `Rep`. */
const MANY_GENES = 100;

function geneColumns(table: Table, time: number | undefined, session: Session): number[] {
  const { conditionColumn = '', replicateColumn = '' } = session.options;
  const named = [conditionColumn, ...conditionColumn.split(/[+,]/), replicateColumn].map((name) =>
    findName(table.header, name),
  );
  const free = table.columns.filter(
    (column) => column !== time && !named.includes(table.header[column]),
  );
  const genes = free.filter((column) => !describesSamples(table, column));
  if (genes.length < MANY_GENES) return genes;
  return free.filter(
    (column) =>
      column >= genes[0] && column <= genes[genes.length - 1] && table.kinds[column] !== 'text',
  );
}

function nameColumn(
  table: Table,
  facts: readonly number[],
  time: number | undefined,
): number | undefined {
  const candidates = facts.filter((column) => column !== time);
  const isUnique = (column: number): boolean =>
    distinct(table.column(column)).length === table.rows;
  return (
    candidates.find(
      (column) => isSampleId(table.headings[column]) && (time === undefined || isUnique(column)),
    ) ??
    candidates.find(
      (column) =>
        (time === undefined && column === 0) ||
        (!isDesignHeading(table.headings[column]) &&
          !isSampleFact(table.headings[column]) &&
          isUnique(column) &&
          !isNumbering(table.column(column).map(Number))),
    )
  );
}

/** One row for each sample, and one column for each gene. With a time column it is a course table. */
export function readSampleRows(table: Table, session: Session): Reading {
  const time = timeColumnOf(table, session.options);
  const columns = geneColumns(table, time, session);
  if (columns.length === 0)
    throw new InputError(
      `${table.source} has no column of measurements. Its columns are ${listed(table.header, 12)}.`,
    );
  const isGene = new Set(columns);
  const facts = table.columns.filter((column) => !isGene.has(column));
  const names = nameColumn(table, facts, time);
  const rows = range(table.rows);

  const numeric = facts.filter(
    (column) =>
      table.kinds[column] === 'number' &&
      column !== time &&
      column !== names &&
      !isSeries(table.headings[column]),
  );
  if (numeric.length > 0)
    session.note(
      `Columns that describe the samples, and are not genes: ${listed(
        numeric.map((column) => table.header[column]),
        12,
      )}.`,
    );
  for (const column of facts.filter(
    (at) => at > columns[0] && table.kinds[at] === 'text' && !isDesignHeading(table.headings[at]),
  )) {
    const row = table.head(column).findIndex((text) => text !== '' && !looksNumeric(text));
    session.warn(
      `${table.where(row, column)} holds text (${quoted(table.cell(row, column))}), so that column is not a gene.`,
    );
  }
  return {
    format: time === undefined ? 'Samples × genes table' : 'Course table',
    genes: columns.map((column) => table.headings[column] || table.header[column]),
    geneLabels: null,
    sampleNames: rows.map(
      (row) => (names === undefined ? '' : table.cell(row, names)) || `row ${row + 1}`,
    ),
    unnamed: names === undefined,
    values: readValues(table, { columns, transposed: true }, session),
    annotations: facts
      .filter((column) => column !== names)
      .map((column) => ({
        ...columnAnnotation(table, column, rows, session),
        isTime: column === time,
      })),
    course: time !== undefined,
  };
}
