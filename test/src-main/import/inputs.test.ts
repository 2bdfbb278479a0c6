import { expect, test } from 'vitest';
import { resolveInputs } from '../../../engine/model/inputs.ts';
import { inputAt } from '../../../engine/model/timeline.ts';
import { readInputTables } from '../../../src-main/import/input-tables.ts';
import { withMarkerIds } from '../../../src-main/import/model-data.ts';
import { design } from '../../bench/circuits.ts';

const GROUPS = ['a', 'b', 's1', 's2', 's3'];
const read = (text: string, name = 'inputs.csv') => readInputTables([{ name, text }], GROUPS);
const resolve = (spec: Parameters<typeof resolveInputs>[0]) =>
  resolveInputs(spec, design(3), ['a', 'b', 'b'])!;

test('a row holds for its series or condition from its time on, beside the conditions’ own inputs', () => {
  const table = read('condition;time;drug\nb;2,5;1,5\ns3;4;0\n');
  const { names, schedules } = resolve({ ...table, fromCondition: true });
  const at = (time: number) => schedules.map((schedule) => [...inputAt(schedule, time, 2)].join());
  expect(names).toEqual(['drug', 'b']);
  expect(at(2)).toEqual(['0,0', '0,1', '0,1']);
  expect(at(5)).toEqual(['0,0', '1.5,1', '0,1']);
});

test('without headings the last column is when a row ends, and the folder says whose it is', () => {
  expect(read('0,100,7\r1,0,20\r', 'runs/b/Media.csv')).toEqual({
    names: ['input 1', 'input 2'],
    changes: [
      { series: 'b', levels: [0, 100] },
      { series: 'b', time: 7, levels: [1, 0] },
    ],
  });
});

test.each([
  ['', /not a table of inputs/],
  ['when,drug\n1,2', /needs a column "time"/],
  ['time,drug\n1,', /Row 2 of inputs.csv has "" for drug/],
  ['time,drug\n1,2,3', /3 cells, not 2/],
  ['0,1,9\n1,0,4', /no later than the row before/],
  ['time,series,drug\n1,c,2', /"c", which is no series or condition/],
  ['time,drug\n1,2\n1,3', /two rows for series "s1" at time 1/],
  ['time,drug\n3600,2', /zero from the first sample to the last/],
])('refuses %j', (text, message) => {
  expect(() => resolve(read(text))).toThrow(message);
});

test('several tables must each say whose they are', () => {
  const files = ['x.csv', 'a.csv'].map((name) => ({ name, text: 'time,drug\n1,1' }));
  expect(() => readInputTables(files, GROUPS)).toThrow(/x.csv does not say which series/);
});

test('markers are found by id or label, and a label that two genes share is refused', () => {
  const names = {
    genes: ['e1', 'e2', 'e3', 'e4', 'e5'],
    labels: ['lacI', 'tetR', 'CD4+', 'x', 'x'],
  };
  const ids = (...markers: [string, string]) =>
    withMarkerIds({ toggle: { markers } }, names).toggle?.markers;
  expect(ids('laci+e2', 'CD4+')).toEqual([['e1', 'e2'], ['e3']]);
  expect(() => ids('x', 'e1')).toThrow(/Several genes are called x/);
});
