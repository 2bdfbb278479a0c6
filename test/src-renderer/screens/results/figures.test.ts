import { expect, test } from 'vitest';
import type { Sampling } from '../../../../src-main/api/index.ts';
import {
  likelihoodFigure,
  mergeSteps,
} from '../../../../src-renderer/screens/results/fit/likelihood-figure.ts';
import {
  timeAxis,
  trajectoryFigure,
} from '../../../../src-renderer/screens/results/trajectory-figure.ts';

const view = { logTime: false, bands: true, samples: true, highlight: null as string | null };

/** Each series is sampled at times 0 and 6, and the samples are interleaved. */
function draw(conditions: (string | null)[], change: Partial<typeof view> = {}, fitted = true) {
  const count = conditions.length;
  const samples = Array.from({ length: 2 * count }, (_, sample) => sample);
  const sampling: Sampling = {
    timeUnit: 'h',
    series: conditions.map((condition, index) => ({ name: `s${index}`, condition })),
    samples: {
      names: samples.map((sample) => `sample ${sample}`),
      times: Float64Array.from(samples, (sample) => (sample < count ? 0 : 6)),
      series: Int32Array.from(samples, (sample) => sample % count),
    },
    first: 0,
    last: 6,
    shortestGap: 6,
    longestGap: 6,
  };
  const times = Float64Array.of(0, 3, 6);
  const curves = fitted
    ? conditions.map(() => ({ times, mean: times, lower: times, upper: times }))
    : [];
  const words = { title: 'lacI', label: 'Level' };
  return trajectoryFigure({ curves, values: Float64Array.from(samples) }, words, sampling, {
    ...view,
    ...change,
  });
}

test('each series has its own samples, curve and band, on true time', () => {
  const { series, x } = draw(['wt', 'mut']);
  expect(x).toMatchObject({ label: 'Time (h)', min: 0, max: 6 });
  expect(series[1].points).toEqual({ x: [0, 6], y: [1, 3], labels: ['sample 1', 'sample 3'] });
  expect(series.every(({ line, band }) => line && band)).toBe(true);
});

test('followed replicates share the style of their condition', () => {
  expect(draw(['wt', 'mut', 'wt']).series.map(({ name, style }) => `${name} ${style}`)).toEqual([
    'wt 0',
    'mut 1',
    'wt 0',
  ]);
});

test('in a crowd only the highlighted series has a band and samples', () => {
  const { series } = draw(Array(30).fill(null), { highlight: 's7' });
  expect(series.filter(({ line }) => line)).toHaveLength(30);
  expect(
    series.filter(({ band, points, faint }) => band || points || !faint).map(({ name }) => name),
  ).toEqual(['s7']);
});

test('a gene without a curve shows its samples whatever the view says', () => {
  const [only] = draw([null], { samples: false }, false).series;
  expect(only.line).toBeUndefined();
  expect(only.points?.y).toEqual([0, 1]);
});

const steps = (objective: number, ...iterations: number[]) =>
  iterations.map((iteration) => ({ iteration, objective: objective + iteration }));

test('a step that arrives twice is drawn once', () => {
  expect(mergeSteps(steps(0, 1, 2, 3), steps(0, 3, 4))).toEqual(steps(0, 1, 2, 3, 4));
});

test('each starting point has a likelihood curve of its own', () => {
  const { series } = likelihoodFigure(mergeSteps(steps(0, 1, 2, 3), steps(10, 1, 2)), true);
  expect(series).toMatchObject([
    { faint: true, line: { x: [1, 2, 3], y: [1, 2, 3] } },
    { faint: false, line: { x: [1, 2], y: [11, 12] } },
  ]);
});

test('a first sample soon after time zero is not drawn as if at zero', () => {
  const start = (first: number, last: number, logTime = false) =>
    timeAxis({ first, last, shortestGap: 1, timeUnit: 'h' } as Sampling, logTime).min;
  expect([start(5, 360), start(18, 65), start(-2, 48), start(5, 360, true)]).toEqual([
    0, 18, -2, 5,
  ]);
});
