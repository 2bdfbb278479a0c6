import { expect, test } from 'vitest';
import { buildTimeline, longestOf, shortestOf } from '../../../engine/model/timeline.ts';

test('equal gaps are shared, within and between series, in order of first use', () => {
  const { gaps, gapOf } = buildTimeline({
    times: Float64Array.of(0, 2, 7, 9, 3, 4, 9),
    series: Int32Array.of(0, 0, 0, 0, 1, 1, 1),
    seriesNames: ['a', 'b'],
  });
  expect([...gaps]).toEqual([2, 5, 1]);
  expect([...gapOf]).toEqual([-1, 0, 1, 0, -1, 2, 1]);
  expect([shortestOf(gaps), longestOf(gaps)]).toEqual([1, 5]);
});

test('a course without gaps has a shortest and a longest of zero', () => {
  expect([shortestOf, longestOf].map((of) => of(new Float64Array(0)))).toEqual([0, 0]);
});
