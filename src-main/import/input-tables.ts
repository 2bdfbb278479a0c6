import Papa from 'papaparse';
import { InputError } from '../../engine/errors.ts';
import type { InputChange, InputsSpec } from '../../engine/model/inputs.ts';
import { parseNumber } from './table/numbers.ts';
import { listNames } from '../../engine/words.ts';

export interface InputFile {
  /** With its folders. */
  name: string;
  text: string;
}

export type InputTable = Required<Pick<InputsSpec, 'names' | 'changes'>>;

const HEADINGS = {
  time: /^(time|from|start)$/i,
  until: /^(until|end)$/i,
  series: /^(series|condition)$/i,
};

/**
 * Reads tables of inputs. One with headings has `time` (when a row's levels begin) or `until` (when they
 * end), an optional `series` or `condition`, and a column for each input. One without has the levels and
 * then `until`. A table that does not say whose it is belongs to the series or condition, among `groups`,
 * that its file or folder is named after; a lone one may be everybody's.
 */
export function readInputTables(
  files: readonly InputFile[],
  groups: readonly string[],
): InputTable {
  const tables = files.map((file) => {
    const table = readTable(file);
    if (table.changes.some(({ series }) => series !== undefined)) return table;
    const parts = file.name.replace(/\.[^./\\]*$/, '').split(/[/\\]/);
    const series = parts.slice(-2).findLast((part) => groups.includes(part));
    if (series !== undefined) {
      return { ...table, changes: table.changes.map((change) => ({ series, ...change })) };
    }
    if (files.length === 1) return table;
    throw new InputError(
      `${file.name} does not say which series it is for. Add a "series" column, or name the file or its folder after one of ${listNames(groups)}.`,
    );
  });
  const { names } = tables[0];
  const odd = tables.findIndex((table) => table.names.join('\n') !== names.join('\n'));
  if (odd >= 0) {
    throw new InputError(
      `${files[odd].name} has the inputs ${listNames(tables[odd].names)}, but ${files[0].name} has ${listNames(names)}.`,
    );
  }
  return { names, changes: tables.flatMap(({ changes }) => changes) };
}

function readTable({ name, text }: InputFile): InputTable {
  const { data, meta } = Papa.parse<string[]>(text.replace(/\r\n?/g, '\n').trim(), {
    delimiter: ['\t', ';'].find((delimiter) => text.includes(delimiter)) ?? ',',
    skipEmptyLines: 'greedy',
    transform: (cell) => cell.trim(),
  });
  const mark = meta.delimiter === ';' && text.includes(',') ? 'comma' : 'point';
  const [first = []] = data;
  const headed = first.some((cell) => Number.isNaN(parseNumber(cell, mark)));
  const headings = headed
    ? first
    : first.map((_, at) => (at === first.length - 1 ? 'until' : `input ${at + 1}`));
  const [time, until, series] = Object.values(HEADINGS).map((pattern) =>
    headings.findIndex((heading) => pattern.test(heading)),
  );
  const inputs = [...headings.keys()].filter((column) => ![time, until, series].includes(column));
  const rows = data.slice(Number(headed));
  if (time >= 0 === until >= 0 || inputs.length === 0 || rows.length === 0) {
    throw new InputError(
      `${name} is not a table of inputs. It needs a column "time" or else "until", a column for each input, and at least one row.`,
    );
  }

  const ends = new Map<string, number>();
  const changes = rows.map((cells, row): InputChange => {
    const where = `Row ${row + 1 + Number(headed)} of ${name}`;
    if (cells.length !== headings.length) {
      throw new InputError(`${where} has ${cells.length} cells, not ${headings.length}.`);
    }
    const number = (column: number): number => {
      const value = parseNumber(cells[column], mark);
      if (Number.isFinite(value)) return value;
      throw new InputError(
        `${where} has "${cells[column]}" for ${headings[column]}, not a number.`,
      );
    };
    const owner = cells[series] ?? '';
    const from = time >= 0 ? number(time) : ends.get(owner);
    if (until >= 0) {
      if (from !== undefined && number(until) <= from) {
        throw new InputError(`${where} ends at ${number(until)}, no later than the row before it.`);
      }
      ends.set(owner, number(until));
    }
    return {
      ...(owner !== '' && { series: owner }),
      ...(from !== undefined && { time: from }),
      levels: inputs.map(number),
    };
  });
  return { names: inputs.map((column) => headings[column]), changes };
}
