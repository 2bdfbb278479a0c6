import { describe, expect, it } from 'vitest';
import { fitModel, InputError, selectGenes, smooth } from '../../../engine/index.ts';
import { randomCase } from '../arbitraries.ts';
import { courseOf, expectClose, expectNeverFalls } from '../support.ts';

describe.each([
  [true, 6],
  [false, 6],
  [true, 150],
  [false, 150],
])('regularize %s, %d genes', (regularize, genes) => {
  const { course } = randomCase({ seed: 21, states: 2, genes, times: 12 });
  const samples = course.times.length;
  const withGene = (gene, valueOf) => ({
    ...course,
    values: course.values.map((value, at) =>
      Math.floor(at / samples) === gene ? valueOf(at % samples) : value,
    ),
  });
  function fitFinite(data, spec = {}) {
    const fit = fitModel(data, { regularize, maxIterations: 300, ...spec });
    expectNeverFalls(fit.trace);
    expect(Object.values(fit.parameters).every((part) => part.every(Number.isFinite))).toBe(true);
    expectClose(
      smooth(selectGenes(data, fit.rows), fit.parameters).logLikelihood,
      fit.logLikelihood,
      1e-6,
    );
    expect(fit.converged).toBe(!/did not converge/.test(fit.warnings.join()));
    return fit;
  }

  it('leaves out a constant gene, and names it', () => {
    const fit = fitFinite(withGene(2, () => 0.1));
    expect(fit.rows).not.toContain(2);
    expect(fit.warnings.join()).toMatch(/1 gene is constant \(g3\)/);
  });

  it.each([0, 1])('leaves out a gene seen %d times, and names it', (seen) => {
    const fit = fitFinite(withGene(0, (s) => (s < seen ? 3 : NaN)));
    expect(fit.rows).toHaveLength(genes - 1);
    expect(fit.warnings.join()).toMatch(/too few values \(g1\)/);
  });

  it('warns of a duplicated gene', () => {
    expect(fitFinite(withGene(3, (s) => course.values[s])).warnings.join()).toMatch(/g1 = g4/);
  });

  it('warns of more states than the times can support', () => {
    const { course: short } = randomCase({
      seed: 2,
      states: 1,
      genes,
      series: 1,
      times: 7,
      replicates: 2,
    });
    expect(fitFinite(short, { latent: 5 }).warnings.join()).toMatch(/6 intervals.*5 states/);
  });

  it('survives gaps from a billionth to a million times the median', () => {
    const times = course.times.map((time, s) =>
      s === 4 ? course.times[3] + 1e-9 : s > 18 ? time + 1e6 : time,
    );
    const fit = fitFinite({ ...course, times });
    if (regularize) expect(fit.converged).toBe(true);
    expect(fit.warnings.join()).toMatch(/gaps between samples range/);
  });

  it('bridges a sample that has no values', () => {
    const blank = {
      ...course,
      values: course.values.map((value, at) => (at % samples === 5 ? NaN : value)),
    };
    expect(fitFinite(blank).rows).toHaveLength(genes);
  });

  it('does not call a fit converged when it was cut short', () => {
    const fit = fitFinite(course, { maxIterations: 2 });
    expect([fit.converged, fit.iterations]).toEqual([false, 2]);
  });
});

describe('a refusal names the cause', () => {
  const { course } = randomCase({ seed: 1, states: 2, genes: 3, series: 1, times: 4 });
  const fixed = (value) => ({ value, fixed: true });
  const twoTimes = (values) => courseOf([{ times: [0, 1, 2, 3], values }]);

  it.each([
    ['one time only', { ...course, times: course.times.map(() => 3) }, {}, /only one time/],
    [
      'a sample without a time',
      { ...course, times: course.times.with(1, NaN) },
      {},
      /Sample 2 has no time/,
    ],
    [
      'an infinite value',
      { ...course, values: course.values.with(5, Infinity) },
      {},
      /"g2" is Infinity in sample 2/,
    ],
    [
      'only constant genes',
      twoTimes([[1], [1], [1], [1]]),
      {},
      /No gene can be fitted: 1 gene is constant/,
    ],
    ['too many states', course, { latent: 4 }, /4 time points cannot carry 4 states/],
    ['a wrong shape', course, { latent: 2, H: fixed([[1, 0]]) }, /\(H\) must be 3 × 2.*is 1 × 2/],
    ['uneven rows', course, { A: fixed([[1, 0], [1]]) }, /row 2 has 1/],
    ['a wrong mask', course, { mu0: { value: [0, 0], fixed: [true] } }, /its mask is a list of 1/],
    [
      'fixing without a value',
      course,
      { Qc: { fixed: true } },
      /\(Qc\) is fixed, so it needs a value/,
    ],
    [
      'an indefinite covariance',
      course,
      {
        P0: fixed([
          [1, 2],
          [2, 1],
        ]),
      },
      /\(P0\) is not positive semi-definite/,
    ],
    [
      'an indefinite covariance in tiny units',
      course,
      {
        Qc: fixed([
          [1e-20, 0.1],
          [0.1, 1e10],
        ]),
      },
      /not positive semi-definite/,
    ],
    [
      'a covariance beside a zero variance',
      course,
      {
        Qc: fixed([
          [0, 0.1],
          [0.1, 1],
        ]),
      },
      /not positive semi-definite/,
    ],
    [
      'an asymmetric covariance',
      course,
      {
        Qc: fixed([
          [1, 0.1],
          [0.2, 1],
        ]),
      },
      /must be symmetric/,
    ],
    ['a negative variance', course, { R: fixed([1, -1, 1]) }, /variance 2 is -1/],
    [
      'a mask on a full covariance',
      course,
      {
        Qc: {
          value: [
            [1, 0],
            [0, 1],
          ],
          fixed: [
            [true, true],
            [true, false],
          ],
        },
      },
      /only when its structure is diagonal/,
    ],
    ['a full R for few samples', course, { R: { structure: 'full' } }, /needs more than 5 samples/],
    ['growth that overflows', course, { latent: 1, A: fixed([[1e4]]) }, /grow too large/],
    [
      'a fixed A that cannot be stable',
      course,
      { latent: 1, A: fixed([[0.1]]), stable: true },
      /is to be stable/,
    ],
  ])('%s', (_, data, spec, message) => {
    expect(() => fitModel(data, spec)).toThrow(InputError);
    expect(() => fitModel(data, spec)).toThrow(message);
  });
});

it('does not explain a transient by a cycle hidden between the samples', () => {
  const times = [0, 15, 30, 60, 120, 180];
  const response = (t, g) =>
    [0, 3, 2, 0.4, 0.1, 0][times.indexOf(t)] * Math.cos(g) + (t === 30 ? Math.sin(g) : 0);
  const series = [0, 1].map((s) => ({
    times,
    values: times.map((t) =>
      Array.from({ length: 40 }, (_, g) => response(t, g) + 0.05 * Math.sin(g * g + t + s)),
    ),
  }));
  const { A } = fitModel(courseOf(series), { starts: 4 }).parameters;
  expect((2 * Math.PI) / Math.abs(A[1])).toBeGreaterThan(90);
});
