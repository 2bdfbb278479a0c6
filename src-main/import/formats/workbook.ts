import type { CellObject, WorkBook } from '@e965/xlsx';
import { InputError } from '../../../engine/errors.ts';
import type { SourceFile } from '../dataset.ts';
import { checkCells } from '../limits.ts';
import { best } from '../lists.ts';
import { findName } from '../session.ts';
import type { Session } from '../session.ts';
import type { Grid } from '../table/grid.ts';
import { startsWith } from '../table/unpack.ts';

type Xlsx = typeof import('@e965/xlsx');

const DESCRIBES_SAMPLES = /sample|meta|design|pheno|col ?_?data/i;
const NOT_DATA =
  /read ?me|legend|notes?$|about|info|content|index|descri|summary|(^|[^a-z])(sd|std|sem?|err(or)?s?)($|[^a-z])/i;

export function isWorkbook({ bytes }: SourceFile): boolean {
  return startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, '\xd0\xcf\x11\xe0');
}

/** Worked out from the cell's serial number, so that no time zone comes into it. */
function dateText({ SSF }: Xlsx, serial: number, format: string, date1904: boolean): string {
  const fields = format.replace(/"[^"]*"|\[[^\]hms]*\]|\[\$[^\]]*\]/gi, '');
  if (!/[dy]/i.test(fields)) return SSF.format('[h]:mm:ss', serial) as string;
  // A gene that became a date is shown as the spreadsheet shows it, to be recognised.
  const shown = /mmm/i.test(fields) && !(/y/i.test(fields) && /d/i.test(fields));
  return SSF.format(
    shown ? fields : serial % 1 === 0 ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss',
    serial,
    { date1904 },
  ) as string;
}

function toGrid(xlsx: Xlsx, source: string, book: WorkBook, name: string): Grid {
  const data = (book.Sheets[name]?.['!data'] ?? []) as (CellObject | undefined)[][];
  const lines: number[] = [];
  data.forEach((_, row) => lines.push(row));
  const width = lines.reduce((widest, row) => Math.max(widest, data[row].length), 0);
  checkCells(source, lines.length * width);
  const dateFormats = new Map<string, boolean>();
  const isDate = ({ z = '' }: CellObject): boolean => {
    if (!dateFormats.has(`${z}`)) dateFormats.set(`${z}`, xlsx.SSF.is_date(`${z}`) as boolean);
    return dateFormats.get(`${z}`) === true;
  };
  return {
    source,
    delimiter: null,
    rows: lines.length,
    width: () => width,
    line: (row) => lines[row] + 1,
    stored(row, column) {
      const cell = data[lines[row]]?.[column];
      return cell?.t === 'n' &&
        typeof cell.v === 'number' &&
        Number.isFinite(cell.v) &&
        !isDate(cell)
        ? cell.v
        : undefined;
    },
    cell(row, column) {
      const cell = data[lines[row]]?.[column];
      if (cell?.t === 'e') return '#N/A';
      if (cell?.v === undefined) return '';
      if (typeof cell.v !== 'number') return String(cell.v).trim();
      if (isDate(cell))
        return dateText(xlsx, cell.v, `${cell.z}`, book.Workbook?.WBProps?.date1904 ?? false);
      return /^00+$/.test(`${cell.z}`)
        ? String(cell.v).padStart(`${cell.z}`.length, '0')
        : String(cell.v);
    },
  };
}

/** The chosen worksheet and, where another describes the samples, that one too. */
export async function openWorkbook(
  file: SourceFile,
  session: Session,
  isOnlyWorkbook: boolean,
): Promise<Grid[]> {
  const xlsx = await import('@e965/xlsx');
  const parse = (options: object): WorkBook => {
    try {
      return xlsx.read(file.bytes, {
        dense: true,
        cellNF: true,
        cellText: false,
        cellHTML: false,
        cellFormula: false,
        ...options,
      });
    } catch (cause) {
      throw new InputError(
        `${file.name} is not a workbook that can be read. If it has a password, save a copy without.`,
        { cause },
      );
    }
  };
  const glance = parse({ sheetRows: 30 });
  const names = glance.SheetNames.filter((name) => glance.Sheets[name]?.['!ref']);
  if (names.length === 0) throw new InputError(`${file.name} is empty.`);
  const numbers = (name: string): number =>
    ((glance.Sheets[name]['!data'] ?? []) as CellObject[][])
      .flat()
      .filter((cell) => cell?.t === 'n').length;
  const merit = (name: string): number =>
    file.name === session.options.sampleSheet
      ? Number(DESCRIBES_SAMPLES.test(name))
      : 4 * Number(numbers(name) > 3) +
        Number(/count/i.test(name)) +
        Number(/rna|expr|tpm|[rf]pkm/i.test(name)) -
        2 * Number(NOT_DATA.test(name) || DESCRIBES_SAMPLES.test(name));
  const guess = best(names, merit) ?? names[0];
  const { worksheet, sampleSheet } = session.options;
  const isChoice =
    file.name !== sampleSheet &&
    (worksheet === undefined
      ? names.length > 1
      : isOnlyWorkbook || findName(names, worksheet) !== undefined);
  const chosen = isChoice ? session.choose('worksheet', 'Worksheet', names, guess) : guess;
  const wanted = [
    chosen,
    ...names.filter((name) => name !== chosen && DESCRIBES_SAMPLES.test(name)).slice(0, 1),
  ];
  if (isChoice && names.length > wanted.length && !worksheet) {
    session.warn(`${file.name} has ${names.length} worksheets, and "${chosen}" was read.`);
  }
  const book = parse({ sheets: wanted });
  return wanted.map((name) =>
    toGrid(xlsx, names.length > 1 ? `${file.name} [${name}]` : file.name, book, name),
  );
}
