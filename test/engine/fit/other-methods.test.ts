import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  fitModel,
  InputError,
  type ModelSpec,
  selectGenes,
  smooth,
  statesAt,
  timeScales,
  toPlainParameters,
} from '../../../engine/index.ts';
import { allFinite } from '../../../engine/linalg/dense.ts';
import { discretise } from '../../../engine/model/discretise.ts';
import { reportParameters } from '../../../engine/model/parameters.ts';
import { caseOptions, randomCase, seeded } from '../arbitraries.ts';
import { courseOf, expectClose } from '../support.ts';

const { course, parameters } = randomCase({ seed: 21, states: 2, genes: 6, times: 12 });
/** Long enough to determine both states. */
const long = randomCase({ seed: 21, states: 2, genes: 6, times: 80 }).course;
const samples = course.times.length;
const truth = toPlainParameters(parameters);
const fixed = (...names) =>
  Object.fromEntries(names.map((name) => [name, { value: truth[name], fixed: true }]));
const known = fixed('H', 'd', 'R', 'mu0', 'P0');
const fell = (trace) => trace.some((value, i) => value < trace[i - 1] - 1e-6);

/** A fit that is finite, describes its own parameters, can be drawn, and is honest about its end. */
function soundFit(data, spec: ModelSpec, seed = 1) {
  const fit = fitModel(data, { maxIterations: 60, ...spec }, { seed });
  const posterior = smooth(selectGenes(data, fit.rows), fit.parameters);
  expect(JSON.stringify([toPlainParameters(fit.parameters), fit.trace])).not.toMatch(/null/);
  expect(Math.abs(posterior.logLikelihood - fit.logLikelihood)).toBeLessThan(1e-3);
  expect(allFinite(statesAt(posterior, 0, [0.05, 1.5]).covariance)).toBe(true);
  expect(fit.converged).toBe(!/did not converge/.test(fit.warnings.join()));
  if (fell(fit.trace)) expect(fit.converged).toBe(false);
  return fit;
}

const VARIANTS: [string, ModelSpec][] = [
  ['paper', { method: 'paper' }],
  ['commuting', { method: 'paper', paper: { update: 'commuting', refine: 'none' } }],
  [
    'general',
    { method: 'paper', paper: { update: 'general', refine: 'none', noise: 'least-squares' } },
  ],
  ['series', { method: 'paper', paper: { refine: 'series' }, smoother: 'rts' }],
  ['random', { method: 'paper', paper: { start: 'random' } }],
  ['discrete', { method: 'discrete' }],
];

