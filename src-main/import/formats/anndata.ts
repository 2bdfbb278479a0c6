/** The elements of an AnnData file, as its on-disk format describes them. */
import type { Dataset, Entity, Group } from 'h5wasm';
import { MAX_CELLS } from '../limits.ts';
import { range } from '../lists.ts';
import type { Annotation } from '../reading.ts';

const CHUNK = 2_000_000;

type Numbers = ArrayLike<number | bigint>;

const typeOf = (entity: Entity | null): string => (entity && 'type' in entity ? entity.type : '');
export const asGroup = (entity: Entity | null): Group | null =>
  typeOf(entity) === 'Group' ? (entity as Group) : null;
const asArray = (entity: Entity | null): Dataset | null =>
  typeOf(entity) === 'Dataset' ? (entity as Dataset) : null;
const attribute = (entity: Group | Dataset, name: string): unknown =>
  entity.attrs[name]?.json_value;

function list(entity: Entity | null): unknown[] {
  const array = asArray(entity);
  if (!array || (array.shape?.[0] ?? 0) > MAX_CELLS / 10)
    throw new Error('an array is absent or far too long');
  return array.json_value as unknown[];
}

function text(value: unknown): string {
  // Single precision would otherwise turn 0.1 into 0.10000000149.
  if (typeof value !== 'number') return String(value ?? '');
  return Number.isNaN(value)
    ? ''
    : String(
        Number.isInteger(value) || Math.fround(value) !== value
          ? value
          : Number(value.toPrecision(7)),
      );
}

function readColumn(frame: Group, name: string): string[] {
  const group = asGroup(frame.get(name));
  if (group?.keys().includes('mask')) {
    const mask = list(group.get('mask'));
    return list(group.get('values')).map((value, at) => (mask[at] ? '' : text(value)));
  }
  const older = frame.keys().includes('__categories') ? asGroup(frame.get('__categories')) : null;
  const categories = group
    ? readColumn(group, 'categories')
    : older?.keys().includes(name)
      ? readColumn(older, name)
      : null;
  const values = list(group ? group.get('codes') : frame.get(name));
  return values.map((value) => (categories ? (categories[Number(value)] ?? '') : text(value)));
}

export function readFrame(entity: Entity | null): { index: string[]; columns: Annotation[] } {
  const frame = asGroup(entity);
  if (!frame) throw new Error('it was written by anndata before version 0.7');
  const indexName = String(attribute(frame, '_index') ?? '_index');
  const order = attribute(frame, 'column-order');
  const present = frame.keys().filter((name) => name !== indexName && name !== '__categories');
  const names =
    Array.isArray(order) && order.length > 0
      ? order.map(String).filter((name) => present.includes(name))
      : present;
  return {
    index: readColumn(frame, indexName),
    columns: names.map((name) => ({ name, values: readColumn(frame, name) })),
  };
}

/** The first stored values, for telling counts from logs. */
export function firstValues(matrix: Entity | null): number[] {
  const array = asArray(matrix) ?? asArray(asGroup(matrix)?.get('data') ?? null);
  const [length = 0, width] = array?.shape ?? [];
  if (!array || length === 0) return [];
  const count = width === undefined ? 5000 : Math.ceil(5000 / width);
  return Array.from(array.slice([[0, Math.min(length, count)]]) as Numbers, Number);
}

/** Visits every stored value of a dense, CSR or CSC matrix of cells by genes, a chunk at a time. */
export function eachValue(
  matrix: Entity | null,
  [cells, genes]: [number, number],
  visit: (cell: number, gene: number, value: number) => void,
  progress: (fraction: number) => void,
): void {
  const dense = asArray(matrix);
  const sparse = asGroup(matrix);
  const shape =
    dense?.shape ?? (sparse && (attribute(sparse, 'shape') ?? attribute(sparse, 'h5sparse_shape')));
  if (String(shape) !== String([cells, genes]))
    throw new Error('its matrix does not have one row for each cell and one column for each gene');
  if (dense) {
    const step = Math.ceil(CHUNK / genes);
    for (let start = 0; start < cells; start += step) {
      const values = dense.slice([[start, Math.min(cells, start + step)]]) as Numbers;
      for (let at = 0; at < values.length; at++)
        visit(start + Math.floor(at / genes), at % genes, Number(values[at]));
      progress(start / cells);
    }
  }
  if (!sparse) return;
  const byCell = String(
    attribute(sparse, 'encoding-type') ?? attribute(sparse, 'h5sparse_format'),
  ).startsWith('csr');
  const pointers = list(sparse.get('indptr')).map(Number);
  const [data, indices] = ['data', 'indices'].map((name) => asArray(sparse.get(name)));
  const total = pointers[pointers.length - 1];
  if (
    !data ||
    !indices ||
    pointers.length !== (byCell ? cells : genes) + 1 ||
    total > (data.shape?.[0] ?? 0)
  )
    throw new Error('its sparse matrix is incomplete');
  if (pointers.some((pointer, at) => (at === 0 ? pointer !== 0 : pointer < pointers[at - 1])))
    throw new Error('its sparse matrix is out of order');
  let major = 0;
  for (const start of range(Math.ceil(total / CHUNK)).map((chunk) => chunk * CHUNK)) {
    const [values, minors] = [data, indices].map(
      (array) => array.slice([[start, Math.min(total, start + CHUNK)]]) as Numbers,
    );
    for (let at = 0; at < values.length; at++) {
      while (pointers[major + 1] <= start + at) major++;
      const minor = Number(minors[at]);
      if (!(minor >= 0 && minor < (byCell ? genes : cells)))
        throw new Error('its sparse matrix points outside itself');
      visit(byCell ? major : minor, byCell ? minor : major, Number(values[at]));
    }
    progress(start / total);
  }
}
