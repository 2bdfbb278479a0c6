import type { Smoothed } from '../../inference/rts.ts';
import { inverse, product, submatrix, sum } from '../../linalg/dense.ts';
import { addFrom, addScaled, buffers, dot, load, multiply } from '../../linalg/kernels.ts';
import type { Timeline } from '../../model/timeline.ts';
import { type GapMoments, gapMoments } from '../em/gap-moments.ts';

/** The equations A · right = left. */
export interface RateEquations {
  readonly left: Float64Array;
  readonly right: Float64Array;
}

/** Whether A commutes, to rounding, with every matrix of a stack. */
export function commutes(A: Float64Array, stack: Float64Array, n: number): boolean {
  for (let at = 0; at < stack.length; at += n * n) {
    const Q = stack.subarray(at, at + n * n);
    const commutator = sum(product(A, Q, n), product(Q, A, n), -1);
    if (dot(commutator, commutator) > 1e-20 * dot(A, A) * dot(Q, Q)) return false;
  }
  return true;
}

/** A Σ τ Q⁻¹ Z = Σ Q⁻¹ M */
export function commutingEquations(
  { n, gaps, Z, M }: GapMoments,
  precisions: Float64Array,
): RateEquations {
  const [left, right, precision, part, work] = buffers(5, n * n);
  gaps.forEach((tau, gap) => {
    load(precision, precisions, gap);
    load(part, M, gap);
    multiply(work, precision, part, n);
    addScaled(left, work);
    load(part, Z, gap);
    multiply(work, precision, part, n);
    addScaled(right, work, tau);
  });
  return { left, right };
}

/** A Σ τ² σ Z = Σ τ σ M, with σ = tr Z at each step. */
export function generalEquations(timeline: Timeline, states: Smoothed): RateEquations {
  const { mean, covariance } = states.smoothed;
  const n = mean.length / timeline.points;
  const { Z, M } = gapMoments(timeline, states, (k) => {
    let sigma = 0;
    for (let i = 0, at = (k - 1) * n; i < n; i++, at++)
      sigma += mean[at] ** 2 + covariance[at * n + i];
    return sigma;
  });
  const [left, right] = buffers(2, n * n);
  timeline.gaps.forEach((tau, gap) => {
    addFrom(left, M, gap, tau);
    addFrom(right, Z, gap, tau * tau);
  });
  return { left, right };
}

/** Solves, row by row, the equations of the free entries; the others keep their values in `current`. */
export function solveRates(
  { left, right }: RateEquations,
  free: Uint8Array,
  current: Float64Array,
): Float64Array {
  const n = Math.sqrt(current.length);
  const A = current.map((entry, at) => (free[at] ? 0 : entry));
  const rest = sum(left, product(A, right, n), -1);
  for (let row = 0; row < n * n; row += n) {
    const columns = Array.from({ length: n }, (_, j) => j).filter((j) => free[row + j]);
    if (columns.length === 0) continue;
    const back = inverse(submatrix(right, columns, n), columns.length);
    const solved = product(
      Float64Array.from(columns, (j) => rest[row + j]),
      back,
      columns.length,
    );
    columns.forEach((j, i) => (A[row + j] = solved[i]));
  }
  return A;
}
