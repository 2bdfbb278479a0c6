import { expect, test } from 'vitest';
import { medianOf, shareOf, summarizeTrials } from '../../../../engine/analysis/plan/outlook.ts';
import { checkSchedule, courseDrawer } from '../../../../engine/analysis/plan/schedule.ts';
import { fitModel } from '../../../../engine/fit/fit-model.ts';
import type { Course } from '../../../../engine/model/course.ts';
import { createRandom } from '../../../../engine/simulate/random.ts';

test('the error of a share and of a median are the textbook ones', () => {
  expect(shareOf(0, 100).upper).toBeCloseTo(0.037, 3);
  expect(shareOf(50, 100).lower).toBeCloseTo(0.4038, 4);
  const ranks = Array.from({ length: 100 }, (_, i) => 100 - i);
  expect(medianOf(ranks)).toEqual({ value: 50.5, lower: 40, upper: 61 });
});

test('a trial without a fit counts against the design', () => {
  const trials = [{ rates: [3], detected: true }, null, null];
  expect(summarizeTrials(trials, [{ at: 0, truth: 2 }], 9)).toMatchObject({
    failed: 2,
    errors: [{ value: Infinity, lower: 1 }],
    detected: { value: 1 / 3 },
  });
});

// dx = (−x + u) dt without noise: 4 e^(−t) in one series, and 1 − e^(−t) in the other, which is treated.
const path = (series: number, time: number) =>
  series % 2 ? 1 - Math.exp(-time) : 4 * Math.exp(-time);
const [times, series] = [Float64Array.of(0, 1, 2, 0, 1, 2), Int32Array.of(0, 0, 0, 1, 1, 1)];
const course: Course = {
  genes: ['g'],
  times,
  series,
  seriesNames: ['a', 'b'],
  values: times.map((time, s) => (s === 2 ? NaN : path(series[s], time))),
  inputs: {
    names: ['u'],
    schedules: [
      { times: [], levels: [] },
      { times: [0], levels: [[1]] },
    ],
  },
};
const fixed = (value: number[] | number[][]) => ({ value, fixed: true });
const model = {
  latent: 1,
  A: fixed([[-1]]),
  B: fixed([[1]]),
  Qc: fixed([[0]]),
  H: fixed([[1]]),
  d: fixed([0]),
  R: fixed([1e-10]),
  mu0: fixed([0]),
  P0: fixed([[10]]),
};
const fitted = { course, model, result: fitModel(course, model) };

test('new series repeat the real starts and inputs, even when first sampled later', () => {
  const drawn = courseDrawer(fitted, { times: [1, 3, 4], replicates: 2, series: 3 })(
    createRandom(1),
  );
  expect(drawn.values).toHaveLength(18);
  drawn.values.forEach((value, s) =>
    expect(value).toBeCloseTo(path(drawn.series[s], drawn.times[s]), 3),
  );
});

test('the present design keeps its missing values', () => {
  const { values } = courseDrawer(fitted, null)(createRandom(1));
  expect([...values].map(Number.isNaN)).toEqual([...course.values].map(Number.isNaN));
});

test('a schedule that cannot be drawn is refused', () => {
  const check = (times: number[]) => () =>
    checkSchedule(fitted, { times, replicates: 1, series: 1 });
  expect(check([-1, 0, 1])).toThrow('before its first sample');
  expect(check([1, 1, 2])).toThrow('three different times');
});
