import h5, { type Group } from 'h5wasm';
import { expect, test } from 'vitest';
import { h5ad, writeMatrix } from './binary-files.ts';
import { read } from './support.ts';

const counts = [
  [1, 0],
  [2, 3],
  [4, 5],
];
const logs = counts.map((row) => row.map(Math.log1p));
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
  const file = await cells((root) => {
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
  }, logs);
  expect(await read(file)).toMatchObject({
    genes: ['z', 'a', 'b'],
    rows: [
      [18, 9],
      [3, 4],
      [3, 5],
    ],
  });
});

const few = counts.map((row) => row.map((count) => count % 2));

test.each<[string, Record<string, number[][]>]>([
  ['X', { X: logs, ambiguous: few, spliced: few, unspliced: few }],
  ['X', { X: logs, detected: few }],
  ['X', { X: counts, new_counts: few }],
  ['layers/total', { X: logs, new: few, total: counts }],
  ['layers/counts', { X: few, corrected_counts: few, counts }],
])('%s is read, and no mask or single kind of read is taken for counts', async (name, matrices) => {
  const file = await h5ad({ matrices, storage: 'csr', obs: { sample }, genes: ['a', 'b'] });
  const { rows, said } = await read(file);
  expect(rows[1][1]).toBeCloseTo(matrices[name.replace('layers/', '')][2][1]);
  expect(said).toContain(`Values are from ${name}, not `);
});

test('a column and a layer with a slash in their names are found', async () => {
  const file = await cells((root) => {
    obs(root).create_attribute('column-order', ['sample', 'time/h']);
    const time = obs(root).create_group('time');
    time.create_dataset({ name: 'h', data: Int32Array.of(6, 6, 24) });
    writeMatrix((root.get('layers') as Group).create_group('counts'), 'cell', counts, 'csr');
  }, logs);
  const { times, rows } = await read(file);
  expect([times, rows[0]]).toEqual([
    [6, 24],
    [3, 4],
  ]);
});

test('columns and layers that are stored by position are read by name', async () => {
  function frame(file: Group, name: string, columns: Record<string, string[]>) {
    const group = file.create_group(name);
    const values = Object.values(columns);
    group.create_attribute('df:shape', Int32Array.of(values[0].length, values.length));
    if ('' in columns) group.create_attribute('df:index', 0);
    group.create_dataset({ name: 'columns', data: Object.keys(columns) });
    values.forEach((data, at) => group.create_dataset({ name: `column_${at}`, data }));
  }
  const file = await hdf5((root) => {
    frame(root, 'obs', { sample, hours: ['6', '6', '24'] });
    frame(root, 'var', { '': ['a', 'b'], symbol: ['Actb', 'Sox2'] });
    const layers = root.create_group('layers');
    layers.create_attribute('encoding-version', '0.2.0');
    layers.create_dataset({ name: 'keys', data: ['detected', 'counts'] });
    [few, counts].forEach((rows, at) => writeMatrix(layers, `item_${at}`, rows, 'dense'));
  });
  expect(await read(file)).toMatchObject({
    genes: ['a', 'b'],
    geneLabels: ['Actb', 'Sox2'],
    times: [6, 24],
    rows: [
      [3, 4],
      [3, 5],
    ],
  });
});

test('a column of the wrong length is refused', async () => {
  const file = await cells((root) => obs(root).create_dataset({ name: 'hours', data: [6, 6] }));
  await expect(read(file)).rejects.toThrow(/"hours" does not have one value for each row/);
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
    (file) => {
      for (const name of ['obs', 'var']) file.create_dataset({ name, data: [1, 2] });
      writeMatrix(file, 'X', counts, 'dense');
    },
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
