/** Rows of cells, the first row naming the columns. NaN is a missing number. */
export type Table = (string | number)[][];
