import { numberRepeats, range, spread } from '../lists.ts';
import type { Grid } from './grid.ts';
import { isInfinite, isMissing, looksNumeric } from './numbers.ts';

export type ColumnKind = 'number' | 'text' | 'empty';

export interface Frame {
  /** As typed; empty where a column has no heading. */
  headings: string[];
  /** False when the file has no header row. */
  headed: boolean;
  /** The grid's rows and columns that make up the body. */
  rows: readonly number[];
  columns: readonly number[];
}

const PROFILE_ROWS = 400;

/** The body of a grid under its header, without titles, comments or empty rows and columns. */
export class Table {
  readonly source: string;
  readonly delimiter: string | null;
  readonly rows: number;
  readonly columns: number[];
  readonly headed: boolean;
  /** As typed. */
  readonly headings: string[];
  /** A name for every column, each different, by which the user can choose it. */
  readonly header: string[];
  /** A few stray words do not make a column text: they are errors, found when it is read. */
  readonly kinds: ColumnKind[];
  readonly #grid: Grid;
  readonly #frame: Frame;

  constructor(grid: Grid, frame: Frame) {
    this.#grid = grid;
    this.#frame = frame;
    this.source = grid.source;
    this.delimiter = grid.delimiter;
    this.rows = frame.rows.length;
    this.columns = range(frame.columns.length);
    this.headed = frame.headed;
    this.headings = frame.headings;
    this.header = numberRepeats(
      frame.headings.map((name, at) => name || `column ${frame.columns[at] + 1}`),
    );
    const rows = spread(
      this.rows,
      Math.max(20, Math.min(PROFILE_ROWS, Math.ceil(1e5 / this.columns.length))),
    );
    this.kinds = this.columns.map((column) => {
      const kind = this.#kind(column, rows);
      return kind === 'empty' ? this.#kind(column, range(this.rows)) : kind;
    });
  }

  #kind(column: number, rows: readonly number[]): ColumnKind {
    const texts = rows.map((row) => this.cell(row, column)).filter((text) => !isMissing(text));
    if (texts.length === 0) return 'empty';
    const numbers = texts.filter((text) => looksNumeric(text) || isInfinite(text)).length;
    return numbers >= texts.length / 4 ? 'number' : 'text';
  }

  cell(row: number, column: number): string {
    return this.#grid.cell(this.#frame.rows[row], this.#frame.columns[column]);
  }

  stored(row: number, column: number, point = false): number | undefined {
    return this.#grid.stored?.(this.#frame.rows[row], this.#frame.columns[column], point);
  }

  column(column: number): string[] {
    return this.#frame.rows.map((row) => this.#grid.cell(row, this.#frame.columns[column]));
  }

  /** The first cells of a column, for guessing. */
  head(column: number, count = PROFILE_ROWS): string[] {
    return range(Math.min(count, this.rows)).map((row) => this.cell(row, column));
  }

  line(row: number): number {
    return this.#grid.line(this.#frame.rows[row]);
  }

  /** `counts.csv, line 12, column 4 (wt_15)`. */
  where(row: number, column: number): string {
    const heading = this.headings[column] && ` (${this.headings[column]})`;
    const line = `${this.delimiter === null ? 'row' : 'line'} ${this.line(row)}`;
    return `${this.source}, ${line}, column ${this.#frame.columns[column] + 1}${heading}`;
  }
}
