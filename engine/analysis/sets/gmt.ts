import { InputError } from '../../errors.ts';

export interface GeneSet {
  readonly name: string;
  readonly members: readonly string[];
}

const LAYOUT =
  'Each line of a GMT file is a set’s name, a description and its genes, between tabs.';

const isNumber = (cell: string): boolean => /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(cell);

/** A table of values has a header, and below it numbers where a set would have its description. */
const isTableOfValues = (rows: string[][]): boolean =>
  rows.length > 1 &&
  rows.slice(1).every((row) => row.length === rows[1].length && isNumber(row.at(-1) ?? '')) &&
  rows[0].length <= rows[1].length &&
  !isNumber(rows[0].at(-1) ?? '');

/** Reads gene sets in the GMT format. `file` is its name, for messages. */
export function parseGmt(text: string, file: string): GeneSet[] {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line: index + 1, cells: line.split('\t').map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some(Boolean) && !cells[0].startsWith('#'));
  if (isTableOfValues(lines.map(({ cells }) => cells)))
    throw new InputError(`${file} looks like a table of values, not gene sets. ${LAYOUT}`);
  const lineOf = new Map<string, number>();
  const sets = lines.map(({ line, cells: [name, ...rest] }) => {
    const where = `${file}, line ${line}`;
    if (rest.length === 0) throw new InputError(`${where} has no tabs. ${LAYOUT}`);
    if (!name) throw new InputError(`${where}: the set has no name. ${LAYOUT}`);
    if (lineOf.has(name)) {
      throw new InputError(
        `${where}: the set "${name}" is already on line ${lineOf.get(name)}. Give each set its own name.`,
      );
    }
    lineOf.set(name, line);
    return { name, members: rest.slice(1).filter(Boolean) };
  });
  if (sets.every(({ members }) => members.length === 0))
    throw new InputError(`${file} lists no genes. ${LAYOUT}`);
  return sets;
}
