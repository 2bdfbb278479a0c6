import * as XLSX from '@e965/xlsx';
import h5, { type Group } from 'h5wasm';

export function workbook(
  sheets: Record<string, unknown[][]>,
  bookType: XLSX.BookType = 'xlsx',
): Uint8Array {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return XLSX.write(book, { type: 'buffer', bookType });
}

interface AnnData {
  /** By path, cells × genes. */
  matrices: Record<string, number[][]>;
  storage: 'dense' | 'csr' | 'csc';
  obs: Record<string, (string | null)[] | number[]>;
  genes: string[];
}

export function writeMatrix(
  parent: Group,
  name: string,
  rows: number[][],
  storage: AnnData['storage'],
) {
  const shape = [rows.length, rows[0].length];
  if (storage === 'dense')
    return void parent.create_dataset({ name, data: Float32Array.from(rows.flat()), shape });
  const lines = storage === 'csr' ? rows : rows[0].map((_, gene) => rows.map((row) => row[gene]));
  const indices = lines.map((line) => line.flatMap((value, at) => (value === 0 ? [] : at)));
  const group = parent.create_group(name);
  group.create_attribute('encoding-type', `${storage}_matrix`);
  group.create_attribute('shape', BigInt64Array.from(shape, BigInt));
  group.create_dataset({ name: 'data', data: Float32Array.from(lines.flat().filter(Boolean)) });
  group.create_dataset({ name: 'indices', data: Int32Array.from(indices.flat()) });
  group.create_dataset({
    name: 'indptr',
    data: BigInt64Array.from([...lines, []], (_, at) => BigInt(indices.slice(0, at).flat().length)),
  });
}

export async function h5ad(
  { matrices, storage, obs, genes }: AnnData,
  amend?: (file: Group) => void,
): Promise<Uint8Array> {
  const { FS } = await h5.ready;
  const file = new h5.File('/written.h5ad', 'w');
  const layers = file.create_group('layers');
  for (const [name, rows] of Object.entries(matrices))
    writeMatrix(name === 'X' ? file : layers, name, rows, storage);
  const frame = (name: string, index: string[]) => {
    const group = file.create_group(name);
    group.create_attribute('_index', '_index');
    group.create_dataset({ name: '_index', data: index });
    return group;
  };
  frame('var', genes);
  const cells = frame(
    'obs',
    matrices.X.map((_, cell) => `cell${cell}`),
  );
  for (const [name, values] of Object.entries(obs)) {
    if (typeof values[0] === 'number') {
      cells.create_dataset({ name, data: Float32Array.from(values as number[]) });
      continue;
    }
    const categories = [...new Set(values as string[])].filter(Boolean);
    const group = cells.create_group(name);
    group.create_dataset({ name: 'categories', data: categories });
    group.create_dataset({
      name: 'codes',
      data: Int8Array.from(values as string[], (value) => categories.indexOf(value)),
    });
  }
  amend?.(file);
  file.close();
  return FS.readFile('/written.h5ad');
}
