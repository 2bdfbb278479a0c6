import { InputError } from '../../../engine/errors.ts';
import type { InputTable } from '../../../src-main/api/index.ts';
import type { InputDraft } from './draft.ts';
import { notANumber, parseEntry } from './layout.ts';

export const toInputDraft = ({ names, changes }: InputTable): InputDraft => ({
  names,
  rows: changes.map(({ series = '', time, levels }) => ({
    series,
    time: String(time ?? ''),
    levels: levels.map(String),
  })),
});

/** An empty time is the start. Throws when a cell is not a number. */
export function fromInputDraft({ names, rows }: InputDraft): InputTable {
  const changes = rows.map(({ series, time, levels }, row) => {
    const read = (text: string, column: string): number => {
      const value = parseEntry(text);
      if (!Number.isNaN(value)) return value;
      throw new InputError(`In row ${row + 1} of the inputs, ${column} is ${notANumber(text)}`);
    };
    return {
      ...(series !== '' && { series }),
      ...(time.trim() !== '' && { time: read(time, 'the time') }),
      levels: levels.map((level, input) => read(level, names[input])),
    };
  });
  return { names, changes };
}
