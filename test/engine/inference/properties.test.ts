import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { geneBand, predictGenes, seriesStates, smooth, statesAt } from '../../../engine/index.ts';
import { caseOptions, randomCase, seeded } from '../arbitraries.ts';
import { conditionSeries } from '../joint-gaussian.ts';
import { courseOf, expectClose } from '../support.ts';

describe('against the dense joint Gaussian', () => {
  const check = (options) => {
    const { course, parameters } = randomCase(options);
    const posterior = smooth(course, parameters);
    let total = 0;
    course.seriesNames.forEach((_, series) => {
      const wanted = [series + 3.3, series, series + 0.05, series + 14];
      const expected = conditionSeries(course, parameters, series, wanted);
      const actual = statesAt(posterior, series, wanted);
      expectClose(actual.mean, expected.mean, 1e-8);
      expectClose(actual.covariance, expected.covariance, 1e-7);
      total += expected.logLikelihood;
    });
    expectClose(posterior.logLikelihood, total, 1e-9);
  };

  it('has the same likelihood, and the same states between and after the samples', () => {
    return fc.assert(fc.property(caseOptions({ times: fc.constant(5) }), check), seeded(40));
  });

  it.each([0.1, 0.7])(
    'does so with many genes and states, and %d of the values missing',
    (missing) => {
      check({ seed: 3, states: 6, genes: 40, times: 3, series: 1, replicates: 2, missing });
    },
  );
});

describe('prediction', () => {
  const walk = {
    A: Float64Array.of(0),
    Qc: Float64Array.of(2),
    H: Float64Array.of(3),
    d: Float64Array.of(10),
    R: Float64Array.of(9),
    mu0: Float64Array.of(0),
    P0: Float64Array.of(1),
  };
  // One sample at time 5 gives x ~ N(1, ½).
  const posterior = smooth(courseOf([{ times: [5], values: [[16]] }]), walk);

  it('widens a random walk at its diffusion rate, in both directions', () => {
    const { mean, covariance } = statesAt(posterior, 0, [5, 7, 2]);
    expectClose(mean, [1, 1, 1], 1e-12);
    expectClose(covariance, [0.5, 4.5, 6.5], 1e-12);
  });

  it("gives a gene's curve a band without noise, and a new sample one with it", () => {
    const curve = geneBand(walk, statesAt(posterior, 0, [5]), 0);
    const sample = predictGenes(posterior, 0, 5);
    expectClose([curve.mean[0], curve.upper[0]], [13, 13 + 1.959964 * Math.sqrt(4.5)], 1e-7);
    expectClose([sample.mean[0], sample.lower[0]], [13, 13 - 1.959964 * Math.sqrt(13.5)], 1e-7);
  });

  it('filters without looking ahead', () => {
    const longer = smooth(courseOf([{ times: [5, 8], values: [[16], [100]] }]), walk);
    expectClose(statesAt(longer, 0, [7], 'filtered').mean, [1], 1e-12);
    expect(statesAt(longer, 0, [7]).mean[0]).toBeGreaterThan(10);
  });

  it('refuses a forecast that overflows, and a time that is not a number', () => {
    const growing = smooth(posterior.course, { ...walk, A: Float64Array.of(1) });
    expect(() => statesAt(growing, 0, [1e4])).toThrow(/cannot be predicted that far/);
    expect(() => statesAt(posterior, 0, [NaN])).toThrow(/finite number/);
  });

  it('lists the states at distinct sampled times only', () => {
    const { course, parameters } = randomCase({
      seed: 1,
      states: 2,
      genes: 2,
      replicates: 2,
      inputs: 1,
    });
    const [first] = seriesStates(smooth(course, parameters));
    expect(first.times).toEqual([...new Set(course.times.subarray(0, 16))]);
    expectClose(first.mean, conditionSeries(course, parameters, 0, first.times).mean, 1e-9);
  });
});
