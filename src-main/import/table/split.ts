import { checkCells, MAX_CELLS } from '../limits.ts';
import { best, commonest, range, share } from '../lists.ts';
import { gridRow, sliceGrid } from './grid.ts';
import type { Grid } from './grid.ts';
import { looksNumeric, plainDecimal, plainInteger } from './numbers.ts';

const [LF, CR, SPACE, QUOTE] = [10, 13, 32, 34];

class Offsets {
  data: Uint32Array;
  length = 0;

  constructor(room = 1024) {
    this.data = new Uint32Array(room);
  }

  push(value: number): void {
    if (this.length === this.data.length) {
      const larger = new Uint32Array(Math.min(this.length * 2, MAX_CELLS + 2));
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = value;
  }
}

/** Just past the quote that closes the cell opened at `open`; -1 when that quote is only a letter. */
function closingQuote(text: string, open: number, delimiter: number): number {
  for (let at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let next = at + 1;
    if (text.charCodeAt(next) === QUOTE && text[at - 1] !== '\\') {
      at++;
      continue;
    }
    while (delimiter !== SPACE && text.charCodeAt(next) === SPACE) next++;
    const code = text.charCodeAt(next);
    if (next >= text.length || code === delimiter || code === LF || code === CR) return at + 1;
    // R's write.table escapes a quote with a backslash.
    if (text[at - 1] !== '\\') return -1;
  }
  return -1;
}

function unquote(raw: string): string {
  const text = raw.trim();
  if (text.length < 2 || text.charCodeAt(text.length - 1) !== QUOTE) return text;
  // ="0012" is how exporters keep a spreadsheet from changing an id.
  const start = text.charCodeAt(0) === QUOTE ? 1 : text.startsWith('="') ? 2 : 0;
  return start === 0
    ? text
    : text
        .slice(start, -1)
        .replace(/["\\]"/g, '"')
        .trim();
}

/**
 * Splits delimited text, keeping only where each cell ends. A general CSV parser makes a string of
 * every cell, which for a large count table takes several times the memory.
 */
export function splitText(source: string, text: string, delimiter: string): Grid {
  const separator = delimiter.charCodeAt(0);
  // Room that is never written to costs no memory, whereas growing copies.
  const ends = new Offsets(Math.min(1024 + (text.length >>> 1), MAX_CELLS + 2));
  const [firstCells, starts, lines] = range(3).map(() => new Offsets());
  // A native search passes over long cells several times faster than a loop does.
  const find = (mark: string, from: number): number => {
    const found = text.indexOf(mark, from);
    return found < 0 ? text.length : found;
  };
  let [nextSeparator, nextLf, nextCr] = [-1, -1, -1];
  let line = 1;
  for (let at = 0; at < text.length; line++) {
    const [rowStart, firstCell, rowLine] = [at, ends.length, line];
    let code: number;
    do {
      while (text.charCodeAt(at) === SPACE) at++;
      const cellStart = at;
      if (text.charCodeAt(at) === QUOTE) {
        at = Math.max(at, closingQuote(text, at, separator));
        for (let inside = cellStart; inside < at; inside++)
          if (text.charCodeAt(inside) === LF) line++;
      }
      if (nextSeparator < at) nextSeparator = find(delimiter, at);
      if (nextLf < at) nextLf = find('\n', at);
      if (nextCr < at) nextCr = find('\r', at);
      at = Math.min(nextSeparator, nextLf, nextCr);
      code = at < text.length ? text.charCodeAt(at) : LF;
      const isPadding =
        at === cellStart &&
        (separator === SPACE || (ends.length === firstCell && code !== separator));
      if (!isPadding) ends.push(at);
      if (ends.length > MAX_CELLS) checkCells(source, ends.length);
      at++;
    } while (code === separator);
    if (code === CR && text.charCodeAt(at) === LF) at++;
    if (ends.length === firstCell) continue;
    firstCells.push(firstCell);
    starts.push(rowStart);
    lines.push(rowLine);
  }
  firstCells.push(ends.length);
  const [end, first, start] = [ends.data, firstCells.data, starts.data];
  return {
    source,
    delimiter,
    rows: starts.length,
    width: (row) => first[row + 1] - first[row],
    line: (row) => lines.data[row],
    stored(row, column, point) {
      const index = first[row] + column;
      if (index >= first[row + 1]) return undefined;
      const from = column === 0 ? start[row] : end[index - 1] + 1;
      if (point) return plainDecimal(text, from, end[index]);
      const value = plainInteger(text, from, end[index]);
      return value < 0 ? undefined : value;
    },
    cell(row, column) {
      const index = first[row] + column;
      if (column < 0 || index >= first[row + 1]) return '';
      return unquote(text.slice(column === 0 ? start[row] : end[index - 1] + 1, end[index]));
    },
  };
}

const SAMPLE_CHARACTERS = 1_000_000;
const SAMPLE_LINES = 100;

function trial(sample: string, delimiter: string): { divided: number; score: number } {
  const grid = splitText('', sample, delimiter);
  const rows = range(grid.rows).map((row) => gridRow(grid, row));
  const width = commonest(rows.map((row) => row.length)) ?? 0;
  const divided = share(rows, (row) => row.length > 1);
  const even = share(rows, (row) => row.length === width && width > 1);
  // Only the right delimiter leaves whole numbers: `a;1,5;2,5` splits evenly on commas too.
  const numeric = share(
    rows.flatMap((row) => row.slice(0, 50)),
    looksNumeric,
  );
  return { divided, score: divided && divided + even + numeric + 0.1 * (1 - 1 / width) };
}

function guessDelimiter(text: string): string {
  const lines = text.slice(0, SAMPLE_CHARACTERS).split(/[\r\n]+/, 20 * SAMPLE_LINES);
  const content = lines.filter((line) => /^\s*[^\s#!^]/.test(line));
  const sample = (content.length > 1 ? content : lines).slice(0, SAMPLE_LINES).join('\n');
  const trials = ['\t', ';', ',', '|', ' '].map((delimiter) => ({
    delimiter,
    ...trial(sample, delimiter),
  }));
  if (trials[0].divided > 0.5) return '\t';
  // Bars and spaces also occur inside names, so they must do clearly better than the usual two.
  const handicap = (delimiter: string): number =>
    ({ ';': 0, ',': 0.05, '|': 0.3 })[delimiter] ?? 0.6;
  return (
    best(
      trials.filter(({ score }) => score > 0),
      ({ delimiter, score }) => score - handicap(delimiter),
    )?.delimiter ?? ','
  );
}

export function textGrid(source: string, text: string): Grid {
  const declared = /^"?sep=(.)"?[,;\t]*[\r\n]/.exec(text.slice(0, 2000));
  if (!declared) return splitText(source, text, guessDelimiter(text));
  const grid = splitText(source, text, declared[1]);
  return sliceGrid(grid, 1, grid.rows);
}
