/** The elements of an AnnData file, as its on-disk format describes them. */
import type { Dataset, Entity, Group } from 'h5wasm';
import { MAX_CELLS } from '../limits.ts';
import { range } from '../lists.ts';
import type { Annotation } from '../reading.ts';

const CHUNK = 2_000_000;
/** A group may link to itself. */
const MAX_DEPTH = 3;

type Numbers = ArrayLike<number | bigint>;

const typeOf = (entity: Entity | null): string => (entity && 'type' in entity ? entity.type : '');
const asGroup = (entity: Entity | null): Group | null =>
  typeOf(entity) === 'Group' ? (entity as Group) : null;
const asArray = (entity: Entity | null): Dataset | null =>
  typeOf(entity) === 'Dataset' ? (entity as Dataset) : null;
const attribute = (entity: Group | Dataset, name: string): unknown =>
  entity.attrs[name]?.json_value;

function has(group: Group | null, path: string): boolean {
  const [first, ...rest] = path.split('/');
  if (!group?.keys().includes(first)) return false;
  return rest.length === 0 || has(asGroup(group.get(first)), rest.join('/'));
}

function list(entity: Entity | null): unknown[] {
  const array = asArray(entity);
  if (!array || (array.shape?.[0] ?? 0) > MAX_CELLS / 10)
    throw new Error('an array is absent or far too long');
  return array.json_value as unknown[];
}

/** From anndata 0.14 on, a group may list its members' names and store the members by position. */
const numbered = (group: Group, names: string, prefix: string): [string, string][] =>
  list(group.get(names)).map((name, at) => [String(name), `${prefix}_${at}`]);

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
  const older = `__categories/${name}`;
  const categories = group
    ? readColumn(group, 'categories')
    : has(frame, older)
      ? readColumn(frame, older)
      : null;
  const values = list(group ? group.get('codes') : frame.get(name));
  return values.map((value) => (categories ? (categories[Number(value)] ?? '') : text(value)));
}

/** Each column's name, and the key that it is stored under. */
type Layout = { index: string | null; columns: [name: string, key: string][] };

/** Up to version 0.2 of the encoding, a column is stored under its name. */
function namedLayout(frame: Group): Layout {
  const index = String(attribute(frame, '_index') ?? '_index');
  const order = attribute(frame, 'column-order');
  const listed = Array.isArray(order) && order.length > 0 ? order.map(String) : frame.keys();
  // A name with a slash is a path through groups, so it is not among the frame's own keys.
  const names = listed.filter(
    (name) => name !== index && name !== '__categories' && has(frame, name),
  );
  return { index, columns: names.map((name) => [name, name]) };
}

function numberedLayout(frame: Group): Layout {
  const position = attribute(frame, 'df:index');
  const index = position === undefined ? null : `column_${Number(position)}`;
  const columns = numbered(frame, 'columns', 'column').filter(([, key]) => key !== index);
  return { index, columns };
}

export function readFrame(entity: Entity | null): { index: string[]; columns: Annotation[] } {
  const frame = asGroup(entity);
  if (!frame) throw new Error('it was written by anndata before version 0.7');
  const shape = attribute(frame, 'df:shape');
  const layout = Array.isArray(shape) ? numberedLayout(frame) : namedLayout(frame);
  const columns = layout.columns.map(([name, key]) => ({ name, values: readColumn(frame, key) }));
  const index = layout.index
    ? readColumn(frame, layout.index)
    : (columns[0]?.values ?? []).map((_, row) => String(row));
  const odd = columns.find(({ values }) => values.length !== index.length);
  if (odd) throw new Error(`its column "${odd.name}" does not have one value for each row`);
  return { index, columns };
}

/** The matrices in a mapping and in the groups below it: each one's name, and its path. */
function matricesIn(entity: Entity | null, name: string, path: string): [string, string][] {
  const group = asGroup(entity);
  if (!group) return asArray(entity)?.shape?.length === 2 ? [[name, path]] : [];
  if (group.keys().includes('indptr')) return [[name, path]];
  if (path.split('/').length > MAX_DEPTH) return [];
  const members =
    attribute(group, 'encoding-version') === '0.2.0' && group.keys().includes('keys')
      ? numbered(group, 'keys', 'item')
      : group.keys().map((key) => [key, key]);
  return members.flatMap(([member, key]) =>
    matricesIn(group.get(key), `${name}/${member}`, `${path}/${key}`),
  );
}

/** The paths of X, the layers and raw's X, by the names that a user knows them by. */
export function findMatrices(root: Group): Map<string, string> {
  return new Map(
    ['X', 'layers', 'raw/X'].flatMap((path) =>
      has(root, path) ? matricesIn(root.get(path), path, path) : [],
    ),
  );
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
  const format = String(attribute(sparse, 'encoding-type') ?? attribute(sparse, 'h5sparse_format'));
  if (!/^cs[rc]/.test(format)) throw new Error('its sparse matrix is neither CSR nor CSC');
  const byCell = format.startsWith('csr');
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
