/** Cells of text as they lie in a file, before anything is known of headers or numbers. */
export interface Grid {
  /** For messages: the file, and its worksheet. */
  readonly source: string;
  readonly rows: number;
  /** Null for a worksheet. */
  readonly delimiter: string | null;
  width(row: number): number;
  /** Without quotes or surrounding space; empty past the row's end. */
  cell(row: number, column: number): string;
  /**
   * The value of a cell that can be had without reading its text: a stored number, or plain digits.
   * With `point`, the digits may have a sign and a decimal point.
   */
  stored?(row: number, column: number, point?: boolean): number | undefined;
  /** The line, counted from 1, on which the row starts. */
  line(row: number): number;
}

export function gridRow(grid: Grid, row: number): string[] {
  return Array.from({ length: grid.width(row) }, (_, column) => grid.cell(row, column));
}

/** The rows from `start` up to `end`, keeping their line numbers. */
export function sliceGrid(grid: Grid, start: number, end: number): Grid {
  return {
    source: grid.source,
    delimiter: grid.delimiter,
    rows: end - start,
    width: (row) => grid.width(row + start),
    cell: (row, column) => grid.cell(row + start, column),
    stored: grid.stored && ((row, column, point) => grid.stored?.(row + start, column, point)),
    line: (row) => grid.line(row + start),
  };
}
