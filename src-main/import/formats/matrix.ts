import { InputError } from '../../../engine/errors.ts';
import { namesFromPaths } from '../../../engine/samples/file-names.ts';
import { onOneScale, parseTime } from '../../../engine/samples/time.ts';
import { markedTimes, spacedLikeTimes } from '../design/name-times.ts';
import { distinct, range } from '../lists.ts';
import type { Annotation, Reading } from '../reading.ts';
import type { Session } from '../session.ts';
import { isMissing, looksNumeric } from '../table/numbers.ts';
import type { Table } from '../table/table.ts';
import { readValues } from '../table/values.ts';
import {
  isDesignHeading,
  isDesignLabel,
  isGeneHeading,
  isGeneLabel,
  isReplicate,
  isSampleId,
  isSeries,
  isStatistic,
  isTimeHeading,
  isTotal,
  plain,
} from '../vocabulary.ts';
import { listNames, plural, quoted } from '../../../engine/words.ts';
import {
  chooseIdColumn,
  noteUnused,
  oneMeasure,
  sampleColumns,
  withoutDerived,
  withoutSpreads,
} from './columns.ts';
import { spreadRows } from './reshape.ts';

const SUMMARY_ROW =
  /^(__(no_feature|ambiguous|too_low_aQual|not_aligned|alignment_not_unique)|N_(unmapped|multimapping|noFeature|ambiguous)|no_feature|ambiguous|too_low_aQual|not_aligned|alignment_not_unique|lib(rary)?[ _.]size|EWEIGHT)$/i;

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
      `Summary rows are not genes, and were left out: ${listNames([...summaries].map(lead))}.`,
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
      `${table.where(blank[0], idColumn)}: ${plural(blank.length, 'row')} without an id, named by line number instead.`,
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

function formatOf(table: Table): string {
  const words = table.headings.slice(0, 6).map(plain).join(' ');
  if (words === 'geneid chr start end strand length') return 'featureCounts table';
  return table.headed
    ? 'Genes × samples table'
    : table.cell(table.rows - 1, 0).startsWith('__')
      ? 'HTSeq counts'
      : 'Table without a header';
}

/** A row of numbers out of step with the times in the names is a gene, whatever it is called. */
function contradictsNames(values: readonly string[], names: readonly string[]): boolean {
  const { times, unit } = onOneScale(markedTimes(names)?.texts.map(parseTime) ?? [], null);
  if (unit === null || times.includes(null) || !values.every(looksNumeric)) return false;
  const order = range(names.length).sort((a, b) => Number(times[a]) - Number(times[b]));
  return order.slice(1).some((sample, at) => {
    const step = parseFloat(values[sample]) - parseFloat(values[order[at]]);
    return step < 0 && times[sample] !== times[order[at]];
  });
}

/** Rows such as `time` and `condition`, straight under the header, describe the samples. */
function headerRows(
  table: Table,
  idColumn: number,
  columns: readonly number[],
  session: Session,
): { annotations: Annotation[]; start: number } {
  const corner = table.headings[idColumn];
  const names = columns.map((column) => table.headings[column]);
  const annotations: Annotation[] =
    isDesignLabel(corner) && !isSampleId(corner) ? [{ name: corner, values: names }] : [];
  let start = 0;
  for (; start < table.rows - 1; start++) {
    const label = table.cell(start, idColumn);
    const values = columns.map((column) => table.cell(start, column));
    // pandas writes the heading of the ids on a row of its own.
    if (isGeneHeading(label) && !values.some(Boolean)) continue;
    const isWordy = values.every((text) => !looksNumeric(text) && !isMissing(text));
    const continuesHeader =
      label === '' && start === 0 && (isWordy || distinct(names).length <= names.length / 2);
    if (!isDesignLabel(label) && !continuesHeader) break;
    if (isTimeHeading(label) && contradictsNames(values, names)) break;
    const name = label || `line ${table.line(start)}`;
    const isTime =
      continuesHeader &&
      values.every(parseTime) &&
      (isWordy || spacedLikeTimes(values.map(Number), true));
    annotations.push({ name, values, isTime });
    session.note(
      `The row "${name}" describes the samples, and is not a gene.`,
      label ? 'info' : 'check',
    );
  }
  return { annotations, start };
}

/** A column by which every gene has several rows, one for each condition or replicate. */
function groupingColumn(table: Table, { rows, genes }: GeneRows): number | undefined {
  if (distinct(genes).length > genes.length / 2) return undefined;
  return table.columns.find(
    (column) =>
      isDesignHeading(table.headings[column]) &&
      (table.kinds[column] === 'text' || isReplicate(table.headings[column])) &&
      new Set(rows.map((row, at) => `${genes[at]}\0${table.cell(row, column)}`)).size ===
        rows.length,
  );
}

/** One row for each gene, and one column for each sample. */
export function readMatrix(table: Table, session: Session): Reading {
  const idColumn = chooseIdColumn(table, session);
  const candidates = sampleColumns(table).filter(
    (column) => column !== idColumn && !isReplicate(table.headings[column]),
  );
  const measured = withoutDerived(table, withoutSpreads(table, candidates, session), session);
  const { columns, names } = oneMeasure(table, measured, session);
  if (columns.length === 0 && table.headings.some(isStatistic)) {
    throw new InputError(
      `${table.source} holds the results of a test (${listNames(table.headings.filter(isStatistic))}), not the values of samples. Import the table that the test was run on.`,
    );
  }
  if (columns.length === 0)
    throw new InputError(
      `${table.source} has no column of measurements. Its columns are ${listNames(table.header, 12)}.`,
    );

  const { annotations, start } = headerRows(table, idColumn, columns, session);
  const ids = geneRows(table, idColumn, start, session);
  const { rows, genes, geneLabels } = ids;
  const grouping = groupingColumn(table, ids);
  const label = geneLabels
    ? table.columns.filter((column) => isGeneLabel(table.headings[column]))
    : [];
  noteUnused(
    table,
    new Set([idColumn, grouping ?? idColumn, ...label, ...columns]),
    columns,
    session,
  );
  const arePaths = names.every((name) =>
    /\.(bam|sam|cram|txt|tab|tsv|sf|results|counts?|fastq|fq)(\.gz)?$/i.test(name),
  );
  const format = formatOf(table);
  const reading: Reading = {
    format,
    genes,
    geneLabels,
    sampleNames: arePaths ? namesFromPaths(names) : names,
    aliases: arePaths ? [names] : undefined,
    unnamed: !table.headed || isSeries(table.headings[idColumn]),
    course: isSeries(table.headings[idColumn]),
    values: readValues(table, { rows, columns }, session),
    annotations,
    valueKind: /^(featureCounts|HTSeq)/.test(format) ? 'counts' : undefined,
    transcripts: /^(tx|transcript)/.test(plain(table.headings[idColumn])),
  };
  return grouping === undefined
    ? reading
    : spreadRows(
        reading,
        table.header[grouping],
        rows.map((row) => table.cell(row, grouping)),
      );
}
