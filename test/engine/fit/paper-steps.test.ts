import { describe, expect, it } from 'vitest';
import { gapMoments, residualMoments } from '../../../engine/fit/em/gap-moments.ts';
import {
  commutingEquations,
  generalEquations,
  solveRates,
} from '../../../engine/fit/paper/closed-form.ts';
import { estimateDiffusion, projectToDefinite } from '../../../engine/fit/paper/diffusion.ts';
import { newtonCg } from '../../../engine/fit/paper/newton-cg.ts';
import { regressionSurface } from '../../../engine/fit/paper/regression-surface.ts';
import { smooth } from '../../../engine/index.ts';
import { isPositiveDefinite } from '../../../engine/linalg/cholesky.ts';
import {
  congruence,
  inverse,
  product,
  scaled,
  sum,
  trace,
  transpose,
} from '../../../engine/linalg/dense.ts';
import { discretise, Discretiser } from '../../../engine/model/discretise.ts';
import { NoiseMap } from '../../../engine/model/noise-map.ts';
import { randomCase } from '../arbitraries.ts';
import { expectClose } from '../support.ts';

const n = 3;
const { course, parameters } = randomCase({ seed: 8, states: n, genes: 5, times: 15 });
// Equal gaps share their moments, so some are made equal.
const posterior = smooth(
  { ...course, times: course.times.map((t) => Math.round(4 * t) / 4) },
  parameters,
);
const { timeline, smoothed, lagCovariance } = posterior;
const { A, Qc } = parameters;
const moments = gapMoments(timeline, posterior);
const { F, Q } = new Discretiser(n, timeline.gaps).update(A, Qc);
const at = (stack, k, size = n * n) => stack.slice(k * size, (k + 1) * size);
const precisions = Float64Array.from(
  [...timeline.gaps.keys()].flatMap((g) => [...inverse(at(Q, g), n)]),
);
const free = new Uint8Array(n * n).fill(1);

/** The paper's quantities, step by step. */
const steps = [...timeline.gapOf.keys()]
  .filter((k) => timeline.gapOf[k] >= 0)
  .map((k) => {
    const outer = (i, j) => product(at(smoothed.mean, i, n), at(smoothed.mean, j, n), 1);
    const tau = timeline.times[k] - timeline.times[k - 1];
    const Z = sum(at(smoothed.covariance, k - 1), outer(k - 1, k - 1));
    const cross = sum(at(lagCovariance, k), outer(k, k - 1));
    const step = discretise(A, Qc, tau);
    const mixed = product(step.F, transpose(cross, n), n);
    const own = sum(sum(at(smoothed.covariance, k), outer(k, k)), congruence(step.F, Z, n));
    const residual = sum(own, sum(mixed, transpose(mixed, n)), -1);
    return { tau, Z, M: sum(cross, Z, -1), precision: inverse(step.Q, n), residual };
  });
const total = (term) => steps.map(term).reduce((a, b) => sum(a, b));
const quotient = (left, right) => product(total(left), inverse(total(right), n), n);

describe('the closed-form update of A is the paper’s', () => {
  it('in the commuting case', () => {
    const expected = quotient(
      ({ precision, M }) => product(precision, M, n),
      ({ precision, Z, tau }) => scaled(product(precision, Z, n), tau),
    );
    expectClose(solveRates(commutingEquations(moments, precisions), free, A), expected, 1e-10);
  });

  it('in general', () => {
    const expected = quotient(
      ({ tau, Z, M }) => scaled(M, tau * trace(Z, n)),
      ({ tau, Z }) => scaled(Z, tau * tau * trace(Z, n)),
    );
    expectClose(solveRates(generalEquations(timeline, posterior), free, A), expected, 1e-10);
  });
});

describe.each([null, 40])('the refinement, with %s terms', (terms) => {
  const surface = regressionSurface(moments, { precisions, free, gap: 1, terms });

  it('has the expected log-likelihood, and its gradient', () => {
    const misfit = total(({ precision, residual }) => product(precision, residual, n));
    expectClose(surface.evaluate(A).value, -trace(misfit, n) / 2, 1e-10);
    const moved = (i, h) => surface.evaluate(A.with(i, A[i] + h)).value;
    const differences = A.map((_, i) => (moved(i, 1e-5) - moved(i, -1e-5)) / 2e-5);
    expectClose(surface.evaluate(A).gradient, differences, 1e-6);
  });

  it('finds its root', () => {
    const root = newtonCg(surface, [new Float64Array(n * n)]);
    expect(Math.hypot(...surface.evaluate(root).gradient)).toBeLessThan(1e-3);
  });
});

describe('the estimators of Qc', () => {
  const map = new NoiseMap(n, timeline.gaps);
  const { size } = map;
  const { squares } = residualMoments(moments, F);
  const estimate = (name) =>
    map.vech(estimateDiffusion(map, { A, squares, counts: moments.counts }, name));
  const L = (tau) => new NoiseMap(n, Float64Array.of(tau)).matrices(A);

  it('map Qc to Q(τ)', () => {
    expectClose(map.unvech(product(L(0.7), map.vech(Qc), size)), discretise(A, Qc, 0.7).Q, 1e-12);
  });

  it('average the steps', () => {
    const summed = total(({ tau, residual }) =>
      product(inverse(L(tau), size), map.vech(residual), size),
    );
    expectClose(estimate('average'), scaled(summed, 1 / steps.length), 1e-9);
  });

  it('solve the normal equations', () => {
    const normal = total(({ tau }) => product(transpose(L(tau), size), L(tau), size));
    const rhs = total(({ tau, residual }) =>
      product(transpose(L(tau), size), map.vech(residual), size),
    );
    expectClose(product(normal, estimate('least-squares'), size), rhs, 1e-9);
  });

  it('are projected to the nearest positive definite matrix', () => {
    const mended = projectToDefinite(Float64Array.of(1, 2, 2, 1), {
      structure: 'full',
      free,
      value: null,
    });
    expectClose(mended, [1.5, 1.5, 1.5, 1.5], 1e-5);
    expect(isPositiveDefinite(mended, 2)).toBe(true);
  });
});
