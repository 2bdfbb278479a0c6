import { expect, test } from 'vitest';
import type { DatasetView, Design } from '../../../../src-main/api/index.ts';
import { preparationFor } from '../../../../src-main/import/preparation.ts';
import { carryOver } from '../../../../src-renderer/screens/data/carry-over.ts';
import {
  continueSteps,
  enter,
  fillDown,
  pasted,
  type Entry,
  type Field,
} from '../../../../src-renderer/screens/data/samples/edit.ts';

const _ = null;
const designOf = (times: (number | null)[]): Design => ({
  samples: times.map((time, at) => ({
    name: `s${at}`,
    time,
    condition: null,
    replicate: null,
    included: true,
  })),
  timeUnit: null,
  followed: false,
});
const at = (first: number, last = first, field: Field = 'time') => ({ field, first, last });
const timesAfter = (design: Design, entries: Entry[]) =>
  enter(design, entries).design.samples.map(({ time }) => time);

test('times with units are converted, the first unit becoming that of the dataset', () => {
  const entries = ['30 min', '1,5h', 'soon'].map((text, row) => ({
    row,
    field: 'time' as const,
    text,
  }));
  const { design, refused } = enter(designOf([_, _, 7]), entries);
  expect(design).toMatchObject({
    timeUnit: 'min',
    samples: [{ time: 30 }, { time: 90 }, { time: null }],
  });
  expect(refused).toEqual([entries[2]]);
});

test('fill down stops at the next entry, unless rows are selected', () => {
  const design = designOf([1, _, _, 4, _]);
  expect(timesAfter(design, fillDown(design.samples, at(0)))).toEqual([1, 1, 1, 4, _]);
  expect(timesAfter(design, fillDown(design.samples, at(0, 3)))).toEqual([1, 1, 1, 1, _]);
});

test.each([at(0), at(1), at(2), at(0, 1), at(0, 3)])('steps continue from %j', (span) => {
  const design = designOf([0.1, 0.2, _, _]);
  expect(timesAfter(design, continueSteps(design.samples, span))).toEqual([0.1, 0.2, 0.3, 0.4]);
});

test('a paste runs from the cursor, or to the samples that it names', () => {
  const design = designOf([_, _, _, _]);
  const paste = (text: string, first = 0) =>
    enter(design, pasted(design.samples, at(first), text)).design.samples;
  expect(paste('5\twt\r\n9\tko\r\n1\tx\r\n', 2)).toMatchObject([
    { time: _ },
    { time: _ },
    { time: 5, condition: 'wt' },
    { time: 9, condition: 'ko' },
  ]);
  expect(paste('0\t1\t2\t3').map(({ time }) => time)).toEqual([0, 1, 2, 3]);
  expect(paste('sample\tcondition\ttime\ns3\tko\t8\ns0\twt\t2')).toMatchObject([
    { time: 2, condition: 'wt' },
    { time: _ },
    { time: _ },
    { time: 8, condition: 'ko' },
  ]);
});

test('what was typed survives a new reading, except in the field that was chosen anew', () => {
  const view = (times: (number | null)[]) =>
    ({
      name: 'a',
      design: designOf(times),
      preparation: preparationFor('counts', 500),
      guessedKind: 'counts',
    }) as DatasetView;
  const before = view([_, _]);
  const { design } = enter(before.design, [
    { row: 0, field: 'time', text: '3' },
    { row: 1, field: 'condition', text: 'ko' },
  ]);
  const edited = { name: 'mine', design, preparation: { ...before.preparation, log: false } };
  expect(carryOver(before, edited, view([0, 9]))).toMatchObject({
    name: 'mine',
    design: { samples: [{ time: 3 }, { time: 9, condition: 'ko' }] },
    preparation: { log: false },
  });
  expect(carryOver(before, edited, view([0, 9]), 'timeColumn').design.samples).toMatchObject([
    { time: 0 },
    { condition: 'ko' },
  ]);
});
