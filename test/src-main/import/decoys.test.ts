import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainDecimal } from '../../../src-main/import/table/numbers.ts';
import { matrixOf, read } from './support.ts';

const fromNames = (names: string) => read(matrixOf(names.split(' ')));
const withSheet = (heading: string, values: unknown[]) =>
  read({
    'counts.tsv': matrixOf(['a', 'b', 'c', 'd']),
    'sheet.csv': [
      `sample,group,${heading}`,
      ...values.map((value, at) => `${'abcd'[at]},x,${value}`),
    ].join('\n'),
  });

describe('signs and points in disguise', () => {
  test.each<[string, number[], RegExp?]>([
    ['X.30min X0min X30min', [-30, 0, 30]],
    ['m30min 0min 30min', [-30, 0, 30]],
    ['m0h m6h m12h', [0, 6, 12]],
    ['wt_minus2h wt_neg1h wt_0h wt_2h', [-2, -1, 0, 2]],
    ['Day-7 Day0 Day7', [-7, 0, 7], /before zero: Day−7/],
    ['D-7 D-1 D0 D1', [-7, -1, 0, 1], /before zero/],
    ['Day_-7 Day_0 Day_7', [-7, 0, 7], /before zero/],
    ['Day-0 Day-1 Day-7', [0, 1, 7]],
    ['Day0.1 Day0.2 Day3.1 Day3.2', [0, 0, 3, 3]],
    ['0.1h 0.2h 1.1h 1.2h', [0.1, 0.2, 1.1, 1.2]],
    ['wt.1.0h wt.2.0h wt.1.6h wt.2.6h', [0, 0, 6, 6]],
    ['lps.1.0h lps.1.5h lps.2.0h', [1, 1.5, 2]],
    ['0h 05h 1h 2h', [0, 0.5, 1, 2], /half an hour/],
    ['00h 05h 10h', [0, 5, 10]],
    ['0-2h 2-4h 4-8h', [2, 4, 8], /read as their ends/],
    ['3mo_ZT0 3mo_ZT6 24mo_ZT0 24mo_ZT6', [0, 6, 0, 6], /second time \(3mo\)/],
    ['Col_0 Col_15 Col_30 cry_0 cry_15 cry_30', [0, 15, 30, 0, 15, 30], /bare numbers/],
    ['D28 D56 D84', [28, 56, 84]],
  ])('%s', async (names, times, warning = /^$/) => {
    const result = await fromNames(names);
    expect(result.times).toEqual(times);
    expect(result.checks).toMatch(warning);
  });

  test('a group too small to be a course is not pooled without a warning', async () => {
    expect((await fromNames('wt_0h wt_1h wt_2h ko_0h')).checks).toMatch(/also differ/);
  });

  test('a control keeps its minus', async () => {
    const { conditions } = await fromNames('0h+dox 6h+dox 0h-dox 6h-dox');
    expect(conditions).toEqual(['+dox', '+dox', '–dox', '–dox']);
  });

  test.each(['Day -1', 'Day-1'])('%s in a sheet', async (early) => {
    const times = [early, ...[0, 1, 7].map((day) => early.replace('-1', `${day}`))];
    expect((await withSheet('timepoint', times)).times).toEqual([-1, 0, 1, 7]);
  });
});

describe('numbers that are not times', () => {
  test.each([
    'dex_0_nM dex_10_nM dex_100_nM',
    'dose_0_1 dose_0_2 dose_10_1 dose_10_2 dose_100_1',
    'MOI0 MOI5 MOI10',
    'temp_25 temp_30 temp_42',
    'passage_5 passage_10 passage_20',
    'T24_1 T24_2 T98_1 T98_2',
    'D283 D341 D425',
    'CT26_1 CT26_2 MC38_1 MC38_2',
    'wt_1m wt_2m wt_3f ko_4m',
    'Col-0_a Col-0_b Ws-4_a Ws-4_b',
    'E10.5 E12.5 P0 P7',
  ])('%s', async (names) => {
    expect(new Set((await fromNames(names)).times)).toEqual(new Set([null]));
  });

  test.each([
    ['library_prep_day', [1, 3, 3, 7]],
    ['year', [2019, 2020, 2020, 2022]],
  ])('a column %s', async (heading, values) => {
    expect((await withSheet(heading, values)).times).toEqual([null, null, null, null]);
  });

  test('the duration of a treatment is one', async () => {
    expect((await withSheet('treatment_duration', [0, 2, 4, 8])).times).toEqual([0, 2, 4, 8]);
  });
});

describe('columns that are not samples', () => {
  test.each([
    '...1,gene,0h,1h\n4,a,10,20\n9,b,30,40',
    'X.1,X,gene,0h,1h\n1,1,a,10,20\n2,2,b,30,40',
    'gene,index,0h,1h\na,1,10,20\nb,2,30,40',
    'gene,taxon,Chromosome/scaffold name,Gene % GC content,0h,1h\na,9606,1,40.1,10,20\nb,9606,2,44,30,40',
    'gene_id,0h,1h,gene_chr,tf_family\na,10,20,1,-\nb,30,40,2,-',
    'gene,0h,1h,1h_vs_0h,log2(1h/0h)\na,10,20,2,1\nb,30,40,1.3,0.4',
    'gene,0h,1h,mean_0h,Average_1h\na,10,20,10,20\nb,30,40,30,40',
  ])('%j', async (text) => {
    expect(await read(text)).toMatchObject({
      genes: ['a', 'b'],
      names: ['0h', '1h'],
      rows: [
        [10, 20],
        [30, 40],
      ],
    });
  });

  test('row numbers under any heading', async () => {
    const rows = Array.from({ length: 60 }, (_, at) => `g${at},${at + 1},${at % 7},${at % 9}`);
    expect((await read(['gene,lfd,0h,1h', ...rows].join('\n'))).names).toEqual(['0h', '1h']);
  });

  test('means alone are the data', async () => {
    expect((await read('gene,0h_mean,1h_mean\na,1,2\nb,3,4')).times).toEqual([0, 1]);
  });

  test('a first sample with no values is still a sample', async () => {
    expect((await read('gene,0h,1h,2h\na,NA,2,3\nb,NA,2,4')).rows[0]).toEqual([null, 2, 3]);
  });

  test('a first gene called time does not overrule the names', async () => {
    expect(await read('gene,0h,1h\ntime,100,27\nper,3,4')).toMatchObject({
      genes: ['time', 'per'],
      times: [0, 1],
    });
  });
});

test('the quick reading of decimals agrees with Number to the last bit, or declines', async () => {
  const quick = (text: string) => plainDecimal(`,${text},`, 1, text.length + 1);
  expect(['12.375', '-.5', '7.'].map(quick)).toEqual([12.375, -0.5, 7]);
  await fc.assert(
    fc.property(fc.stringMatching(/^-?\d{0,9}\.?\d{0,12}[.e-]?$/), (text) => {
      if (quick(text) !== undefined) expect(quick(text)).toBe(text === '' ? NaN : Number(text));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
