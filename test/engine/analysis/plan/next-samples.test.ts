import { expect, test } from 'vitest';
import { suggestSamples } from '../../../../engine/analysis/plan/next-samples.ts';
import { smooth } from '../../../../engine/inference/posterior.ts';
import { geneBand, statesAt, Z_95 } from '../../../../engine/inference/predict.ts';
import type { Course } from '../../../../engine/model/course.ts';
import type { Parameters } from '../../../../engine/model/parameters.ts';
import { simulateCourse } from '../../../../engine/simulate/linear.ts';
import { createRandom } from '../../../../engine/simulate/random.ts';

const array = (...values: number[]) => Float64Array.from(values);
const base: Parameters = {
  A: array(-0.3, -0.8, 0.5, -0.1),
  Qc: array(0.5, 0.1, 0.1, 0.2),
  H: array(1, 0.2, -0.5, 1, 2, 0.3),
  d: array(1, 2, 3),
  R: array(0.3, 0.5, 2),
  mu0: array(2, 0),
  P0: array(1, 0, 0, 1),
};
const sampling = {
  times: array(0, 1, 1, 5, 0, 3, 4),
  series: Int32Array.of(0, 0, 0, 0, 1, 1, 1),
  seriesNames: ['a', 'b'],
};

function withSample(course: Course, series: number, time: number): Course {
  const { length } = course.times;
  const rows = course.genes.map((_, g) => course.values.subarray(g * length, (g + 1) * length));
  return {
    ...course,
    times: array(...course.times, time),
    series: Int32Array.of(...course.series, series),
    values: array(...rows.flatMap((row) => [...row, 0])),
  };
}

test.each([
  ['a cycle', base],
  [
    'a known start and noise in one state',
    { ...base, P0: array(0, 0, 0, 0), Qc: array(1, 0, 0, 0) },
  ],
  ['correlated noise', { ...base, R: array(1, 0.4, 0, 0.4, 1, 0.2, 0, 0.2, 1) }],
])('each pick is the best of all that can be added to the data: %s', (_, parameters) => {
  let { course } = simulateCourse(parameters, sampling, createRandom(1));
  course.values[3] = NaN;
  const plan = suggestSamples(smooth(course, parameters), 3);

  const variances = course.genes.map((_, g) => {
    const row = [...course.values.subarray(7 * g, 7 * g + 7)].filter(Number.isFinite);
    const mean = row.reduce((a, b) => a + b) / row.length;
    return row.reduce((total, value) => total + (value - mean) ** 2, 0) / row.length;
  });
  function criterion(data: Course) {
    const posterior = smooth(data, parameters);
    let total = 0;
    plan.curves.forEach(({ times }, series) => {
      const states = statesAt(posterior, series, times);
      variances.forEach((variance, gene) => {
        const { mean, upper } = geneBand(parameters, states, gene);
        const v = upper.map((top, k) => ((top - mean[k]) / Z_95) ** 2 / variance);
        for (let k = 1; k < v.length; k++)
          total += ((times[k] - times[k - 1]) * (v[k] + v[k - 1])) / 2;
      });
    });
    return Math.sqrt(total / 3 / (5 + 4));
  }

  expect(plan.now).toBeCloseTo(criterion(course), 9);
  for (const { series, time, left } of plan.picks) {
    const rivals = plan.curves.flatMap(({ times }, s) =>
      [...times].map((at) => criterion(withSample(course, s, at))),
    );
    course = withSample(course, series, time);
    expect(left).toBeCloseTo(criterion(course), 9);
    expect(left).toBeCloseTo(Math.min(...rivals), 9);
  }
});

test('a random walk seen exactly is best sampled in the middle of its longest gap', () => {
  const [zero, one] = [array(0), array(1)];
  const walk = { A: zero, Qc: one, H: one, d: zero, R: array(1e-8), mu0: zero, P0: one };
  const times = { times: array(0, 30, 110), series: new Int32Array(3), seriesNames: ['a'] };
  const posterior = smooth(simulateCourse(walk, times, createRandom(1)).course, walk);
  expect(suggestSamples(posterior, 4).picks.map(({ time }) => time)).toEqual([70, 50, 90, 15]);
  // On a log-like axis early times weigh more: the short gap comes second, and both picks move forward.
  const [first, second] = suggestSamples(posterior, 2, Math.asinh).picks;
  expect(first.time).toBeLessThan(70);
  expect(second.time).toBeLessThan(15);
});
