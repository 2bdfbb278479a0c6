import { describe, expect, it } from 'vitest';
import {
  createRandom,
  fitModel,
  simulateCourse,
  smooth,
  timeScales,
  toPlainParameters,
} from '../../../engine/index.ts';
import { gram } from '../../../engine/linalg/dense.ts';
import { PARAMETER_NAMES } from '../../../engine/model/spec.ts';
import { randomCase } from '../arbitraries.ts';
import { courseOf, expectClose, expectNeverFalls } from '../support.ts';

const few = randomCase({ seed: 11, states: 2, genes: 6, series: 4, times: 15, inputs: 1 });
const many = randomCase({
  seed: 12,
  states: 2,
  genes: 300,
  series: 3,
  times: 12,
  inputs: 1,
  missing: 0.05,
});

function fitSoundly(course, spec) {
  const fit = fitModel(course, spec);
  expect(fit.converged).toBe(true);
  expectNeverFalls(fit.trace);
  expectClose(smooth(course, fit.parameters).logLikelihood, fit.logLikelihood, 1e-9);
  return { ...fit, plain: toPlainParameters(fit.parameters) };
}

describe.each([
  ['few genes', few],
  ['many genes', many],
])('with %s', (_, { course, parameters }) => {
  const truth = toPlainParameters(parameters);
  const truthLikelihood = smooth(course, parameters).logLikelihood;
  const fixed = (names) =>
    Object.fromEntries(names.map((name) => [name, { value: truth[name], fixed: true }]));

  it.each(PARAMETER_NAMES)('%s alone can be fixed', (name) => {
    expect(fitSoundly(course, fixed([name])).plain[name]).toEqual(truth[name]);
  });

  it.each(PARAMETER_NAMES)('%s alone can be learned', (name) => {
    const others = PARAMETER_NAMES.filter((other) => other !== name);
    const fit = fitSoundly(course, { ...fixed(others), regularize: false });
    for (const other of others) expect(fit.plain[other]).toEqual(truth[other]);
    expect(fit.logLikelihood).toBeGreaterThan(truthLikelihood);
  });

  it('only smooths when everything is fixed', () => {
    const fit = fitSoundly(course, fixed(PARAMETER_NAMES));
    expect(fit.plain).toEqual(truth);
    expectClose(fit.trace, [truthLikelihood], 1e-12);
  });

  it('keeps single entries exactly as given, and learns the rest', () => {
    const { plain } = fitSoundly(course, {
      A: {
        value: [
          [-1, 0.1],
          [0, -1],
        ],
        fixed: [
          [false, true],
          [false, false],
        ],
      },
      Qc: { structure: 'diagonal', value: [0.3, 1], fixed: [true, false] },
      P0: {
        structure: 'diagonal',
        value: [
          [1, 0],
          [0, 0.7],
        ],
        fixed: [
          [false, true],
          [true, true],
        ],
      },
      H: { value: truth.H, fixed: truth.H.map((_, g) => [g === 0, g < 2]) },
      d: { value: truth.d, fixed: truth.d.map((_, g) => g === 1) },
      R: { value: truth.R, fixed: truth.R.map((_, g) => g === 2) },
      mu0: { value: [0.1, 0], fixed: [true, false] },
    });
    const { A, Qc, P0, H, d, R, mu0 } = plain;
    expect([A[0][1], Qc[0][0], Qc[0][1], P0[1][1], P0[1][0], mu0[0]]).toEqual([
      0.1, 0.3, 0, 0.7, 0, 0.1,
    ]);
    expect([H[0], H[1][1], d[1], R[2]]).toEqual([
      truth.H[0],
      truth.H[1][1],
      truth.d[1],
      truth.R[2],
    ]);
    const starts = [-1, 1, 1, truth.H[1][0], truth.d[0], truth.R[0], 0];
    [A[0][0], Qc[1][1], P0[0][0], H[1][0], d[0], R[0], mu0[1]].forEach((value, i) =>
      expect(value).not.toBe(starts[i]),
    );
  });

  it('loses no likelihood to constraints that only choose a basis', () => {
    const free = fitSoundly(course, { regularize: false });
    const unit = [
      [1, 0],
      [0, 1],
    ];
    const H = {
      value: [...unit, ...truth.H.slice(2)],
      fixed: truth.H.map((_, g) => [g < 2, g < 2]),
    };
    for (const pin of [
      { Qc: { value: unit, fixed: true } },
      { H },
      { H: { ...H, value: H.value.map((row, g) => (g < 2 ? row : [0, 0])) } },
    ]) {
      const pinned = fitSoundly(course, { regularize: false, ...pin });
      expect(pinned.basisIsFree).toBe(false);
      expect(Math.abs(pinned.logLikelihood - free.logLikelihood)).toBeLessThan(1e-3);
    }
  });

  it('shares one variance in a scalar covariance', () => {
    const scalar = { structure: 'scalar' };
    const { Qc, P0, R } = fitSoundly(course, { Qc: scalar, P0: scalar, R: scalar }).plain;
    for (const matrix of [Qc, P0])
      expect(matrix).toEqual([
        [matrix[0][0], 0],
        [0, matrix[0][0]],
      ]);
    expect(new Set(R).size).toBe(1);
  });
});

