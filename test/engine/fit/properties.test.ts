import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fitModel, predictGenes, selectGenes, smooth, timeScales } from '../../../engine/index.ts';
import { createRandom } from '../../../engine/simulate/random.ts';
import { caseOptions, randomCase, seeded } from '../arbitraries.ts';
import { expectClose, expectNeverFalls } from '../support.ts';

const courses = caseOptions({
  genes: fc.constantFrom(5, 12, 80),
  times: fc.constant(14),
  fullNoise: fc.constant(false),
});

function shuffled(count) {
  const random = createRandom(count);
  const keys = Array.from({ length: count }, random.uniform);
  return [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
}

describe('over whole fits', () => {
  it('the objective never falls, and the likelihood is that of the returned parameters', () => {
    const structure = fc.constantFrom('full', 'diagonal', 'scalar');
    const property = fc.property(
      courses,
      fc.boolean(),
      structure,
      structure,
      (drawn, regularize, noise, R) => {
        const { course } = randomCase({ ...drawn, genes: R === 'full' ? 4 : drawn.genes });
        const spec = {
          latent: drawn.states,
          regularize,
          Qc: { structure: noise },
          R: { structure: R },
          maxIterations: 200,
        };
        const fit = fitModel(course, spec);
        expectNeverFalls(fit.trace);
        expectClose(
          smooth(selectGenes(course, fit.rows), fit.parameters).logLikelihood,
          fit.logLikelihood,
          1e-7,
        );
        if (regularize) expect(fit.converged).toBe(true);
        else expectClose(fit.trace.at(-1), fit.logLikelihood, 1e-7);
      },
    );
    return fc.assert(property, seeded(40));
  });

  it('the maximum is at least as likely as the truth', () => {
    const property = fc.property(courses, (drawn) => {
      const { course, parameters } = randomCase({ ...drawn, series: 3 });
      const fit = fitModel(course, { latent: drawn.states, regularize: false, maxIterations: 200 });
      expect(fit.logLikelihood).toBeGreaterThan(smooth(course, parameters).logLikelihood);
    });
    return fc.assert(property, seeded(15));
  });
});

describe('a fit gives the same answer', () => {
  /** The time scales, and every gene's prediction between two samples of the first series. */
  function answer(course, latent, time = 1.5) {
    const fit = fitModel(course, { latent });
    const band = predictGenes(
      smooth(course, fit.parameters),
      course.seriesNames.indexOf('s1'),
      time,
    );
    const rates = timeScales(fit.parameters.A).flatMap(({ rate, frequency }) => [rate, frequency]);
    return { ...fit, ...band, rates };
  }
  const holds = (compare) =>
    fc.assert(
      fc.property(courses, (drawn) => {
        const { course } = randomCase({ ...drawn, inputs: 0 });
        compare(course, drawn.states, answer(course, drawn.states));
      }),
      seeded(12),
    );

  it('in seconds as in days', () =>
    holds((course, latent, days) => {
      const seconds = answer(
        { ...course, times: course.times.map((t) => t * 86400) },
        latent,
        1.5 * 86400,
      );
      expectClose(seconds.logLikelihood, days.logLikelihood, 1e-6);
      expectClose(
        seconds.rates.map((rate) => rate * 86400),
        days.rates,
        1e-3,
      );
      expectClose(seconds.upper, days.upper, 1e-4);
    }));

  it('when genes are rescaled and shifted', () =>
    holds((course, latent, plain) => {
      const factor = (g) => 10 ** ((g % 13) - 6);
      const geneOf = (at) => Math.floor(at / course.times.length);
      const values = course.values.map((value, at) => (value + 100) * factor(geneOf(at)));
      const rescaled = answer({ ...course, values }, latent);
      expectClose(rescaled.rates, plain.rates, 1e-3);
      expectClose(
        rescaled.upper.map((value, g) => value / factor(g) - 100),
        plain.upper,
        1e-4,
      );
      expectClose(rescaled.parameters.mu0, plain.parameters.mu0, 1e-2);
    }));

  it('when genes are reordered', () =>
    holds((course, latent, plain) => {
      const order = shuffled(course.genes.length);
      const reordered = answer(selectGenes(course, order), latent);
      expectClose(reordered.logLikelihood, plain.logLikelihood, 1e-6);
      expectClose(reordered.parameters.A, plain.parameters.A, 1e-3);
      expectClose(
        reordered.upper,
        order.map((g) => plain.upper[g]),
        1e-4,
      );
    }));

  it('when samples and series are shuffled', () =>
    holds((course, latent, plain) => {
      const count = course.times.length;
      const order = shuffled(count);
      const mixed = {
        ...course,
        times: Float64Array.from(order, (s) => course.times[s]),
        series: Int32Array.from(order, (s) => course.seriesNames.length - 1 - course.series[s]),
        seriesNames: course.seriesNames.toReversed(),
        values: course.values.map((_, at) => course.values[at - (at % count) + order[at % count]]),
      };
      const again = answer(mixed, latent);
      expectClose(again.logLikelihood, plain.logLikelihood, 1e-6);
      expectClose(again.parameters.A, plain.parameters.A, 1e-3);
      expectClose(again.upper, plain.upper, 1e-4);
    }));
});
