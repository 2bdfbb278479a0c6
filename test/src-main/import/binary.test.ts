import { describe, expect, test } from 'vitest';
import { h5ad, workbook } from './binary-files.ts';
import { read } from './support.ts';

describe('workbooks', () => {
  const table = [
    ['Table S2. Levels'],
    [],
    ['name', '48hr', '1wk', null],
    ['Actb', 1.234, 2],
    ['Sox2', 3, { t: 'e', v: 42 }],
  ];

  test.each(['xlsx', 'biff8', 'ods'] as const)('%s, under title rows', async (type) => {
    expect(await read(workbook({ only: table }, type))).toMatchObject({
      genes: ['Actb', 'Sox2'],
      times: [48, 168],
      timeUnit: 'h',
      rows: [
        [1.234, 2],
        [3, null],
      ],
    });
  });
  test('the likeliest worksheet is read and pointed out, and another can be chosen', async () => {
    const book = workbook({
      README: [['About']],
      Protein: table,
      RNA_std: table,
      RNA: [
        ['gene', '0h', '2h'],
        ['x', 1, 2],
        ['y', 3, 4],
      ],
    });
    expect(await read(book)).toMatchObject({
      genes: ['x', 'y'],
      checks: expect.stringContaining('"RNA" was read'),
    });
    expect((await read(book, { worksheet: 'protein' })).genes).toEqual(['Actb', 'Sox2']);
    await expect(read(book, { worksheet: 'DNA' })).rejects.toThrow(
      /no "DNA". There are: README, Protein/,
    );
  });
  test('a worksheet of samples is the sample sheet, as is another workbook', async () => {
    const counts = [
      ['gene', 'a', 'b'],
      ['x', 1, 2],
      ['y', 3, 4],
    ];
    const samples = [
      ['sample', 'hours'],
      ['b', 6],
      ['a', 0],
    ];
    expect((await read(workbook({ Samples: samples, Counts: counts }))).times).toEqual([0, 6]);
    expect(
      (
        await read(
          { one: workbook({ Other: [['x']], Counts: counts }), two: workbook({ Sheet1: samples }) },
          { worksheet: 'Counts' },
        )
      ).times,
    ).toEqual([0, 6]);
  });
  test('date cells are flagged as ids, and read as clock times', async () => {
    const clock = (v: number) => ({ t: 'n', v, z: 'h:mm' });
    const result = await read(
      workbook({
        a: [
          ['gene', clock(0.25), clock(0.4375)],
          [{ t: 'n', v: 45352, z: 'd-mmm' }, 1, 2],
          ['b', 3, 4],
        ],
      }),
    );
    expect(result).toMatchObject({
      genes: ['1-Mar', 'b'],
      times: [6, 10.5],
      checks: expect.stringContaining('like a date'),
    });
  });
  test('an error names the worksheet, row and column', async () => {
    const book = workbook({
      notes: [['x']],
      data: [[], ['gene', '0h', '2h'], ['a', 1, 2], ['b', 3, 'low'], ['c', 5, 6]],
    });
    await expect(read(book)).rejects.toThrow(/data.txt \[data\], row 4, column 3 \(2h\): "low"/);
    await expect(read(book.subarray(0, 500))).rejects.toThrow(/damaged/);
  });
});

describe('h5ad', () => {
  const counts = [
    [1, 0, 2],
    [0, 0, 3],
    [4, 5, 0],
    [6, 0, 7],
    [9, 9, 9],
  ];
  const logs = counts.map((row) => row.map((count) => count / 4));
  const genes = ['a', 'b', 'c'];
  const obs = {
    sample: ['s1', 's1', 's2', 's2', null],
    hours: [0.1, 0.1, 6, 6, 6],
    cell_type: ['T', 'B', 'T', 'T', 'B'],
  };

  test.each(['dense', 'csr', 'csc'] as const)(
    '%s counts are summed per sample',
    async (storage) => {
      const result = await read(await h5ad({ matrices: { X: logs, counts }, storage, obs, genes }));
      expect(result).toMatchObject({
        genes,
        names: ['s1', 's2'],
        times: [0.1, 6],
        timeUnit: 'h',
        valueKind: 'counts',
        rows: [
          [1, 10],
          [0, 5],
          [5, 7],
        ],
      });
      expect(result.checks).toMatch(/1 cell of no sample/);
    },
  );
  test('values that are not counts are averaged, with a warning', async () => {
    const result = await read(await h5ad({ matrices: { X: logs }, storage: 'csr', obs, genes }));
    expect(result.rows[0]).toEqual([0.125, 1.25]);
    expect(result.checks).toMatch(/averaged, not summed/);
  });
  test('cells can be pooled by any columns, and are asked about when none tells', async () => {
    const file = await h5ad({
      matrices: { X: counts },
      storage: 'csr',
      obs: { a: obs.sample, b: obs.cell_type },
      genes,
    });
    await expect(read(file)).rejects.toThrow(/which sample each came from/);
    expect((await read(file, { sampleColumn: 'a+b' })).names).toEqual([
      's1 T',
      's1 B',
      's2 T',
      'B',
    ]);
  });
  test('a truncated file is refused', async () => {
    const file = await h5ad({ matrices: { X: counts }, storage: 'csr', obs, genes });
    await expect(read(file.subarray(0, 2000))).rejects.toThrow(/cannot be read as h5ad/);
  });
});
