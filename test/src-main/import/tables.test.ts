import { describe, expect, test } from 'vitest';
import { read } from './support.ts';

describe('genes × samples', () => {
  test('annotation and summary columns are not samples', async () => {
    const result = await read(
      'Entrez ID,Symbol,gene_id,Length,0h,2h,baseMean,padj,Description\n11461,Actb,ENSG01,1800,5,6,5.5,0.1,actin beta\n20674,Sox2,ENSG02,950,7,8,7.5,NA,a factor',
    );
    expect(result).toMatchObject({
      genes: ['ENSG01', 'ENSG02'],
      geneLabels: ['Actb', 'Sox2'],
      names: ['0h', '2h'],
      rows: [
        [5, 6],
        [7, 8],
      ],
    });
    expect(result.said).toMatch(/not samples: Entrez ID, Length, baseMean, padj, Description/);
  });
  test.each(['gene,x,y\na,70,2\nb,3,4', 'x,y,gene\n70,2,a\n3,4,b'])(
    'a sample may be called x (%#)',
    async (text) => {
      expect((await read(text)).names).toEqual(['x', 'y']);
    },
  );
  test('Entrez ids beside symbols, and row numbers, are not samples', async () => {
    for (const corner of ['NCBI', 'Gene number'])
      expect((await read(`${corner},Symbol,0h,2h\n7157,TP53,1,2\n672,BRCA1,3,4`)).names).toEqual([
        '0h',
        '2h',
      ]);
  });
  test('spreads are not samples, and a table of test results is told for what it is', async () => {
    expect(
      await read('gene,0h_mean,0h_sd,2h_mean,2h_sd\na,1.5,0.1,2,0.2\nb,3,0.1,4,0.2'),
    ).toMatchObject({
      rows: [
        [1.5, 2],
        [3, 4],
      ],
      checks: expect.stringContaining('0h_sd, 2h_sd'),
    });
    await expect(
      read('logFC,AveExpr,t,P.Value,B\ng1,1.5,2,1,0.1,3\ng2,1.5,2,3,0.1,4'),
    ).rejects.toThrow(/results of a test/);
    await expect(read('chr1\t100\t200\ta\t0\t+\nchr1\t300\t400\tb\t0\t-')).rejects.toThrow(
      /BED or GTF/,
    );
  });
  test.each(['gene,wt,wt,ko,ko\n,0,5,0,5', 'condition,wt,wt,ko,ko\ntime,0,5,0,5\ngene,,,,'])(
    'a header may run over several rows (%#)',
    async (header) => {
      expect(await read(`${header}\na,1,2,3,4\nb,5,6,7,8`)).toMatchObject({
        genes: ['a', 'b'],
        times: [0, 5, 0, 5],
        conditions: ['wt', 'wt', 'ko', 'ko'],
      });
    },
  );
  test('a row for each gene and condition gives samples for each condition', async () => {
    const result = await read('gene,condition,0h,2h\na,wt,1,2\na,ko,3,4\nb,ko,7,8\nb,wt,5,6');
    expect(result).toMatchObject({
      rows: [
        [1, 2, 3, 4],
        [5, 6, 7, 8],
      ],
      times: [0, 2, 0, 2],
      conditions: ['wt', 'wt', 'ko', 'ko'],
    });
  });
  test('another id column can be chosen', async () => {
    expect(
      (await read('gene_id,gene_name,0h,2h\nE1,Actb,1,2\nE2,Sox2,3,4', { geneColumn: 'gene_name' }))
        .genes,
    ).toEqual(['Actb', 'Sox2']);
  });
  test.each(['', 'GeneID', 'NCBI'])('numeric ids under "%s" are ids', async (corner) => {
    expect(await read(`${corner},0h,2h\n7157,1,2\n672,3,4`)).toMatchObject({
      genes: ['7157', '672'],
      names: ['0h', '2h'],
    });
  });
  test.each(['gene', '', 'Probe Set', 'time'])(
    'numbers as headings, beside "%s", are times',
    async (corner) => {
      expect(await read(`${corner},0,5,10\nActb,9,2,3\nSox2,4,5,6`)).toMatchObject({
        genes: ['Actb', 'Sox2'],
        times: [0, 5, 10],
      });
    },
  );
  test('without a header, the first gene is kept', async () => {
    expect(await read('b0001,0,5,10\nb0002,4,5,6')).toMatchObject({
      genes: ['b0001', 'b0002'],
      times: [null, null, null],
    });
  });
  test('rows under the header may describe the samples', async () => {
    const result = await read(
      'id,s1,s2,s3,s4\nTime (min),0,5,0,5\ngenotype,wt,wt,ko,ko\nActb,1,2,3,4\nSox2,5,6,7,8',
    );
    expect(result).toMatchObject({
      genes: ['Actb', 'Sox2'],
      times: [0, 5, 0, 5],
      timeUnit: 'min',
      conditions: ['wt', 'wt', 'ko', 'ko'],
    });
  });
  test('a gene whose name has a word of design in it is a gene', async () => {
    expect((await read('gene,0h,2h\nsecond messenger group,1,2\nb,3,4')).genes).toHaveLength(2);
  });
  test('merged cells above the header name the groups', async () => {
    const result = await read(',WT,,,KO,,\ngene,0h,1h,2h,0h,1h,2h\na,1,2,3,4,5,6\nb,1,2,3,4,5,6');
    expect(result).toMatchObject({
      times: [0, 1, 2, 0, 1, 2],
      conditions: ['WT', 'WT', 'WT', 'KO', 'KO', 'KO'],
    });
  });
  test('of counts and FPKM side by side, one is read', async () => {
    const text = 'gene,0h_count,2h_count,0h_FPKM,2h_FPKM\na,10,20,1.5,2.5\nb,30,40,3.5,4.5';
    expect(await read(text)).toMatchObject({
      names: ['0h', '2h'],
      rows: [
        [10, 20],
        [30, 40],
      ],
    });
    expect((await read(text, { valueColumn: 'fpkm' })).rows[0]).toEqual([1.5, 2.5]);
  });
  test('a column of text among the samples is pointed out', async () => {
    expect((await read('gene,0h,1h,2h\na,1,failed,3\nb,4,failed,6')).checks).toMatch(
      /line 2, column 3 \(1h\).*"failed"/,
    );
  });
  test('repeated ids are reported, and kept apart or summed', async () => {
    const text = 'gene,0h,2h\n1-Mar,1,NA\nb,3,4\n1-Mar,10,20';
    const kept = await read(text);
    expect(kept.genes).toEqual(['1-Mar', 'b', '1-Mar']);
    expect(kept.checks).toMatch(/Repeated gene ids: 1-Mar/);
    expect(await read(text, { repeatedGenes: 'sum' })).toMatchObject({
      genes: ['1-Mar', 'b'],
      rows: [
        [11, 20],
        [3, 4],
      ],
    });
  });
  test.each(['2-Sep', 'Sep-02', '02. Sep', '2024-09-02', '9/2/2024', '45537', '2.31E+19'])(
    '%s is flagged as made by a spreadsheet',
    async (id) => {
      const others = Array.from({ length: 30 }, (_, at) => `SEPT${at},1,2`).join('\n');
      expect((await read(`gene,0h,2h\n${others}\n${id},3,4`)).checks).toContain(
        `1 gene id looks like a date or a number made by a spreadsheet (${id})`,
      );
    },
  );
  test('repeated sample names stay separate samples', async () => {
    expect(await read('gene,0h,0h,2h,2h\na,1,2,3,4\nb,5,6,7,8')).toMatchObject({
      names: ['0h', '0h', '2h', '2h'],
      times: [0, 0, 2, 2],
      rows: [
        [1, 2, 3, 4],
        [5, 6, 7, 8],
      ],
    });
  });
});

