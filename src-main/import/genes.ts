import { InputError } from '../../engine/errors.ts';
import { best, positions, repeated, share } from './lists.ts';
import type { Reading } from './reading.ts';
import type { Session } from './session.ts';
import type { Table } from './table/table.ts';
import { isGeneId, isGeneLabel, plain } from './vocabulary.ts';
import { listNames, plural } from '../../engine/words.ts';

const MONTH = '(?:jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez)[a-z]*\\.?';
const DATE = new RegExp(
  `^(?:\\d\\d?[-/. ]+${MONTH}(?:[-/. ]+\\d{2,4})?|${MONTH}[-/ ]\\d\\d(?:\\d\\d)?|\\d{4}-\\d\\d-\\d\\d(?: 00:00:00)?|\\d\\d?/\\d\\d?/\\d{2,4}|\\d\\d\\.\\d\\d\\.\\d{4}|\\d\\.\\d+E\\+\\d+)$`,
  'i',
);
/** Day numbers from 1995 to 2036, which is what a date becomes when its format is lost. */
const SERIAL = /^(3[5-9]|4\d)\d{3}$/;

export function flagDates(genes: readonly string[], session: Session): void {
  const mostlyWords = share(genes, (id) => /^\d+$/.test(id)) < 0.05;
  const dates = genes.filter((id) => DATE.test(id) || (mostlyWords && SERIAL.test(id)));
  if (dates.length === 0) return;
  session.warn(
    `${plural(dates.length, 'gene id')} ${dates.length === 1 ? 'looks' : 'look'} like a date or a number made by a spreadsheet (${listNames(dates)}), as happens to MARCH1 and SEPT2. They were kept as they stand; the true names are only in the original file.`,
  );
}

/** One row for each group. A sum is missing only where all of its terms are. */
function sumRows(
  reading: Reading,
  groups: ReadonlyMap<string, number[]>,
  labelOf: ((row: number) => string) | null,
): Reading {
  const width = reading.sampleNames.length;
  const values = new Float64Array(groups.size * width).fill(NaN);
  [...groups.values()].forEach((rows, target) => {
    for (const row of rows) {
      for (let sample = 0; sample < width; sample++) {
        const value = reading.values[row * width + sample];
        if (!Number.isNaN(value))
          values[target * width + sample] = (values[target * width + sample] || 0) + value;
      }
    }
  });
  return {
    ...reading,
    values,
    genes: [...groups.keys()],
    geneLabels: labelOf && [...groups.values()].map(([row]) => labelOf(row)),
  };
}

export const REPEAT_ACTIONS = [
  { value: 'keep', label: 'Keep apart' },
  { value: 'sum', label: 'Sum' },
];

export function settleRepeats(reading: Reading, session: Session): Reading {
  const repeats = repeated(reading.genes);
  if (repeats.length === 0) return reading;

  const isSummed =
    session.choose('repeatedGenes', 'Repeated gene ids', REPEAT_ACTIONS, 'keep') === 'sum';
  session.warn(
    `Repeated gene ids: ${listNames(repeats)}. Their rows were ${isSummed ? 'summed' : 'kept apart'}.`,
  );
  const labels = reading.geneLabels;
  return isSummed
    ? sumRows(reading, positions(reading.genes), labels && ((row) => labels[row]))
    : reading;
}

/** Without the version, and without the rest of a GENCODE header. */
const bareId = (id: string): string => id.replace(/\|.*/, '').replace(/\.\d+$/, '');

export interface TranscriptMap {
  source: string;
  /** For each row of the data; empty where the table does not have it. */
  genes: string[];
  labels: string[] | null;
}

/** Null unless one column of the table names the data's rows and another their genes. */
export function matchTranscripts(table: Table, reading: Reading): TranscriptMap | null {
  if (table.columns.length < 2 || table.columns.length > 12) return null;
  // Such tables often lack a header, in which case their first row was taken for one.
  const cells = (column: number): string[] => [table.headings[column], ...table.column(column)];
  const ids = new Set(reading.genes.map(bareId));
  const hits = table.columns.map(
    (column) =>
      new Set(
        cells(column)
          .map(bareId)
          .filter((id) => ids.has(id)),
      ).size,
  );
  const key = best(table.columns, (column) => hits[column]) ?? 0;
  const isTranscript = (column: number): boolean =>
    /^(tx|transcript|target|isoform)/.test(plain(table.headings[column])) ||
    /^ENS[A-Z]*T\d/.test(table.cell(0, column));
  if (
    hits[key] < Math.min(ids.size, table.rows) / 2 ||
    !(reading.transcripts || isTranscript(key) || table.source.includes('2gene'))
  )
    return null;

  const others = table.columns.filter((column) => column !== key && !isTranscript(column));
  const gene = others.find((column) => isGeneId(table.headings[column])) ?? others.at(0);
  if (gene === undefined) return null;
  const label = others.find(
    (column) =>
      column !== gene &&
      (isGeneLabel(table.headings[column]) || !isGeneId(table.headings[gene])) &&
      table.kinds[column] === 'text',
  );
  const exact = new Map(cells(key).map((id, row) => [id, row]));
  const loose = new Map(cells(key).map((id, row) => [bareId(id), row]));
  // Outside Ensembl and RefSeq, `.1` and `.2` are different transcripts, but of the same gene.
  const rows = reading.genes.map((id) => exact.get(id) ?? loose.get(bareId(id)) ?? -1);
  const lookUp = (column: number): string[] => {
    const texts = cells(column);
    return rows.map((row) => texts[row] ?? '');
  };
  return {
    source: table.source,
    genes: lookUp(gene),
    labels: label === undefined ? null : lookUp(label),
  };
}

export function sumTranscripts(reading: Reading, map: TranscriptMap, session: Session): Reading {
  const groups = positions(map.genes);
  const lost = groups.get('')?.map((row) => reading.genes[row]) ?? [];
  groups.delete('');
  if (groups.size === 0) throw new InputError(`${map.source} gives no gene for any transcript.`);
  session.note(
    `Summed ${plural(reading.genes.length - lost.length, 'transcript')} into ${plural(groups.size, 'gene')}, by ${map.source}.`,
  );
  if (lost.length > 0)
    session.warn(
      `Not in ${map.source}, and so left out: ${plural(lost.length, 'transcript')} (${listNames(lost, 3)}).`,
    );
  const { labels } = map;
  return {
    ...sumRows(reading, groups, labels && ((row) => labels[row] || map.genes[row])),
    transcripts: false,
  };
}
