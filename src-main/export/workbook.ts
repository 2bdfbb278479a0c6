import type { CellObject, WorkSheet } from '@e965/xlsx';
import { InputError } from '../../engine/errors.ts';
import type { Table } from '../../engine/table.ts';

const MOST = { rows: 1_048_576, columns: 16_384 };
const WIDEST_COLUMN = 40;

export const fitsWorksheet = (table: Table): boolean =>
  table.length <= MOST.rows && table[0].length <= MOST.columns;

/** Text is also formatted as text, so that it stays so when it is edited. */
function toCell(cell: string | number): CellObject | undefined {
  if (cell === '' || Number.isNaN(cell)) return undefined;
  return Number.isFinite(cell) ? { t: 'n', v: cell } : { t: 's', v: String(cell), z: '@' };
}

function columnWidths(table: Table): WorkSheet['!cols'] {
  const top = table.slice(0, 200);
  return table[0].map((_, column) => {
    const lengths = top.map((row) => (typeof row[column] === 'string' ? row[column].length : 0));
    return { wch: Math.min(WIDEST_COLUMN, Math.max(10, ...lengths) + 2) };
  });
}

/** One worksheet for each table. No cell is ever a formula or a date. */
export async function toWorkbook(tables: Record<string, Table>): Promise<Uint8Array> {
  const { utils, write } = await import('@e965/xlsx');
  const book = utils.book_new();
  for (const [name, table] of Object.entries(tables)) {
    if (!fitsWorksheet(table)) {
      throw new InputError(
        `The table "${name}" is larger than a worksheet can be. Save it as CSV.`,
      );
    }
    const end = { r: table.length - 1, c: table[0].length - 1 };
    const sheet: WorkSheet = {
      '!ref': utils.encode_range({ r: 0, c: 0 }, end),
      '!data': table.map((row) => row.map(toCell)) as CellObject[][],
      '!cols': columnWidths(table),
    };
    utils.book_append_sheet(book, sheet, name);
  }
  const options = { type: 'array', bookType: 'xlsx', bookSST: true, compression: true } as const;
  return new Uint8Array(write(book, options) as ArrayBuffer);
}