describe('course tables', () => {
  test('a series column divides the samples, and every other column is a gene, in order', async () => {
    const result = await read('z,series,time,a,empty\n1.5,2,0,-1,NA\n2.5,2,0.5,,NA\n3.5,1,0,3,NA');
    expect(result).toMatchObject({
      genes: ['z', 'a', 'empty'],
      times: [0, 0.5, 0],
      conditions: ['2', '2', '1'],
      valueKind: 'other',
      followed: false,
    });
    expect(result.rows).toEqual([
      [1.5, 2.5, 3.5],
      [-1, null, 3],
      [null, null, null],
    ]);
  });
  test('series within conditions are followed replicates', async () => {
    const result = await read('condition,series,t,a\nwt,1,0,1\nwt,1,1,2\nko,1,0,3\nko,1,1,4');
    expect(result).toMatchObject({
      genes: ['a'],
      conditions: ['wt', 'wt', 'ko', 'ko'],
      replicates: ['1', '1', '1', '1'],
      followed: true,
    });
  });
  test('facts about samples are not genes, but genes with odd names are', async () => {
    const result = await read(',Time (h),replicate,batch,T,ct,y\n1,0,1,7,1.5,2,3\n2,2,1,7,4.5,5,6');
    expect(result).toMatchObject({
      genes: ['T', 'ct', 'y'],
      times: [0, 2],
      timeUnit: 'h',
      replicates: ['1', '1'],
    });
  });
  test('a row of units gives the unit, and a total is not a sample', async () => {
    expect(await read('series,time,a\n,min,a.u.\nx,0,1\nx,5,2\nTotal,5,3')).toMatchObject({
      times: [0, 5],
      timeUnit: 'min',
      rows: [[1, 2]],
    });
  });
  test('times keep every digit, and follow the way the file writes numbers', async () => {
    expect((await read('time,a\n1e-9,1\n0.30000000000000004,2')).times).toEqual([
      1e-9, 0.30000000000000004,
    ]);
    expect((await read('time\ta\n0\t1.5\n720\t2.5\n1,440\t3.5')).times).toEqual([0, 720, 1440]);
    expect((await read('time;a\n0;1,5\n0,5;2,5\n1,125;3,5')).times).toEqual([0, 0.5, 1.125]);
  });
  test.each(['mRNA,protein', 'gene,reporter', 'Rep,Day'])(
    '%s are genes when they hold measurements',
    async (names) => {
      const result = await read(
        `series,time,${names},Per1\na,0,1.5,2.5,1\na,1,2.1,0.3,2\nb,0,3.2,4.1,3\nb,1,3.3,1.4,4`,
      );
      expect(result).toMatchObject({ genes: [...names.split(','), 'Per1'], times: [0, 1, 0, 1] });
    },
  );
  test('an id that recurs is a replicate, and the user is asked whether it was followed', async () => {
    const result = await read('id,time,a\n1,0,1.5\n1,1,2\n2,0,3\n2,1,3');
    expect(result).toMatchObject({
      replicates: ['1', '1', '2', '2'],
      followed: false,
      checks: expect.stringContaining('followed'),
    });
  });
  test.each(['A,A,A,B,B,B', 'A,,,B,,'])(
    "Prism's columns of replicates, headed %s",
    async (headings) => {
      const text = `Hours,${headings}\n0,1,2,3,4,5,6\n2,11,12,13,14,15,16`;
      expect(await read(text)).toMatchObject({
        genes: ['A', 'B'],
        times: [0, 2, 0, 2, 0, 2],
        rows: [
          [1, 11, 2, 12, 3, 13],
          [4, 14, 5, 15, 6, 16],
        ],
      });
      expect((await read(text, { repeatedGenes: 'keep' })).genes).toHaveLength(6);
    },
  );
  test('any column can be named as the time', async () => {
    expect(await read('x1,a,b\n0,1.5,2\n3,4.5,5', { timeColumn: 'x1' })).toMatchObject({
      genes: ['a', 'b'],
      times: [0, 3],
    });
  });
  test('one gene called value is not a long table', async () => {
    expect(await read('series,time,value\na,0,1\na,1,2\nb,0,3\nb,1,4')).toMatchObject({
      format: 'Course table',
      genes: ['value'],
    });
  });
});

