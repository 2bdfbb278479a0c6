import { convert, onOneScale, parseTime } from '../../../../engine/samples/time.ts';
import type { Design, Sample } from '../../../../src-main/api/index.ts';

export const FIELDS = ['time', 'condition', 'replicate'] as const;
export type Field = (typeof FIELDS)[number];

export interface Entry {
  row: number;
  field: Field;
  text: string;
}

/** Rows of one column, both ends included. */
export interface Span {
  field: Field;
  first: number;
  last: number;
}

export const textOf = (sample: Sample, field: Field): string => String(sample[field] ?? '');

/** Enters text in cells. A time with a unit is converted; one that cannot be read is returned. */
export function enter(
  design: Design,
  entries: readonly Entry[],
): { design: Design; refused: Entry[] } {
  const samples = [...design.samples];
  const refused: Entry[] = [];
  const timeUnit =
    design.timeUnit ??
    onOneScale(
      entries.map(({ field, text }) => (field === 'time' ? parseTime(text) : null)),
      null,
    ).unit;
  const toTime = (text: string): number | null => {
    const time = parseTime(text);
    if (!time || time.kind === 'date') return null;
    return time.unit && timeUnit ? convert(time.value, time.unit, timeUnit) : time.value;
  };
  for (const entry of entries) {
    const { row, field } = entry;
    const text = entry.text.trim();
    const value = text === '' ? null : field === 'time' ? toTime(text) : text;
    if (value === null && text !== '') refused.push(entry);
    samples[row] = { ...samples[row], [field]: value };
  }
  return { design: { ...design, samples, timeUnit }, refused };
}

const rowsFrom = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at);

/** Copies the top cell through the selection or, from one cell, into the empty cells below it. */
export function fillDown(samples: readonly Sample[], { field, first, last }: Span): Entry[] {
  let end = last;
  if (first === last) while (samples[end + 1]?.[field] === null) end++;
  return rowsFrom(first + 1, end).map((row) => ({
    row,
    field,
    text: textOf(samples[first], field),
  }));
}

/**
 * Continues the step between two times: through a selection that starts with them, or else from
 * the filled cells at the cursor into the empty ones below.
 */
export function continueSteps(samples: readonly Sample[], { first, last }: Span): Entry[] {
  let [second, end] = [first + 1, last];
  if (last <= first + 1) {
    second = samples[first].time === null ? first - 1 : first;
    while (typeof samples[second + 1]?.time === 'number') second++;
    for (end = second; samples[end + 1]?.time === null;) end++;
  }
  const [from, to] = [samples[second - 1]?.time, samples[second]?.time];
  if (typeof from !== 'number' || typeof to !== 'number') return [];
  return rowsFrom(second + 1, end).map((row) => ({
    row,
    field: 'time',
    text: String(Number((to + (row - second) * (to - from)).toPrecision(12))),
  }));
}

/**
 * Cells copied from a spreadsheet, from the cursor on. Rows that start with sample names go to those
 * samples, a single row that is too long for the table runs down the column, and a header is skipped.
 */
export function pasted(samples: readonly Sample[], { field, first }: Span, text: string): Entry[] {
  let block = text
    .replace(/[\r\n]+$/, '')
    .split(/\r\n|\r|\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
  const fields = FIELDS.slice(FIELDS.indexOf(field));
  if (block.length === 1 && block[0].length > fields.length) block = block[0].map((cell) => [cell]);
  const rowOf = new Map(samples.map(({ name }, row) => [name, row]));
  const isNamed =
    block[0].length > 1 && block.filter(([name]) => rowOf.has(name)).length >= block.length / 2;
  const headed = block[0]
    .slice(Number(isNamed))
    .map((cell) => FIELDS.find((name) => cell.toLowerCase().startsWith(name) && !/\d/.test(cell)));
  const hasHeader = block.length > 1 && headed.some(Boolean);
  return block.slice(Number(hasHeader)).flatMap((cells, at) => {
    const row = isNamed ? rowOf.get(cells[0]) : first + at;
    if (row === undefined || row >= samples.length) return [];
    return cells.slice(Number(isNamed)).flatMap((cell, column) => {
      const target = (hasHeader ? headed : fields).at(column);
      return target ? { row, field: target, text: cell } : [];
    });
  });
}
