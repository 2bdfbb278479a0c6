import h5, { type Group } from 'h5wasm';
import { expect, test } from 'vitest';
import { h5ad, writeMatrix } from './binary-files.ts';
import { read } from './support.ts';

const counts = [
  [1, 0],
  [2, 3],
  [4, 5],
];
const sample = ['s1', 's1', 's2'];
const cells = (amend?: (file: Group) => void, X = counts) =>
  h5ad({ matrices: { X }, storage: 'csr', obs: { sample }, genes: ['a', 'b'] }, amend);
const obs = (file: Group) => file.get('obs') as Group;

function nullable(parent: Group, name: string, data: Int32Array | string[], mask: number[]) {
  const group = parent.create_group(name);
  group.create_dataset({ name: 'values', data });
  group.create_dataset({ name: 'mask', data: Int8Array.from(mask) });
}

async function hdf5(write: (file: Group) => void) {
  const { FS } = await h5.ready;
  const file = new h5.File('/bare.h5', 'w');
  write(file);
  file.close();
  return FS.readFile('/bare.h5');
}

test('a masked value is unknown, whatever is stored under it', async () => {
  const file = await cells((root) => {
    nullable(obs(root), 'hours', Int32Array.of(6, 6, 1), [0, 0, 1]);
    nullable(obs(root), 'condition', ['wt', 'wt', 'ko'], [0, 0, 1]);
  });
  expect(await read(file, { conditionColumn: 'condition' })).toMatchObject({
    times: [6, null],
    conditions: ['wt', null],
  });
});

test('numeric categories are read by value and not by code, also as anndata 0.7 keeps them', async () => {
  const [codes, categories] = [Int8Array.of(1, 1, 0), BigInt64Array.of(6n, 24n)];
  const current = await cells((root) => {
    const group = obs(root).create_group('hours');
    group.create_dataset({ name: 'codes', data: codes });
    group.create_dataset({ name: 'categories', data: categories });
  });
  const older = await cells((root) => {
    obs(root).create_dataset({ name: 'hours', data: codes });
    obs(root).create_group('__categories').create_dataset({ name: 'hours', data: categories });
  });
  for (const file of [current, older]) expect((await read(file)).times).toEqual([24, 6]);
});

test('counts in raw are read with the genes of raw, under an index of any name', async () => {
  const file = await cells(
    (root) => {
      const raw = root.create_group('raw');
      writeMatrix(
        raw,
        'X',
        counts.map((row) => [9, ...row]),
        'csc',
      );
      const genes = raw.create_group('var');
      genes.create_attribute('_index', 'gene_ids');
      nullable(genes, 'gene_ids', ['z', 'a', 'b'], [0, 0, 0]);
    },
    counts.map((row) => row.map(Math.log1p)),
  );
  expect(await read(file)).toMatchObject({
    genes: ['z', 'a', 'b'],
    rows: [
      [18, 9],
      [3, 4],
      [3, 5],
    ],
  });
});

test('logs are not summed as counts because the first cell is empty', async () => {
  const genes = Array.from({ length: 5000 }, (_, at) => `g${at}`);
  const X = [0, 0.5, 1.5].map((value) => genes.map(() => value));
  const result = await read(
    await h5ad({ matrices: { X }, storage: 'dense', obs: { sample }, genes }),
  );
  expect(result.rows[0]).toEqual([0.25, 1.5]);
  expect(result.valueKind).not.toBe('counts');
});

test.each<[RegExp, (file: Group) => void]>([
  [/not AnnData/, (file) => file.create_group('matrix')],
  [/no matrix of values/, (file) => ['obs', 'var'].map((name) => file.create_group(name))],
  [
    /before version 0.7/,
    (file) => ['obs', 'var', 'X'].map((name) => file.create_dataset({ name, data: [1, 2] })),
  ],
])('an HDF5 file is refused as %s', async (message, write) => {
  await expect(read(await hdf5(write))).rejects.toThrow(message);
});

test.each<[RegExp, number[], number[], number[]]>([
  [/one row for each cell/, [2, 3], [0, 1, 1], [0]],
  [/is incomplete/, [3, 2], [0, 1], [0]],
  [/points outside itself/, [3, 2], [0, 1, 1, 1], [2]],
  [/out of order/, [3, 2], [0, 1, 0, 1], [0]],
])('a sparse matrix is refused as %s', async (message, shape, indptr, indices) => {
  const file = await cells((root) => {
    const group = (root.get('layers') as Group).create_group('counts');
    group.create_attribute('encoding-type', 'csr_matrix');
    group.create_attribute('shape', Int32Array.from(shape));
    for (const [name, data] of Object.entries({ indptr, indices, data: [1] }))
      group.create_dataset({ name, data: Int32Array.from(data) });
  });
  await expect(read(file)).rejects.toThrow(message);
});
