import { expect, it } from 'vitest';
import {
  compareStates,
  fitCriteria,
  mostStates,
} from '../../../../engine/analysis/check/choose-states.ts';
import { scoreFold } from '../../../../engine/analysis/check/held-out.ts';
import { randomCase } from '../../arbitraries.ts';
import { waves } from './waves.ts';

const compare = (course) =>
  compareStates(
    course,
    {},
    {
      fold: async (spec, fold) => scoreFold(course, spec, fold),
      whole: async (spec) => fitCriteria(course, spec),
    },
  );

it.each([1, 2, 3, 4])('recovers %i states from waves', { timeout: 120_000 }, async (states) => {
  const { chosen, candidates } = await compare(waves({ states, seed: states }));
  expect(chosen).toBe(states);
  expect(candidates.length).toBeGreaterThan(states);
});

it.each([2, 3])('recovers %i states that noise drives', { timeout: 120_000 }, async (states) => {
  const { course } = randomCase({ seed: states, states, genes: 40, series: 3, times: 20 });
  expect((await compare(course)).chosen).toBe(states);
});

it('counts the parameters that change the likelihood', () => {
  const { course } = randomCase({ seed: 1, states: 2, genes: 5, times: 10 });
  const { parameters, aic, bic, logLikelihood } = fitCriteria(course, {});
  // A, Qc, H, d, R, mu0 and P0, less a change of basis.
  expect(parameters).toBe(4 + 3 + 10 + 5 + 5 + 2 + 3 - 4);
  expect(aic).toBeCloseTo(56 - 2 * logLikelihood, 9);
  expect(bic).toBeCloseTo(28 * Math.log(5 * 21) - 2 * logLikelihood, 9);
});

it('offers no more than the times and the genes can carry', () => {
  const limit = (times, genes, spec = {}) =>
    mostStates(randomCase({ seed: 1, states: 1, genes, series: 1, times }).course, spec);
  expect([limit(3, 50), limit(6, 50), limit(100, 50), limit(100, 3)]).toEqual([1, 2, 12, 3]);
  expect(() => limit(2, 50)).toThrow('three times or more');
  expect(() => limit(9, 5, { mu0: { value: [0, 0] } })).toThrow('Starting state (mu0)');
});
