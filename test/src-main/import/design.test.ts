import { describe, expect, test } from 'vitest';
import { matrixOf, read } from './support.ts';

const fromNames = (names: string) => read(matrixOf(names.split(/, ?/)));
const _ = null;

describe('times in sample names', () => {
  test.each<[string, (number | null)[], string | null]>([
    ['wt_0_r1, wt_15_r2, mut_120_r1', [0, 15, 120], _],
    ['CT18, CT19, ZT20', [18, 19, 20], 'h'],
    ['sample97_t3, sample98_t4, sample16_t24', [3, 4, 24], _],
    ['Day0, day_4, Day 8, Day-12', [0, 4, 8, 12], 'd'],
    ['24hpf, 36hpf, 3dpf', [24, 36, 72], 'h'],
    ['wt_0.5h, wt_0p75h, wt_1.5h', [0.5, 0.75, 1.5], 'h'],
    ['48hr, 1wk, 2wks', [48, 168, 336], 'h'],
    ['0, 30min, 1h, 1h30', [0, 30, 60, 90], 'min'],
    ['T0, 6h, 12h, Day2', [0, 6, 12, 48], 'h'],
    ['wk1, wk2, wk4', [7, 14, 28], 'd'],
    ['a_08:00, a_09:30, a_2pm', [8, 9.5, 14], 'h'],
    ['18:00, 22:00, 02:00, 06:00', [18, 22, 26, 30], 'h'],
    ['Day1_08:00, Day1_20:00, Day2_08:00', [32, 44, 56], 'h'],
    ['2024-03-01 22:00, 2024-03-02 01:30', [0, 3.5], 'h'],
    ['-2h, 0h, wt-2h', [-2, 0, 2], 'h'],
    ['WT0, WT15, KO0, KO60', [0, 15, 0, 60], _],
    ['LPS2h, LPS24h, PBS2h', [2, 24, 2], 'h'],
    ['X0h, X0h.1, X2h, X2h.1', [0, 0, 2, 2], 'h'],
    ['X0, X0.1, X5, X5.1, X10', [0, 0, 5, 5, 10], _],
    ['wt.0.r1, wt.15.r1, wt.30.r2', [0, 15, 30], _],
    ['rep1.6h, rep2.6h, rep1.24h', [6, 6, 24], 'h'],
    ['0-1, 0-2, 2-1, 2-2, 18-1, 18-2', [0, 0, 2, 2, 18, 18], _],
    ['D1_0h, D2_0h, D1_24h, D2_24h', [0, 0, 24, 24], 'h'],
    ['8wk_Day0, 8wk_Day4', [0, 4], 'd'],
    ['E10.5, E12.5, E14', [10.5, 12.5, 14], 'd'],
    ['0hA, 0hB, 6hA, 6hB', [0, 0, 6, 6], 'h'],
    ['ctrl_10uM_2h, ctrl_5mM_4h', [2, 4], 'h'],
    ['wt_0_5h, wt_1h, wt_1_5h, wt_2h', [0.5, 1, 1.5, 2], 'h'],
    ['2024-01-30, 2024-02-01', [0, 2], 'd'],
    ['WTday0, WTday3, KOday0', [0, 3, 0], 'd'],
    ['3m, 12m, 24m', [3, 12, 24], _],
    ['MEFs, 48h, pre-i#1, ESCs', [_, 48, _, _], 'h'],
  ])('%s', async (names, times, timeUnit) => {
    expect(await fromNames(names)).toMatchObject({ times, timeUnit });
  });

  test.each([
    'SRR3405783_2, SRR3405784_2, SRR3405790_2',
    'GSM100, GSM105, GSM110',
    '1A, 2A, 3A, 1B, 2B, 3B',
    '1a, 1b, 1c, 1d, 2a, 2b, 2c, 2d',
    'sample_0, sample_1, sample_2',
    'S1, S2, S10, S20',
    'T1, T2, T3, T4',
    'TP0, TP1, TP2',
    'D1_ctrl, D2_ctrl, D3_ctrl',
    'W303_a, BY4741_a, K12_a',
    'H1_x, H9_x, H7_y',
    'ALL_19769_B, ALL_549_B, AML_12_B',
    'HEK293T_1, HEK293T_2, 3T3_1, 2D_1, 3D_1',
    'A01, B01, D01, D12, H12',
    'rrp6_1, rrp47_1, atf21_1',
    'x_0_0, x_10_5, x_100_20',
    '1, 2, 3, 4',
    'lib_2024-01-05, lib_2024-01-10, lib_2024-01-20',
    'patient_10, patient_20, patient_30',
  ])('none in %s', async (names) => {
    const result = await fromNames(names);
    expect(new Set(result.times)).toEqual(new Set([null]));
    expect(result.said).toMatch(/No times were found/);
  });

  test('a part of the names can be chosen as the time', async () => {
    const names = matrixOf(['M1A', 'M1B', 'M12A', 'M12B', 'V1A', 'V1B', 'V12A', 'V12B']);
    const result = await read(names, { timeColumn: 'name part 2', timeUnit: 'h' });
    expect(result).toMatchObject({
      times: [1, 1, 12, 12, 1, 1, 12, 12],
      timeUnit: 'h',
      conditions: [...'MMMMVVVV'],
      replicates: [...'ABABABAB'],
    });
  });

  test('days and hours are added only when the user says so', async () => {
    const names = matrixOf(['Day1_ZT0', 'Day1_ZT12', 'Day2_ZT0', 'Day2_ZT12']);
    expect((await read(names)).checks).toMatch(/both days and hours/);
    expect(await read(names, { timeColumn: 'day and hour in the name' })).toMatchObject({
      times: [24, 36, 48, 60],
      conditions: [_, _, _, _],
    });
  });

  test('given times replace the guess, and must be as many as the samples', async () => {
    expect((await read(matrixOf(['0h', '1h']), { times: [5, 10] })).times).toEqual([5, 10]);
    await expect(read(matrixOf(['a', 'b']), { times: [5] })).rejects.toThrow(
      /1 time given for 2 samples/,
    );
  });
});