describe.each(VARIANTS)('%s', (_, spec) => {
  const withGene = (gene, valueOf) => ({
    ...course,
    values: course.values.map((value, at) =>
      Math.floor(at / samples) === gene ? valueOf(at % samples) : value,
    ),
  });
  const stretched = course.times.map((time, s) =>
    s === 4 ? course.times[3] + 1e-9 : s > 18 ? time + 1e6 : time,
  );
  const short = randomCase({ seed: 2, states: 1, genes: 6, series: 1, times: 7, replicates: 2 });

  it('fits replicates, missing cells, several series and a full R', async () => {
    const options = caseOptions({ inputs: fc.constant(0), times: fc.constant(14) });
    const property = fc.property(options, (drawn) => {
      const R = { structure: drawn.fullNoise ? 'full' : 'diagonal' } as const;
      soundFit(randomCase(drawn).course, { ...spec, latent: drawn.states, R, maxIterations: 15 });
    });
    await fc.assert(property, seeded(15));
  });

  it.each([
    ['a constant gene', withGene(2, () => 0.1), 2, /is constant/],
    ['a gene seen once', withGene(0, (s) => (s === 0 ? 3 : NaN)), 2, /too few values/],
    ['a duplicated gene', withGene(3, (s) => course.values[s]), 2, /g1 = g4/],
    ['too many states', short.course, 5, /6 intervals/],
    ['extreme gaps', { ...course, times: stretched }, 2, /gaps between samples range/],
  ])('warns of %s', (_, data, latent, message) => {
    expect(soundFit(data, { ...spec, latent, maxIterations: 30 }).warnings.join()).toMatch(message);
  });

  it('never ends on an iterate that has run away, however many iterations it is allowed', () => {
    for (let maxIterations = 24; maxIterations <= 40; maxIterations += 2) {
      const { trace } = fitModel(short.course, { ...spec, latent: 5, maxIterations });
      expect(trace.at(-1)).toBeGreaterThan(trace[0] - 2000);
    }
  });

  it('does not depend on the units of time or of the genes', () => {
    const scale = (at) => 10 ** (2 * Math.floor(at / long.times.length) - 5);
    const rescaled = {
      ...long,
      times: long.times.map((time) => time * 86_400),
      values: long.values.map((value, at) => value * scale(at)),
    };
    const [a, b] = [long, rescaled].map((data) => soundFit(data, { ...spec, tolerance: 0.01 }));
    expect(b.iterations).toBe(a.iterations);
    const rates = (fit, unit) => timeScales(fit.parameters.A).map(({ rate }) => rate * unit);
    expectClose(rates(b, 86_400), rates(a, 1), 1e-5);
  });

  it('keeps growing dynamics stable on request', () => {
    const times = Array.from({ length: 12 }, (_, k) => k);
    const growth = courseOf([
      { times, values: times.map((t) => [1.3 ** t + 0.1 * Math.sin(5 * t)]) },
    ]);
    const model = { ...spec, H: { value: [[1]], fixed: true }, d: { value: [0], fixed: true } };
    expect(soundFit(growth, model).parameters.A[0]).toBeGreaterThan(0);
    const fit = soundFit(growth, { ...model, stable: true });
    expect(fit.parameters.A[0]).toBeLessThan(0);
    expect(fit.warnings.join()).toMatch(/did not converge: it is held at the edge of stability/);
  });

  it('sets loadings to zero under the L1 penalty', () => {
    expect(soundFit(course, { ...spec, sparsity: 1 }).parameters.H).toContain(0);
  });

  it('refuses inputs by name', () => {
    const driven = randomCase({ seed: 1, states: 2, genes: 4, inputs: 1 }).course;
    expect(() => fitModel(driven, spec)).toThrow(/cannot fit inputs/);
  });
});

describe('Algorithm 2', () => {
  it('ends near the maximum, from the data or at random', () => {
    const best = fitModel(long, { ...known, regularize: false }).logLikelihood;
    for (const start of ['data', 'random'] as const) {
      const { logLikelihood } = soundFit(long, { ...known, method: 'paper', paper: { start } });
      expect(logLikelihood).toBeLessThan(best);
      expect(logLikelihood).toBeGreaterThan(best - 0.5);
    }
  });

  it('gives the same fit with any smoother and either gradient', () => {
    const model = { ...known, method: 'paper', maxIterations: 10, tolerance: 1e-12 } as const;
    const { trace } = soundFit(long, model);
    const others: ModelSpec[] = [
      { smoother: 'rts' },
      { smoother: 'covariance' },
      { paper: { refine: 'series' } },
    ];
    for (const other of others)
      expectClose(soundFit(long, { ...model, ...other }).trace, trace, 1e-7);
  });

  it('says when its likelihood fell, though the stopping rule was met', () => {
    const fit = soundFit(course, {
      ...known,
      method: 'paper',
      paper: { refine: 'none' },
      maxIterations: 500,
    });
    expect(fit.iterations).toBeLessThan(500);
    expect(fit.converged).toBe(false);
    expect(fit.warnings[0]).toMatch(/likelihood fell/);
  });

  it('says when the series is too short', () => {
    const fit = soundFit(course, {
      ...known,
      method: 'paper',
      paper: { refine: 'series', terms: 2 },
    });
    expect(fit.warnings.join()).toMatch(/2 terms of the series/);
  });

  it.each(['frechet', 'none'] as const)('keeps fixed entries exactly, refined by %s', (refine) => {
    const fit = soundFit(course, {
      method: 'paper',
      paper: { refine },
      A: {
        value: [
          [-0.3, 0.1],
          [0, -1],
        ],
        fixed: [
          [false, true],
          [false, false],
        ],
      },
      Qc: { structure: 'diagonal', value: [0.7, 1], fixed: [true, false] },
      H: { value: truth.H, fixed: truth.H.map((_, g) => [g < 2, g < 2]) },
      mu0: { value: [0.3, 0], fixed: [true, false] },
      P0: { structure: 'scalar' },
    });
    const { A, Qc, H, mu0, P0 } = fit.parameters;
    expect([A[1], Qc[0], Qc[1], H[3], mu0[0], P0[1], P0[3]]).toEqual([
      0.1,
      0.7,
      0,
      truth.H[1][1],
      0.3,
      0,
      P0[0],
    ]);
    expect([A[0] === -0.3, Qc[3] === 1, mu0[1] === 0]).not.toContain(true);
  });

  it.each([
    [
      {
        Qc: {
          value: [
            [0, 0],
            [0, 0],
          ],
          fixed: true,
        },
      },
      /without noise/,
    ],
    [
      {
        P0: {
          value: [
            [0, 0],
            [0, 0],
          ],
          fixed: true,
        },
      },
      /cannot learn Starting state/,
    ],
    [
      { smoother: 'covariance', H: { value: truth.H.map(([h]) => [h, 0]), fixed: true } },
      /Algorithm 1 is not defined/,
    ],
  ])('refuses %j', (spec, message) => {
    expect(() => fitModel(course, { method: 'paper', ...spec } as ModelSpec)).toThrow(message);
  });
});

