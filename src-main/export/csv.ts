import Papa from 'papaparse';
import type { Table } from '../../engine/table.ts';

/** What a spreadsheet would try to work out. A lone sign, or a signed number, is not. */
const FORMULA = /^(?![+-](\d+\.?\d*|\.\d+)?(e[+-]?\d+)?$|-Infinity$)\s*[=+\-@]/i;

function toField(cell: string | number): string | number {
  if (typeof cell === 'number') return Number.isNaN(cell) ? 'NA' : cell;
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

/**
 * Numbers keep every digit. Text stands as it is, but for an apostrophe before a would-be formula.
 * `SEPT1` and `1-Mar` get none: whatever stops Excel taking them for dates would rename them for R.
 */
export const toCsv = (table: Table): string =>
  `${Papa.unparse(
    table.map((row) => row.map(toField)),
    { newline: '\n' },
  )}\n`;