describe('conditions and replicates in sample names', () => {
  test.each<[string, (string | null)[], (string | null)[]]>([
    [
      'wt_0_r1, wt_15_r2, mut_0_r1, mut_15_r2',
      ['wt', 'wt', 'mut', 'mut'],
      ['r1', 'r2', 'r1', 'r2'],
    ],
    ['A_wt_0, B_wt_90, A_del_0, B_del_90', ['wt', 'wt', 'del', 'del'], ['A', 'B', 'A', 'B']],
    [
      'wt_high_salt_0h_1, wt_high_salt_2h_2, ko_0h_1, ko_2h_2',
      ['wt_high_salt', 'wt_high_salt', 'ko', 'ko'],
      ['1', '2', '1', '2'],
    ],
    [
      'A_0h_rep1, A_2h_rep1, B_0h_rep1, B_2h_rep1',
      ['A', 'A', 'B', 'B'],
      ['rep1', 'rep1', 'rep1', 'rep1'],
    ],
    ['CD4+_0h, CD4+_2h, CD4-_0h, CD4-_2h', ['CD4+', 'CD4+', 'CD4-', 'CD4-'], [_, _, _, _]],
    ['sample97_t3, sample98_t24, sample16_t3, sample17_t24', [_, _, _, _], [_, _, _, _]],
    [
      'WT-0h-1_S1_L001, WT-0h-2_S2_L001, WT-2h-1_S3_L001, WT-2h-2_S4_L001',
      [_, _, _, _],
      ['1', '2', '1', '2'],
    ],
    ['ctrl_0h, LPS_2h, LPS_4h, LPS_8h', [_, _, _, _], [_, _, _, _]],
  ])('%s', async (names, conditions, replicates) => {
    expect(await fromNames(names)).toMatchObject({ conditions, replicates, followed: false });
  });

  test('a part that divides the samples but makes no courses is pointed out', async () => {
    expect((await fromNames('ctrl_0h, LPS_2h, LPS_4h, LPS_8h')).checks).toMatch(/ctrl, LPS/);
  });
});