describe('long tables', () => {
  test('with a sample id, several value columns and a gap', async () => {
    const text =
      'lib\tmir_name\tnorm\tcount\ttime_point\nX1\tlet-7\t1.5\t10\t24hpf\nX1\tmiR-1\t2.5\t20\t24hpf\nX2\tmiR-1\t3.5\t30\t36hpf\nX3\tlet-7\t4.5\t40\t36hpf\nX3\tmiR-1\t5.5\t50\t36hpf';
    expect(await read(text)).toMatchObject({
      genes: ['let-7', 'miR-1'],
      names: ['X1', 'X2', 'X3'],
      times: [24, 36, 36],
      rows: [
        [10, null, 40],
        [20, 30, 50],
      ],
    });
    expect((await read(text, { valueColumn: 'norm' })).rows[0]).toEqual([1.5, null, 4.5]);
  });
  test('PEtab, with one observable and the value before the time', async () => {
    const result = await read(
      'observableId\tpre\tsimulationConditionId\tmeasurement\ttime\tnoiseParameters\ngfp\t\tc1\t0.5\t10\ts\ngfp\t\tc1\t0.7\t30\ts',
    );
    expect(result).toMatchObject({
      genes: ['gfp'],
      times: [10, 30],
      rows: [[0.5, 0.7]],
      valueKind: 'other',
    });
  });
  test('wells measured twice are neither averaged nor overwritten', async () => {
    const result = await read(
      'Time,Gene,Well,Cq\n0,IL6,A1,20\n0,IL6,A2,21\n0,ACTB,A3,15\n0,,A4,38\n6,IL6,B1,18\n6,ACTB,B2,Undetermined',
    );
    expect(result).toMatchObject({
      times: [0, 0, 6],
      rows: [
        [20, 21, 18],
        [15, null, null],
      ],
      valueKind: 'logged',
    });
    expect(result.checks).toMatch(/1 row with nothing under "Gene"/);
  });
  test("melt's output, with the time in the names", async () => {
    const result = await read('gene,variable,value\na,0h,1\nb,0h,2\na,2h,3\nb,2h,4');
    expect(result).toMatchObject({
      genes: ['a', 'b'],
      times: [0, 2],
      rows: [
        [1, 3],
        [2, 4],
      ],
    });
  });
  test('a sample id that recurs at each time does not pool the times', async () => {
    const rows = ['m1', 'm2'].flatMap((mouse, m) =>
      [0, 1, 3].flatMap((day) =>
        ['a', 'b'].map((gene) => `${mouse},${day},${gene},${10 * m + day}`),
      ),
    );
    expect(await read(['sample,day,gene,value', ...rows].join('\n'))).toMatchObject({
      times: [0, 1, 3, 0, 1, 3],
      rows: [
        [0, 1, 3, 10, 11, 13],
        [0, 1, 3, 10, 11, 13],
      ],
    });
  });
});

