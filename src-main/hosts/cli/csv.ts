import Papa from 'papaparse';

export type Table = (string | number)[][];

/** Numbers keep every digit. */
export const toCsv = (table: Table): string => `${Papa.unparse(table, { newline: '\n' })}\n`;