describe('sample sheets', () => {
  const withSheet = (names: string[], sheet: string, options = {}) =>
    read({ 'counts.tsv': matrixOf(names), 'sheet.csv': sheet }, options);

  test('join in any order, by whichever column matches, and hours beat an index called time', async () => {
    const sheet =
      'sample,replicate,time,hours,label,ID\rlong_3,A,3,8,8 hours,3A\rlong_1,A,1,0,control,1A\rlong_2,B,2,1,1 hour,2B\r';
    expect(await withSheet(['1A', '2B', '3A'], sheet)).toMatchObject({
      times: [0, 1, 8],
      timeUnit: 'h',
      replicates: ['A', 'B', 'A'],
    });
    expect((await withSheet(['1A', '2B', '3A'], sheet, { timeColumn: 'time' })).times).toEqual([
      1, 2, 3,
    ]);
    await expect(withSheet(['1A', '2B', '3A'], sheet, { timeColumn: 'days' })).rejects.toThrow(
      /no column "days". There are: sample, replicate/,
    );
  });
  test.each([
    [['X1.a', 'wt.b.c'], '1-a', 'wt b+c'],
    [['S1', 'S2'], 'fastq/s1.fastq.gz', 'fastq/s2.fastq.gz'],
    [['run7_S1_L001', 'run7_S10_L001'], 'S1', 'S10'],
    [['a+', 'a-'], 'a+', 'a-'],
  ])('match %j', async (names, first, second) => {
    expect((await withSheet(names, `name,time\n${second},9\n${first},4`)).times).toEqual([4, 9]);
  });
  test('decoys do not win', async () => {
    const sheet =
      'Run,ReleaseDate,age,timecourse_length,RIN,Time_point\na,2017-10-11,8 weeks,12,9.1,Day0\nb,2017-10-12,9 weeks,48,8.5,Day4';
    expect(await withSheet(['a', 'b'], sheet)).toMatchObject({ times: [0, 4], timeUnit: 'd' });
  });
  test('times in the names beat a column that numbers them', async () => {
    expect(
      (await withSheet(['a_2h', 'a_6h', 'a_24h'], 'sample,timepoint\na_2h,1\na_6h,2\na_24h,3'))
        .times,
    ).toEqual([2, 6, 24]);
  });
  test('two columns that could be the time are asked about', async () => {
    const result = await withSheet(['a', 'b', 'c'], 'sample,day,hour\na,0,8\nb,0,20\nc,2,8');
    expect(result.times).toEqual([_, _, _]);
    expect(result.said).toMatch(/could be in "day", "hour"/);
  });
  test('a word for a time is asked about, not made zero', async () => {
    const result = await withSheet(['a', 'b', 'c'], 'sample,time\na,control\nb,1 h\nc,2 h');
    expect(result).toMatchObject({
      times: [_, 1, 2],
      checks: expect.stringContaining('"control"'),
    });
  });
  test('every column that divides the courses is part of the condition', async () => {
    const rows = ['WT', 'KO'].flatMap((ko) =>
      ['on', 'off'].flatMap((dox) =>
        [0, 30].map((time) => [ko + dox + time, ko, dox, `g${time}`, time, 'F']),
      ),
    );
    const sheet = ['id,xist_ko,induced,group,timepoint,sex', ...rows].join('\n');
    const names = rows.map(([name]) => String(name));
    expect([...new Set((await withSheet(names, sheet)).conditions)]).toEqual([
      'WT on',
      'WT off',
      'KO on',
      'KO off',
    ]);
    expect([
      ...new Set((await withSheet(names, sheet, { conditionColumn: 'induced' })).conditions),
    ]).toEqual(['on', 'off']);
  });
  test('unmatched samples and rows are listed', async () => {
    const result = await withSheet(['a', 'b', 'c'], 'sample,time\na,0\nb,5\nz,9');
    expect(result.times).toEqual([0, 5, _]);
    expect(result.said).toMatch(/Not in sheet.csv: 1 sample \(c\)[^]*not in the data: z/);
  });
  test('rows for one sample must agree', async () => {
    expect(
      (await withSheet(['a', 'b'], 'sample,lane,time\na,1,0\na,2,0\nb,1,5\nb,2,6')).times,
    ).toEqual([0, _]);
  });
  test('conditions that differ only in spelling are pointed out', async () => {
    expect(
      (await withSheet([...'abcd'], 'sample,condition,time\na,wt,0\nb,wt,5\nc,WT,0\nd,WT,5'))
        .checks,
    ).toMatch(/"wt" and "WT"/);
  });
  test('a sheet that matches nothing is never joined by order', async () => {
    const sheet = 'sample,time\nx,0\ny,5';
    expect(await withSheet(['a', 'b'], sheet)).toMatchObject({
      times: [_, _],
      checks: expect.stringContaining('No column of sheet.csv matches'),
    });
    await expect(withSheet(['a', 'b'], sheet, { sampleSheet: 'sheet.csv' })).rejects.toThrow(
      /No column of sheet.csv matches/,
    );
  });
  test('a sheet with measurements of its own is still the sheet', async () => {
    expect(
      await withSheet(['a', 'b'], 'sample,time,OD600,yield_ng\na,0,0.1,500.25\nb,5,0.4,700.75'),
    ).toMatchObject({ genes: ['a', 'b'], times: [0, 5] });
  });
  test('a sheet alone says what it is', async () => {
    await expect(read('sample,strain,minute,replicate\na,wt,0,1\nb,wt,5,1')).rejects.toThrow(
      /looks like a sample sheet/,
    );
  });
});
