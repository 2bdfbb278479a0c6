import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError, smooth, timeScales } from '../../../engine/index.ts';
import { buildChain } from '../../../engine/inference/chain.ts';
import { smoothCovarianceForm } from '../../../engine/inference/covariance-form.ts';
import { ForwardFilter } from '../../../engine/inference/forward.ts';
import { smoothRts } from '../../../engine/inference/rts.ts';
import { caseOptions, randomCase, seeded } from '../arbitraries.ts';
import { expectClose } from '../support.ts';

function expectAgreement(method, { course, parameters }, tolerance) {
  const posterior = smooth(course, parameters);
  const chain = buildChain(posterior.timeline, parameters);
  const forward = new ForwardFilter(posterior.timeline.points, parameters.mu0.length);
  forward.run(chain, posterior.evidence);
  const { smoothed, lagCovariance } = method(chain, forward, posterior.evidence);
  expectClose(smoothed.mean, posterior.smoothed.mean, tolerance);
  expectClose(smoothed.covariance, posterior.smoothed.covariance, tolerance);
  expectClose(lagCovariance, posterior.lagCovariance, tolerance);
}

const example = randomCase({ seed: 4, states: 2, genes: 4 });
const withParameters = (changes) => ({
  ...example,
  parameters: { ...example.parameters, ...changes },
});
const noiseless = withParameters({
  A: Float64Array.of(-0.3, 0, 0, -0.1),
  Qc: Float64Array.of(1, 0, 0, 0),
  P0: Float64Array.of(1, 0, 0, 0),
});

describe('the RTS smoother', () => {
  it('equals the information form', async () => {
    const property = fc.property(caseOptions(), (options) =>
      expectAgreement(smoothRts, randomCase(options), 1e-9),
    );
    await fc.assert(property, seeded(100));
  });

  it('does so when a state has no uncertainty', () => expectAgreement(smoothRts, noiseless, 1e-9));
});

describe('Algorithm 1', () => {
  it('equals the information form, or says that it is not defined', async () => {
    let defined = 0;
    const property = fc.property(caseOptions(), (options) => {
      try {
        expectAgreement(smoothCovarianceForm, randomCase(options), 1e-7);
        defined++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(options.genes < options.states || options.missing > 0).toBe(true);
      }
    });
    await fc.assert(property, seeded(150));
    expect(defined).toBeGreaterThan(90);
  });

  it('is right or refuses, however long stable states go unseen', async () => {
    const property = fc.property(
      caseOptions(),
      fc.integer({ min: 1, max: 40 }),
      (options, power) => {
        const { course, parameters } = randomCase(options);
        fc.pre(timeScales(parameters.A).every(({ rate }) => rate < 0));
        const times = course.times.map((time) => time + (time > 3 ? 1.3 ** power : 0));
        try {
          expectAgreement(smoothCovarianceForm, { course: { ...course, times }, parameters }, 1e-6);
        } catch (error) {
          expect(String(error)).toMatch(/Algorithm 1 is not defined/);
        }
      },
    );
    await fc.assert(property, seeded(300));
  });

  it.each([
    ['fewer genes than states', randomCase({ seed: 1, states: 2, genes: 1 }), /rank below/],
    ['a state without uncertainty', noiseless, /no uncertainty/],
    [
      'a last gap that forgets',
      withParameters({ A: Float64Array.of(-900, 0, 0, -1) }),
      /next to nothing/,
    ],
    [
      'a long gap',
      {
        ...withParameters({ A: Float64Array.of(-2, 1, 1, -1) }),
        course: {
          ...example.course,
          times: example.course.times.map((time, s) => time + (s > 2 ? 20 : 0)),
        },
      },
      /exp\(−A τ\), overflows/,
    ],
  ])('names the cause with %s', (_, data, message) => {
    expect(() => expectAgreement(smoothCovarianceForm, data, 0)).toThrow(message);
  });
});
