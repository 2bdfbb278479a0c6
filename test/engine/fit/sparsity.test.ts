import { expect, it } from 'vitest';
import {
  createRandom,
  fitModel,
  simulateCourse,
  toPlainParameters,
} from '../../../engine/index.ts';
import { randomCase } from '../arbitraries.ts';
import { expectNeverFalls } from '../support.ts';

// Genes follow the first state, the second, or neither, in turn.
const { course: sampling, parameters } = randomCase({ seed: 4, states: 2, genes: 90, times: 25 });
const H = parameters.H.map((entry, at) =>
  Math.floor(at / 2) % 3 === at % 2 ? Math.sign(entry) + entry / 4 : 0,
);
const { course } = simulateCourse({ ...parameters, H }, sampling, createRandom(1));

it.each([true, false])('finds which genes follow which state (regularize: %s)', (regularize) => {
  const fit = fitModel(course, { sparsity: 0.8, regularize });
  expect(fit.converged).toBe(true);
  expectNeverFalls(fit.trace);
  const supports = toPlainParameters(fit.parameters).H.map((row) =>
    row.map((entry) => +(entry !== 0)).join(''),
  );
  const kinds = supports[0] === '10' ? ['10', '01', '00'] : ['01', '10', '00'];
  expect(supports.filter((support, g) => support === kinds[g % 3]).length).toBeGreaterThan(72);
});

it('zeroes more loadings as the penalty grows, and none without it', () => {
  const zeros = [0, 0.1, 0.8].map(
    (sparsity) => fitModel(course, { sparsity }).parameters.H.filter((x) => x === 0).length,
  );
  expect(zeros[0]).toBe(0);
  expect(zeros[1]).toBeGreaterThan(0);
  expect(zeros[2]).toBeGreaterThan(zeros[1]);
});
