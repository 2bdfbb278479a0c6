import { InputError } from '../../../engine/errors.ts';
import { range } from '../lists.ts';
import type { Annotation } from '../reading.ts';
import type { Session } from '../session.ts';
import { plural, quoted } from '../../../engine/words.ts';
import { fits, isInfinite, isMissing, looksNumeric, parseNumber, plainInteger } from './numbers.ts';
import type { DecimalMark } from './numbers.ts';
import type { Table } from './table.ts';

const MARKS = [
  { value: 'point', label: 'Point: 1,234.5' },
  { value: 'comma', label: 'Comma: 1.234,5' },
];
const ENOUGH_EVIDENCE = 200;

interface Evidence {
  point: number;
  comma: number;
  /** Cells like `1,234`, which can be read both ways. */
  doubtful: { row: number; column: number }[];
}

function gatherEvidence(table: Table, columns: readonly number[]): Evidence {
  const found: Evidence = { point: 0, comma: 0, doubtful: [] };
  for (let row = 0; row < table.rows && found.point + found.comma < ENOUGH_EVIDENCE; row++) {
    for (const column of columns) {
      if (table.stored(row, column) !== undefined) continue;
      const text = table.cell(row, column);
      if (!/[.,]/.test(text)) continue;
      const [point, comma] = [fits(text, 'point'), fits(text, 'comma')];
      if (point !== comma) found[point ? 'point' : 'comma']++;
      else if (point && found.doubtful.length < ENOUGH_EVIDENCE)
        found.doubtful.push({ row, column });
    }
  }
  return found;
}

/** Where every separator is followed by three digits, the bare integers tell what it separates. */
function settleDoubt(table: Table, { doubtful }: Evidence): DecimalMark | null {
  const integers = [...new Set(doubtful.map(({ column }) => column))].flatMap((column) =>
    table
      .column(column)
      .map((text) => plainInteger(text))
      .filter((value) => value > 0),
  );
  const seen = table.cell(doubtful[0].row, doubtful[0].column).includes(',') ? 'comma' : 'point';
  if (integers.some((value) => value >= 1000)) return seen;
  const looksGrouped = integers.length > 0;
  const usual = table.delimiter === ';' ? 'comma' : 'point';
  if (seen === usual)
    return looksGrouped && doubtful.length >= 10 && integers.length >= 3 ? null : seen;
  if (seen === 'comma') return looksGrouped ? 'point' : null;
  return looksGrouped ? null : 'point';
}

function decimalMark(table: Table, columns: readonly number[], session: Session): DecimalMark {
  const evidence = gatherEvidence(table, columns);
  const { point, comma, doubtful } = evidence;
  if (point + comma > 0 || doubtful.length === 0) {
    const mark = session.options.decimal ?? (comma > point ? 'comma' : 'point');
    if (comma > 0 || session.options.decimal) session.offer('decimal', 'Decimal mark', MARKS, mark);
    if (mark === 'comma') session.note('Numbers were read with a decimal comma.');
    return mark;
  }
  const { row, column } = doubtful[0];
  const text = table.cell(row, column);
  const question = `${table.where(row, column)}: ${quoted(text)} could be ${parseNumber(text, 'point')} or ${parseNumber(text, 'comma')}. Say which decimal mark the file uses.`;
  const mark = session.choose(
    'decimal',
    'Decimal mark',
    MARKS,
    settleDoubt(table, evidence) ?? { question },
  ) as DecimalMark;
  if (mark === 'comma' || text.includes(',')) {
    session.warn(
      `${quoted(text)} was read as ${parseNumber(text, mark)}, and numbers like it in the same way.`,
    );
  }
  return mark;
}

export interface Block {
  /** All when absent. */
  rows?: readonly number[];
  columns: readonly number[];
  /** True to store the block column by column. */
  transposed?: boolean;
}

/** Reads a block of numbers. A cell that is neither a number nor a spelling of missing is an error. */
export function readValues(table: Table, block: Block, session: Session): Float64Array {
  const { rows = range(table.rows), columns, transposed = false } = block;
  const values = new Float64Array(rows.length * columns.length);
  const [rowStep, columnStep] = transposed ? [1, rows.length] : [columns.length, 1];
  const rowsPerReport = Math.ceil(250_000 / columns.length);
  let mark: DecimalMark | undefined;
  let infinite = 0;

  const read = (row: number, column: number): number => {
    const text = table.cell(row, column);

    if (mark === undefined && /[.,]/.test(text)) mark = decimalMark(table, columns, session);
    const value = parseNumber(text, mark ?? 'point');
    if (Number.isFinite(value)) return value;
    if (isInfinite(text)) infinite++;
    else if (!isMissing(text)) {
      const fault = !Number.isNaN(value)
        ? 'is too large a number'
        : looksNumeric(text)
          ? `is not written with a decimal ${mark}, as the other numbers are`
          : 'is not a number';
      throw new InputError(
        `${table.where(row, column)}: ${quoted(text)} ${fault}. Correct it, or leave the cell empty if the value is missing.`,
      );
    }
    return NaN;
  };

  rows.forEach((row, i) => {
    if (i % rowsPerReport === rowsPerReport - 1) {
      session.progress({ label: `Reading ${table.source}`, fraction: i / rows.length });
    }
    for (let j = 0; j < columns.length; j++) {
      values[i * rowStep + j * columnStep] =
        table.stored(row, columns[j], mark === 'point') ?? read(row, columns[j]);
    }
  });
  if (infinite > 0)
    session.warn(`${table.source}: ${plural(infinite, 'infinite value')} taken as missing.`);
  return values;
}

/** A column as a fact about the samples that lie in the given rows. */
export function columnAnnotation(
  table: Table,
  column: number,
  rows: readonly number[],
  session: Session,
): Annotation {
  const values = rows.map((row) => table.cell(row, column));
  return {
    name: table.header[column],
    values,
    where: (sample) => table.where(rows[sample], column),
    // Only a separator before three digits is in doubt; other times are read one by one.
    numbers: () =>
      values.some((text) => /\d[.,\s'’]\d{3}(?!\d)/.test(text)) &&
      values.every((text) => looksNumeric(text) || isMissing(text))
        ? readValues(table, { rows, columns: [column] }, session)
        : null,
  };
}