describe('the discrete baseline', () => {
  const method = 'discrete';

  it('finds the continuous maximum when the gaps are equal', () => {
    const even = { ...long, times: long.times.map((_, s) => s / 2) };
    const exact = fitModel(even, { ...known, regularize: false });
    const fit = soundFit(even, { ...known, method, tolerance: 1e-10, maxIterations: 500 });
    expect([fit.converged, fit.warnings]).toEqual([true, []]);
    expectClose(fit.parameters.A, exact.parameters.A, 1e-3);
    expectClose(fit.parameters.Qc, exact.parameters.Qc, 1e-3);

    // So its forecasts at whole steps are the continuous model's.
    const [ours, theirs] = [fit, exact].map(({ parameters }) =>
      statesAt(smooth(even, parameters), 0, [3, 42, 50]),
    );
    expectClose(ours.mean, theirs.mean, 1e-3);
    expectClose(ours.covariance, theirs.covariance, 1e-3);
  });

  it('never falls, and converts at the mean gap', () => {
    const { trace, parameters: fitted, warnings } = soundFit(long, { method });
    expect(fell(trace)).toBe(false);
    const gap = (long.times[79] - long.times[0] + long.times[160] - long.times[80]) / 159;
    const { F, Q } = discretise(fitted.A, fitted.Qc, gap);
    expectClose(reportParameters(fitted).F, F, 1e-9);
    expectClose(reportParameters(fitted).Q, Q, 1e-9);
    expect(warnings.join()).toMatch(/takes each to be the mean/);
  });

  it('has no A where a state flips its sign, and still predicts', () => {
    const times = Array.from({ length: 20 }, (_, k) => k);
    const flipping = courseOf([
      {
        times,
        values: times.map((t) =>
          [1, 2, -1].map((h, g) => h * (-0.9) ** t + 0.01 * Math.sin(t * t + g)),
        ),
      },
    ]);
    const fit = soundFit(flipping, { method, latent: 1 });
    expect(reportParameters(fit.parameters)).toMatchObject({
      A: null,
      Qc: null,
      F: [[expect.closeTo(-0.9, 1)]],
    });
    expect(fit.warnings.join()).toMatch(/no real logarithm/);
    const posterior = smooth(flipping, fit.parameters);
    const { mean } = statesAt(posterior, 0, [0, 0.25, 1]);
    expect(mean[1]).toBeCloseTo(0.75 * mean[0] + 0.25 * mean[2], 12);
    expect(() => statesAt(posterior, 0, [-1])).toThrow(/before the first sample/);
  });

  it('keeps a fixed A exactly, and refuses what F and Q cannot express', () => {
    expect(soundFit(course, { method, ...fixed('A') }).parameters.A).toEqual(parameters.A);
    const refused: ModelSpec[] = [
      fixed('Qc'),
      { Qc: { structure: 'diagonal' } },
      {
        A: {
          value: truth.A,
          fixed: [
            [true, false],
            [false, false],
          ],
        },
      },
    ];
    for (const spec of refused)
      expect(() => fitModel(course, { method, ...spec })).toThrow(InputError);
  });
});

it('warns of a setting that the method has no use for', () => {
  expect(fitModel(course, { smoother: 'rts' }).warnings.join()).toMatch(/"smoother" has no effect/);
});