it('learns a full R through missing values', () => {
  const { course, parameters } = randomCase({
    seed: 2,
    states: 1,
    genes: 3,
    times: 400,
    fullNoise: true,
    missing: 0.1,
  });
  const fit = fitSoundly(course, { latent: 1, R: { structure: 'full' }, regularize: false });
  expectClose(fit.parameters.R, parameters.R, 0.2);
});

it('holds P0 when there is one series, and says so', () => {
  const { course } = randomCase({ seed: 3, states: 1, genes: 4, series: 1, times: 20 });
  const fit = fitSoundly(course, { latent: 1, P0: { value: [[2.5]] } });
  expect(fit.plain.P0).toEqual([[2.5]]);
  expect(fit.warnings.join()).toMatch(/P0.*one series/);
});

it('keeps A stable on request, where the data would have it grow', () => {
  const times = Array.from({ length: 20 }, (_, k) => k);
  const course = courseOf([
    { times, values: times.map((t) => [Math.exp(t / 5) + Math.sin(t * t)]) },
  ]);
  const rate = (stable) =>
    timeScales(fitSoundly(course, { latent: 1, stable }).parameters.A)[0].rate;
  expect(rate(false)).toBeCloseTo(0.2, 1);
  expect(rate(true)).toBeLessThan(0);
});

it('tries several seeded starts, keeps the best and reports their agreement', () => {
  const fit = fitSoundly(few.course, { starts: 4 });
  expect(fit.starts.objectives).toHaveLength(4);
  expect(fit.starts.agreeing).toBe(4);
  expect(fit.trace.at(-1)).toBeCloseTo(Math.max(...fit.starts.objectives), 3);
  expect(fitModel(few.course, { starts: 4 }).starts).toEqual(fit.starts);
  expect(fitModel(few.course, { starts: 4 }, { seed: 2 }).starts).not.toEqual(fit.starts);
});

it('shows a free basis in one form, whatever the start', () => {
  const { course, parameters } = randomCase({ seed: 8, states: 3, genes: 30, times: 40 });
  const first = fitSoundly(course, { latent: 3 });
  const second = fitSoundly(course, { latent: 3, H: { value: toPlainParameters(parameters).H } });
  expect(first.basisIsFree).toBe(true);
  expect(timeScales(first.parameters.A).flatMap(({ states }) => states)).toEqual([0, 1, 2]);
  for (const name of ['A', 'H', 'Qc'])
    expectClose(second.parameters[name], first.parameters[name], 1e-2);
});

it('gives uncorrelated states where the modes would cancel each other', () => {
  const { course: sampling, parameters } = randomCase({
    seed: 1,
    states: 2,
    genes: 20,
    series: 20,
  });
  const chain = { ...parameters, A: Float64Array.of(-0.5, 0, 1, -0.501) };
  const { course } = simulateCourse(chain, sampling, createRandom(3));
  const { mean } = smooth(course, fitSoundly(course, {}).parameters).smoothed;
  const [first, cross, , second] = gram(mean, 2);
  expect(Math.abs(cross) / Math.sqrt(first * second)).toBeLessThan(0.95);
});
