import { InputError } from '../../../engine/errors.ts';
import { checkCells } from '../limits.ts';
import { best, determines, distinct, occurrences, positions, range } from '../lists.ts';
import type { Reading } from '../reading.ts';
import type { ChoiceOption, Session } from '../session.ts';
import { isMissing } from '../table/numbers.ts';
import type { Table } from '../table/table.ts';
import { columnAnnotation, readValues } from '../table/values.ts';
import * as headings from '../vocabulary.ts';
import { listNames, plural } from '../../../engine/words.ts';

const NO_SAMPLE_COLUMN = 'none';

const isCount = (heading: string): boolean =>
  /^(raw |read |num )?(counts?|reads)$/.test(headings.plain(heading));

function valueColumns(table: Table, time: number | undefined): number[] {
  return table.columns.filter((column) => {
    const heading = table.headings[column];
    const isFact =
      headings.isDesignHeading(heading) ||
      headings.namesGenes(heading, true) ||
      (headings.isSampleFact(heading) && !headings.isValueHeading(heading));
    return table.kinds[column] === 'number' && column !== time && !isFact;
  });
}

/** The column that names the genes, if this is a table with one measurement to a row. */
export function longGeneColumn(table: Table, time: number | undefined): number | undefined {
  const values = valueColumns(table, time);
  if (values.length === 0 || values.length > 12) return undefined;
  const texts = table.columns.filter((column) => table.kinds[column] === 'text' && column !== time);
  const key =
    time ??
    table.columns.find((column) => headings.isSampleId(table.headings[column])) ??
    (values.length === 1 && texts.length > 1
      ? texts.find((column) => !headings.isGeneAnnotation(table.headings[column]))
      : undefined);
  if (key === undefined) return undefined;
  const repeats = (column: number): boolean =>
    distinct(table.column(column)).length <= 0.75 * table.rows;
  const named = [headings.isGeneId, headings.isGeneLabel]
    .flatMap((test) =>
      table.columns.filter(
        (column) =>
          test(table.headings[column]) &&
          (headings.namesGenes(table.headings[column], table.kinds[column] === 'number') ||
            (values.length === 2 &&
              /^gene$/i.test(table.headings[column]) &&
              values.some((other) => headings.isValueHeading(table.headings[other])))),
      ),
    )
    .find(repeats);
  if (named !== undefined) return time !== undefined || repeats(key) ? named : undefined;
  if (
    !values.some(
      (column) =>
        headings.isValueHeading(table.headings[column]) && !/\d|^y$/i.test(table.headings[column]),
    )
  )
    return undefined;
  // Genes are measured at every time, whereas a sample has just one.
  const crossed = texts.filter(
    (column) =>
      column !== key &&
      !headings.isDesignHeading(table.headings[column]) &&
      !headings.isSampleFact(table.headings[column]) &&
      repeats(column) &&
      !determines(table.column(column), table.column(key)),
  );
  return best(crossed, (column) => distinct(table.column(column)).length);
}

/** Numbers each different key in order of first appearance. */
function numbered<Key>(keys: readonly Key[]): { index: number[]; firsts: number[] } {
  const numbers = new Map<Key, number>();
  const firsts: number[] = [];
  const index = keys.map((key, at) => {
    if (!numbers.has(key)) numbers.set(key, firsts.push(at) - 1);
    return numbers.get(key) ?? 0;
  });
  return { index, firsts };
}

