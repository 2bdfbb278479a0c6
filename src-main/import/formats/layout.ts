import { isNumbering, parseTime } from '../../../engine/samples/time.ts';
import { splitNames } from '../design/names.ts';
import { distinct, share } from '../lists.ts';
import type { ImportOptions, Layout } from '../options.ts';
import { findName } from '../session.ts';
import { isMissing, looksNumeric, plainInteger } from '../table/numbers.ts';
import type { Table } from '../table/table.ts';
import * as headings from '../vocabulary.ts';
import { longGeneColumn } from './long.ts';

const GENE_ID =
  /^(ENS[A-Z]*[GT]\d|FB(gn|tr)\d|WBGene\d|AT\dG\d|Y[A-P][LR]\d{3}|[NX][MR]_\d|gene[ _]?\d|g\d+$)|_at$/i;
const SAMPLE_ID = /^([SED]R[RXS]\d|GSM\d|TCGA-|sample|s\d+$)|rep[ _]?\d/i;
const MIN_TRACE_LENGTH = 4;

/** In a table whose rows are samples: a column that describes them, and is no gene. */
export function describesSamples(table: Table, column: number): boolean {
  const heading = table.headings[column];
  return (
    table.kinds[column] === 'text' ||
    (column === 0 && (heading === '' || headings.isVagueId(heading))) ||
    headings.isDesignHeading(heading) ||
    (headings.isSampleFact(heading) && !/\d/.test(heading))
  );
}

/** The column of times in a table whose rows are samples or measurements. */
export function timeColumnOf(table: Table, options: ImportOptions): number | undefined {
  const named = options.timeColumn && findName(table.header, options.timeColumn);
  if (named) return table.header.indexOf(named);
  const holdsTimes = (column: number): boolean =>
    share(
      table.head(column).filter((text) => !isMissing(text)),
      (text) => parseTime(text) !== null,
    ) >= 0.5;
  return (
    table.columns.find(
      (column) => headings.isTimeHeading(table.headings[column]) && holdsTimes(column),
    ) ??
    table.columns
      .slice(0, 3)
      .find(
        (column) =>
          headings.isTimeLetter(table.headings[column]) &&
          holdsTimes(column) &&
          table.columns.slice(0, column).every((before) => describesSamples(table, before)),
      )
  );
}

/** True when the numbers of a column are ids, such as Entrez's, and not measurements. */
export function holdsNumericIds(table: Table, column: number): boolean {
  const heading = table.headings[column];
  if (headings.isGeneHeading(heading)) return true;
  if (column !== 0) return false;
  // R heads its row numbers X, but beside other ids a column of that name may be a sample.
  if (/^x$/i.test(heading) && table.kinds.includes('text'))
    return isNumbering(table.head(0).map(Number));
  if (heading === '' || headings.isVagueId(heading)) return true;
  const cells = table.head(column);
  const others = table.headings.filter((_, other) => other > 0 && table.kinds[other] === 'number');
  const leads = table.kinds[1] === 'text' || !table.kinds.includes('text');
  const standsOut =
    leads && !/\d/.test(heading) && others.length > 0 && others.every((other) => /\d/.test(other));
  return (
    cells.every((text) => plainInteger(text) > 0) &&
    distinct(cells).length === cells.length &&
    standsOut
  );
}

/** How much a list of names looks like samples (above zero) or like genes (below). */
function sampleLikeness(names: readonly string[]): number {
  const { time, marked } = splitNames(names);
  const timed = time ? share(time.values, Boolean) : 0;
  return (
    (timed > 0.7 ? (marked ? 2 : 1.5) : 0) +
    share(names, (name) => SAMPLE_ID.test(name)) -
    2 * share(names, (name) => GENE_ID.test(name))
  );
}

/** BED and GTF files have no header, and a column of strands. */
export function holdsCoordinates(table: Table): boolean {
  const isStrand = (cells: string[]): boolean =>
    cells.includes('+') && cells.every((cell) => /^[-+.]$/.test(cell));
  return !table.headed && table.columns.slice(0, 8).some((column) => isStrand(table.head(column)));
}

function headerless(table: Table): Layout | null {
  if (holdsCoordinates(table)) return null;
  const first = table.column(0);
  if (
    !first.every((text) => looksNumeric(text) || (text.includes(':') && parseTime(text) !== null))
  ) {
    return table.kinds.includes('number') ? 'genes-in-rows' : null;
  }
  const times = first.map((text) => parseTime(text)?.value ?? NaN);
  const isCounts = table.columns.every((column) =>
    table.head(column, 50).every((text) => plainInteger(text) >= 0),
  );
  if (
    isCounts &&
    table.rows > 1000 &&
    !first.includes('0') &&
    distinct(first).length === first.length
  )
    return 'genes-in-rows';
  const rises = times.every((time, row) => row === 0 || !(time < times[row - 1]));
  return rises && table.rows >= MIN_TRACE_LENGTH ? 'traces' : null;
}

/** `sheet` when the table only describes samples; null when it is nothing that can be recognised. */
export function guessLayout(table: Table, options: ImportOptions): Layout | 'sheet' | null {
  if (table.columns.length < 2) return null;
  if (!table.headed) return headerless(table);
  const time = timeColumnOf(table, options);
  if (longGeneColumn(table, time) !== undefined) return 'long';

  const numeric = table.columns.filter((column) => table.kinds[column] === 'number');
  const measured = numeric.filter((column) => column !== time && !describesSamples(table, column));
  const label = table.kinds.indexOf('text');
  const corner = table.headings[Math.max(label, 0)];
  const columnNames = measured.slice(0, 400).map((column) => table.headings[column]);
  const namesGenes =
    table.columns.some((column) =>
      headings.namesGenes(
        table.headings[column],
        time !== undefined && table.kinds[column] === 'number',
      ),
    ) && !table.headings.some(headings.isSampleId);
  if (namesGenes && (time === undefined || label >= 0))
    return numeric.length > 0 ? 'genes-in-rows' : null;

  const facts = table.headings.filter((heading) => headings.isDesignHeading(heading)).length;
  const texts = table.kinds.filter((kind) => kind === 'text').length;
  if (facts > 0 && (measured.length === 0 || texts > 3 * measured.length + 3)) return 'sheet';
  if (numeric.length === 0) return null;
  if (time !== undefined)
    return label === 0 && sampleLikeness(columnNames) >= 1.5 ? 'genes-in-rows' : 'samples-in-rows';
  if (label < 0 && !holdsNumericIds(table, 0))
    return options.times?.length === table.rows ? 'samples-in-rows' : null;

  const rowNames = table.head(Math.max(label, 0));
  const isIndex = label < 0 && isNumbering(rowNames.map(Number));
  const evidence =
    (isIndex ? 0 : sampleLikeness(rowNames)) -
    sampleLikeness(columnNames) +
    (headings.isSampleId(corner) || headings.isTimeHeading(corner) ? 0.5 : 0) +
    (facts > 1 || (headings.isDesignHeading(corner) && distinct(rowNames).length < rowNames.length)
      ? 1
      : 0) +
    (table.rows > 1000 && table.rows > 5 * measured.length ? -2 : 0) +
    (measured.length > 500 && measured.length > 5 * table.rows ? 2 : 0) +
    (options.times?.length === table.rows && table.rows !== measured.length ? 2 : 0);
  return evidence > 0 ? 'samples-in-rows' : 'genes-in-rows';
}
