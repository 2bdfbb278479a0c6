import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { discretise } from '../../../engine/model/discretise.ts';
import { caseOptions, randomCase, seeded } from '../arbitraries.ts';
import { matrixOf, vanLoan } from '../joint-gaussian.ts';
import { expectClose } from '../support.ts';

it("agrees with Van Loan's block exponential", () => {
  const gaps = fc.constantFrom(1e-9, 0.01, 0.7, 5);
  const property = fc.property(
    caseOptions({ states: fc.integer({ min: 1, max: 12 }) }),
    gaps,
    (drawn, gap) => {
      const { A, Qc } = randomCase(drawn).parameters;
      const expected = vanLoan(matrixOf(A, drawn.states), matrixOf(Qc, drawn.states), gap);
      const actual = discretise(A, Qc, gap);
      for (const part of ['F', 'Q', 'Phi'])
        expectClose(actual[part], expected[part].to1DArray(), 1e-11);
    },
  );
  return fc.assert(property, seeded(30));
});

it('reaches the stationary variance across an enormous gap', () => {
  const { F, Q, Phi } = discretise(Float64Array.of(-2), Float64Array.of(3), 1e12);
  expect(Math.abs(F[0])).toBeLessThan(1e-15);
  expectClose([Q[0], Phi[0]], [0.75, 0.5], 1e-14);
});

it('keeps a slow rate exact beside one a billion times faster', () => {
  const { F } = discretise(Float64Array.of(-1e6, 0, 0, -1e-3), new Float64Array(4), 100);
  expectClose(F[3], Math.exp(-0.1), 1e-14);
});

it('stands still across no gap', () => {
  const { F, Q } = discretise(Float64Array.of(-2), Float64Array.of(3), 0);
  expect([F[0], Q[0]]).toEqual([1, 0]);
});
