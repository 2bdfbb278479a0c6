import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ProjectStore } from '../../../../src-main/store/index.ts';
import { scratchFolder } from '../../../scratch.ts';
import { h5ad, workbook } from '../../import/binary-files.ts';
import { countTable } from '../../import/support.ts';
import { useBundle } from './bundle.ts';

const { driftline } = useBundle();

function setUp(files: Record<string, string | Uint8Array>) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const run = (line: string) => driftline(folder, ['import', ...line.split(' ')]);
  return {
    folder,
    run,
    json: async (line: string) => JSON.parse((await run(`${line} --json`)).stdout),
  };
}

test('--json gives the values as read, and null with a note for what is unknown', async () => {
  const { json } = setUp({
    'a.csv': 'gene,x,y\ng1,100,NA\ng2,3,400',
    'b.csv': 'id,when,kind\ny,5,wt\nx,0,wt',
  });
  expect(await json('a.csv')).toMatchObject({
    genes: ['g1', 'g2'],
    samples: [{ name: 'x', time: null, condition: null, replicate: null }, { name: 'y' }],
    timeUnit: null,
    values: [
      [100, null],
      [3, 400],
    ],
    notes: [expect.stringContaining('No times')],
  });
  expect(
    await json('a.csv --samples b.csv --time when --condition kind --time-unit d'),
  ).toMatchObject({
    samples: [{ time: 0, condition: 'wt' }, { time: 5 }],
    timeUnit: 'd',
  });
});

test('per-sample files are named alike from a folder and from a list', async () => {
  const quant = 'Name\tLength\tEffectiveLength\tTPM\tNumReads\nT1\t9\t8\t1\t5\n';
  const { json } = setUp({
    'q/10h/quant.sf': quant,
    'q/2h/quant.sf': quant,
    'q/2h/reads.bam': 'x',
  });
  for (const paths of ['q', 'q/2h/quant.sf q/10h/quant.sf']) {
    expect((await json(paths)).samples).toMatchObject([
      { name: '2h', time: 2 },
      { name: '10h', time: 10 },
    ]);
  }
});

test('the built program reads workbooks and h5ad', async () => {
  const { json } = setUp({
    book: workbook({
      a: [
        ['gene', '0h', '2h'],
        ['x', 1, 2],
        ['y', 3, 4],
      ],
    }),
    cells: await h5ad({
      matrices: {
        X: [
          [1, 2],
          [3, 0],
        ],
      },
      storage: 'csr',
      obs: { sample: ['a', 'a'] },
      genes: ['x', 'y'],
    }),
  });
  expect((await json('book')).values).toEqual([
    [1, 2],
    [3, 4],
  ]);
  expect((await json('cells')).values).toEqual([[4], [2]]);
});

test('--project saves the dataset, prepared as the flags say', async () => {
  const { folder, run } = setUp({
    'a.csv': countTable(['0h_r1', '0h_r2', '2h_r1', '2h_r2', 'bad']),
  });
  const { stdout } = await run(
    'a.csv --project p.driftline --exclude bad --followed --normalize tmm --top 7 --markers G10',
  );
  expect(stdout).toMatch(/300 genes in 5 samples[^]*TMM/);
  await run('a.csv --project p.driftline --times 0,1,2,3,4 --as-is');
  const store = ProjectStore.open(join(folder, 'p.driftline'));
  expect(store.datasets.list()).toMatchObject([
    { fittedGenes: 8, samples: 4, series: 2 },
    { fittedGenes: 300, samples: 5 },
  ]);
  store.close();
});

test.each([
  ['absent.csv', /no such file/],
  ['text.csv', /text.csv, line 3, column 2/],
  ['doubt.tsv', /decimal mark.*--decimal/],
  ['good.csv --project p.driftline', /no times.*--times/],
  ['good.csv --top 0', /whole number above zero/],
])('%s exits with 2 and one plain message', async (line, message) => {
  const { run } = setUp({
    'text.csv': 'gene,x,y\na,1,2\nb,low,4',
    'doubt.tsv': 'gene\tx\ty\na\t1,234\t5,678\nb\t1,111\t2,222',
    'good.csv': 'gene,x,y\na,1,2\nb,3,4',
  });
  const { code, stdout, stderr } = await run(line);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});
