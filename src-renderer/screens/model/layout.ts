import type { Structure } from '../../../src-main/api/index.ts';
import { infoOf, labelOf, stateNames, type ShownParameter } from '../../components/parameters.ts';

export interface Sizes {
  latent: number;
  genes: readonly string[];
}

/** The grid in which a parameter is edited. A diagonal is one column, a scalar one cell. */
export interface Layout {
  label: string;
  rows: readonly string[];
  columns: readonly string[];
  rowsAreGenes: boolean;
  symmetric: boolean;
  /** A model file can hold single entries of a covariance only when it is diagonal. */
  lockable: boolean;
  /** Where a cell is kept in a draft. */
  key(row: number, column: number): string;
  /** The value of a cell that has been left empty. */
  fallback(row: number, column: number): number;
}

/** Independent states that decay slowly, each read by one gene. */
const DIAGONAL_FALLBACK = { A: -0.1, Qc: 1, H: 1, d: 0, R: 1, mu0: 0, P0: 1 };

export function layoutOf(name: ShownParameter, structure: Structure, sizes: Sizes): Layout {
  const info = infoOf(name);
  const names = { states: stateNames(sizes.latent), genes: sizes.genes };
  const rows = names[info.rows];
  const common = { label: labelOf(name), rows, rowsAreGenes: info.rows === 'genes' };
  const diagonal = DIAGONAL_FALLBACK[name];
  if (info.columns && (!info.covariance || structure === 'full')) {
    const columns = names[info.columns];
    return {
      ...common,
      columns,
      symmetric: !!info.covariance,
      lockable: !info.covariance,
      key: (row, column) => `${rows[row]}\t${columns[column]}`,
      fallback: (row, column) => (row === column ? diagonal : 0),
    };
  }
  const column: Layout = {
    ...common,
    columns: [info.covariance ? 'Variance' : 'Value'],
    symmetric: false,
    lockable: true,
    key: (row) => `${rows[row]}\t${rows[row]}`,
    fallback: () => diagonal,
  };
  if (structure !== 'scalar') return column;
  return {
    ...column,
    rows: [`All ${info.rows}`],
    rowsAreGenes: false,
    lockable: false,
    key: () => 'all',
  };
}

export const mapCells = <Cell>(
  layout: Layout,
  cell: (row: number, column: number) => Cell,
): Cell[][] => layout.rows.map((_, row) => layout.columns.map((_, column) => cell(row, column)));

export const cellName = ({ rows, columns }: Layout, row: number, column: number): string =>
  `${rows[row]}, ${columns[column]}`;

/** NaN unless the text is one plain, finite number. "1,5" is refused: it has two readings. */
export function parseEntry(text: string): number {
  const plain = text.trim().replaceAll('−', '-');
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

export const notANumber = (text: string): string =>
  `"${text}", which is not a number.${/\d,\d/.test(text) ? ' Write numbers without commas, and decimals with a point.' : ''}`;
