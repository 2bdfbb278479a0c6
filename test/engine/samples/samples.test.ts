import { expect, test } from 'vitest';
import { isClutter, namesFromPaths } from '../../../engine/samples/file-names.ts';
import { onOneScale, parseTime } from '../../../engine/samples/time.ts';

test.each([
  ['15', 15, null],
  ['-0,5 h', -0.5, 'h'],
  ['t-4', -4, null],
  ['Day-4', 4, 'd'],
  ['2 hours', 2, 'h'],
  ['1d12h', 36, 'h'],
  ['3 months', 3, 'month'],
  ['12:30 am', 0.5, 'h'],
  ['36:00:00', 36, 'h'],
])('%s is a time', (text, value, unit) => {
  expect(parseTime(text)).toMatchObject({ value, unit });
});

test.each(['', 'control', '18-3', '5 mM', '1/2/2024', '2024-13-45', '1e999'])(
  '"%s" is not',
  (text) => {
    expect(parseTime(text)).toBeNull();
  },
);

test('a bare number among mixed units is unknown, unless it is zero or a unit is given', () => {
  const times = ['0', '30min', '2h', '4'].map(parseTime);
  expect(onOneScale(times, null)).toEqual({ times: [0, 30, 120, null], unit: 'min' });
  expect(onOneScale(times, 'h').times).toEqual([0, 30, 120, 240]);
});

test('samples are named by as much of their paths as tells them apart', () => {
  expect(namesFromPaths(['out/a.genes.results', 'out/b_counts.txt.gz'])).toEqual(['a', 'b']);
  expect(namesFromPaths(['x/a/salmon/quant.sf', 'x/b/salmon/quant.sf'])).toEqual(['a', 'b']);
  expect(namesFromPaths(['wt/0h.txt', 'wt/2h.txt', 'ko/0h.txt'])).toEqual([
    'wt_0h',
    'wt_2h',
    'ko_0h',
  ]);
});

test('reads and hidden files in a folder are passed over', () => {
  expect(
    ['a/.DS_Store', 'a/~$b.xlsx', 'a/b.bam', 'b.fastq.gz', '../a/b.csv'].map(isClutter),
  ).toEqual([true, true, true, true, false]);
});