/** One row for each measurement: a gene, a sample or a time, and a value. */
export function readLong(table: Table, time: number | undefined, session: Session): Reading {
  const choose = (
    option: ChoiceOption,
    label: string,
    from: readonly number[],
    guess: number | undefined,
  ): number => {
    const question = `${table.source}: which column holds the ${label.toLowerCase()}?`;
    const names = from.map((column) => table.header[column]);
    return table.header.indexOf(
      session.choose(
        option,
        label,
        names,
        guess === undefined ? { question } : table.header[guess],
      ),
    );
  };
  const gene = choose(
    'geneColumn',
    'Gene ids',
    table.columns.filter((column) => column !== time),
    longGeneColumn(table, time),
  );
  const measures = valueColumns(table, time).filter((column) => column !== gene);
  const value = choose(
    'valueColumn',
    'Values',
    table.columns.filter(
      (column) => table.kinds[column] === 'number' && column !== time && column !== gene,
    ),
    best(
      measures,
      (column) =>
        Number(isCount(table.headings[column])) +
        Number(headings.isValueHeading(table.headings[column])),
    ),
  );
  if (measures.length > 1)
    session.note(
      `Of the columns ${listNames(measures.map((column) => table.header[column]))}, "${table.header[value]}" was read.`,
    );

  const rows = range(table.rows).filter((row) => table.cell(row, gene) !== '');
  if (rows.length === 0)
    throw new InputError(`${table.source}: the column "${table.header[gene]}" names no genes.`);
  if (rows.length < table.rows)
    session.warn(
      `Left out: ${plural(table.rows - rows.length, 'row')} with nothing under "${table.header[gene]}".`,
    );
  const cells = (column: number): string[] => rows.map((row) => table.cell(row, column));
  const ids = cells(gene);
  const geneOf = numbered(ids);

  const others = table.columns.filter(
    (column) =>
      column !== gene &&
      column !== value &&
      !measures.includes(column) &&
      table.kinds[column] !== 'empty' &&
      !headings.isMeasurementFact(table.headings[column]),
  );
  const isOfGene = (column: number): boolean =>
    column !== time &&
    !headings.isDesignHeading(table.headings[column]) &&
    determines(ids, cells(column));
  const label = others.find(
    (column) => headings.isGeneLabel(table.headings[column]) && isOfGene(column),
  );
  const facts = others.filter((column) => !isOfGene(column));
  const isKeyFor = (column: number): boolean => {
    const { index } = numbered(cells(column));
    return (
      new Set(index.map((sample, at) => sample * ids.length + geneOf.index[at])).size === ids.length
    );
  };
  const guess =
    facts.find((column) => headings.isSampleId(table.headings[column])) ??
    facts.find(
      (column) =>
        table.kinds[column] === 'text' &&
        !headings.isDesignHeading(table.headings[column]) &&
        isKeyFor(column),
    );
  const named = session.choose(
    'sampleColumn',
    'Sample names',
    [{ value: NO_SAMPLE_COLUMN, label: 'None' }, ...facts.map((column) => table.header[column])],
    guess === undefined ? NO_SAMPLE_COLUMN : table.header[guess],
  );
  const sample = facts.find((column) => table.header[column] === named);

  const keyColumns = facts.filter(
    (column) =>
      sample === undefined ||
      column === sample ||
      column === time ||
      headings.isDesignHeading(table.headings[column]),
  );
  const described = numbered(
    rows.map((row) => keyColumns.map((column) => table.cell(row, column)).join('\0')),
  ).index;
  const repeat = occurrences(described.map((index, at) => index * ids.length + geneOf.index[at]));
  const repeatedGenes = distinct(geneOf.index.filter((_, at) => repeat[at] > 0)).length;
  // A few ids twice in a named sample are repeated ids; otherwise the sample was measured again.
  const idsRepeat = sample !== undefined && repeatedGenes <= geneOf.firsts.length / 2;
  if (repeatedGenes > 0 && !idsRepeat)
    session.warn(
      'Some genes were measured more than once in the same sample. Each further measurement is a sample of its own.',
    );
  const genes = idsRepeat
    ? numbered(geneOf.index.map((index, at) => repeat[at] * ids.length + index))
    : geneOf;
  const samples = numbered(
    described.map((index, at) => (idsRepeat ? 0 : repeat[at]) * ids.length + index),
  );

  checkCells(`${table.source}, as genes by samples,`, genes.firsts.length * samples.firsts.length);
  const values = new Float64Array(genes.firsts.length * samples.firsts.length).fill(NaN);
  readValues(table, { rows, columns: [value] }, session).forEach((number, at) => {
    values[genes.index[at] * samples.firsts.length + samples.index[at]] = number;
  });
  const firstRows = samples.firsts.map((at) => rows[at]);
  const names = sample === undefined ? null : firstRows.map((row) => table.cell(row, sample));
  // A "sample" that recurs at several times is the thing that was followed.
  const recurs =
    names !== null &&
    time !== undefined &&
    positions(names).size < names.length / 2 &&
    !names.some(isMissing) &&
    !determines(
      names,
      firstRows.map((row) => table.cell(row, time)),
    );
  return {
    format: 'Long table',
    genes: genes.firsts.map((at) => ids[at]),
    geneLabels: label === undefined ? null : genes.firsts.map((at) => table.cell(rows[at], label)),
    sampleNames: names ?? firstRows.map((row) => `line ${table.line(row)}`),
    unnamed: names === null || recurs,
    values,
    annotations: facts
      .filter((column) => (column !== sample || recurs) && determines(samples.index, cells(column)))
      .map((column) => ({
        ...columnAnnotation(table, column, firstRows, session),
        isTime: column === time,
      })),
    course: time !== undefined && genes.firsts.length < 100,
    valueKind: /^(cq|ct)\b|\b(r?log|log2|vst)\b/.test(headings.plain(table.headings[value]))
      ? 'logged'
      : undefined,
  };
}