describe('headerless traces', () => {
  const traces = [0, 31, 58, 92]
    .map((time, at) =>
      [time, ...[0, 1, 2].flatMap((cell) => [40.5 + at + cell, 900.5 + 10 * cell - at])].join(','),
    )
    .join('\n');

  test('are cells as series, with the channels guessed and pointed out', async () => {
    const result = await read(traces);
    expect(result).toMatchObject({
      genes: ['channel 1', 'channel 2'],
      followed: true,
      timeUnit: null,
      valueKind: 'other',
    });
    expect(result.times.slice(3, 6)).toEqual([92, 0, 31]);
    expect(result.replicates.slice(3, 5)).toEqual(['cell 1', 'cell 2']);
    expect(result.rows[1].slice(3, 6)).toEqual([897.5, 910.5, 909.5]);
    expect(result.checks).toMatch(/2 channels each/);
  });
  test('take the names and number of the channels', async () => {
    expect(await read(traces, { channels: ['a', 'b', 'c'] })).toMatchObject({
      genes: ['a', 'b', 'c'],
      checks: '',
    });
    await expect(read(traces, { channels: ['a', 'b', 'c', 'd'] })).rejects.toThrow(
      /6 columns after the time/,
    );
  });
  test('from several folders keep their cells apart', async () => {
    const result = await read({
      'one/Fluo.csv': traces,
      'one/Media.csv': '0.5,4,600\n1,0,900',
      'two/Fluo.csv': traces,
    });
    expect(
      new Set(result.samples.map(({ condition, replicate }) => `${condition} ${replicate}`)).size,
    ).toBe(6);
  });
  test('a short list of settings is not one', async () => {
    await expect(read('0.05,50,300\n0.5,4,600')).rejects.toThrow(/settings or treatments/);
  });
});
