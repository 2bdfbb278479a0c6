import { InputError } from '../../../engine/errors.ts';
import { isNumbering } from '../../../engine/samples/time.ts';
import { REPEAT_ACTIONS } from '../genes.ts';
import { distinct, range, share } from '../lists.ts';
import type { Reading } from '../reading.ts';
import { findName } from '../session.ts';
import type { Session } from '../session.ts';
import { looksNumeric } from '../table/numbers.ts';
import type { Table } from '../table/table.ts';
import { columnAnnotation, readValues } from '../table/values.ts';
import {
  isDesignHeading,
  isSampleFact,
  isSampleId,
  isSeries,
  isTimeHeading,
  isVagueId,
} from '../vocabulary.ts';
import { listNames, quoted } from '../../../engine/words.ts';
import { withoutSpreads } from './columns.ts';
import { describesSamples, timeColumnOf } from './layout.ts';
import { sideBySideReplicates } from './reshape.ts';

/** Among this many genes some will be called `bam`, `path` or `Rep`. */
const MANY_GENES = 100;

/** A gene called Rep or Day: no fact of a design is a different fraction in nearly every sample. */
function isMeasured(table: Table, column: number, time: number | undefined): boolean {
  const cells = table.head(column);
  if (
    time === undefined ||
    table.kinds[column] !== 'number' ||
    /rin|factor|conc/i.test(table.headings[column])
  )
    return false;
  const isContinuous =
    share(cells, (text) => /[.,]\d*[1-9]/.test(text)) > 0.5 &&
    distinct(cells).length > 0.75 * cells.length;
  const falls = (of: string[]): boolean[] =>
    of.map((text, row) => row > 0 && parseFloat(text) < parseFloat(of[row - 1]));
  const isTimeAgain =
    isTimeHeading(table.headings[column]) &&
    String(falls(cells)) === String(falls(table.head(time)));
  return isContinuous && !isTimeAgain;
}

function geneColumns(table: Table, time: number | undefined, session: Session): number[] {
  const { conditionColumn = '', replicateColumn = '' } = session.options;
  const named = [conditionColumn, ...conditionColumn.split(/[+,]/), replicateColumn].map((name) =>
    findName(table.header, name),
  );
  const free = table.columns.filter(
    (column) => column !== time && !named.includes(table.header[column]),
  );
  const genes = free.filter(
    (column) => !describesSamples(table, column) || isMeasured(table, column, time),
  );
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
        ((column < (time ?? Infinity) || isVagueId(table.headings[column])) &&
          !isDesignHeading(table.headings[column]) &&
          !isSampleFact(table.headings[column]) &&
          isUnique(column) &&
          !isNumbering(table.column(column).map(Number))),
    )
  );
}

/** One row for each sample, and one column for each gene. With a time column it is a course table. */
export function readSampleRows(table: Table, session: Session): Reading {
  const time = timeColumnOf(table, session.options);
  const measured = geneColumns(table, time, session);
  const columns = withoutSpreads(table, measured, session);
  if (columns.length === 0)
    throw new InputError(
      `${table.source} has no column of measurements. Its columns are ${listNames(table.header, 12)}.`,
    );
  const isGene = new Set(measured);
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
      `Columns that describe the samples, and are not genes: ${listNames(
        numeric.map((column) => table.header[column]),
        12,
      )}.`,
    );
  for (const column of facts.filter(
    (at) =>
      at > Math.min(columns[0], time ?? Infinity) &&
      at !== names &&
      table.kinds[at] === 'text' &&
      !isDesignHeading(table.headings[at]),
  )) {
    const row = table.head(column).findIndex((text) => text !== '' && !looksNumeric(text));
    session.warn(
      `${table.where(row, column)} holds text (${quoted(table.cell(row, column))}), so that column is not a gene.`,
    );
  }
  // A heading may stand once over the columns of its replicates.
  const genes: string[] = [];
  for (const column of columns)
    genes.push(
      table.headings[column] ||
        (time === undefined ? undefined : genes.at(-1)) ||
        table.header[column],
    );
  const reading: Reading = {
    format: time === undefined ? 'Samples × genes table' : 'Course table',
    genes,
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
  const replicated = time === undefined ? null : sideBySideReplicates(reading);
  const alternatives = [{ value: 'replicates', label: 'Are replicates' }, ...REPEAT_ACTIONS];
  if (
    !replicated ||
    session.choose('repeatedGenes', 'Repeated gene ids', alternatives, 'replicates') !==
      'replicates'
  )
    return reading;
  session.warn('Every heading stands over several columns, which were read as replicates.');
  return replicated;
}
