import type { Smoothed } from '../../inference/rts.ts';
import {
  addScaled,
  buffers,
  load,
  multiply,
  multiplyABt,
  store,
  symmetrise,
} from '../../linalg/kernels.ts';
import type { Timeline } from '../../model/timeline.ts';

/**
 * The expected products that the M-step needs, summed over the steps across each distinct gap: stacks
 * of n × n matrices. They are of x = x_{k−1} and the change δ = x_k − x, which keeps its digits when a
 * gap is tiny.
 */
export interface GapMoments {
  readonly n: number;
  readonly gaps: Float64Array;
  /** The number of steps across each gap. */
  readonly counts: Float64Array;
  /** E[x xᵀ] */
  readonly Z: Float64Array;
  /** E[δ xᵀ] */
  readonly M: Float64Array;
  /** E[δ δᵀ] */
  readonly D: Float64Array;
}

/** With `weightOf`, each step's products are multiplied by its weight. */
export function gapMoments(
  { points, gaps, gapOf }: Timeline,
  { smoothed: { mean, covariance }, lagCovariance }: Smoothed,
  weightOf: (point: number) => number = () => 1,
): GapMoments {
  const n = mean.length / points;
  const size = n * n;
  const [Z, M, D] = buffers(3, gaps.length * size);
  const counts = new Float64Array(gaps.length);
  for (let k = 0; k < points; k++) {
    if (gapOf[k] < 0) continue;
    const weight = weightOf(k);
    counts[gapOf[k]] += weight;
    for (let i = 0; i < n; i++) {
      const xi = mean[(k - 1) * n + i];
      const di = mean[k * n + i] - xi;
      for (let j = 0; j < n; j++) {
        const xj = mean[(k - 1) * n + j];
        const dj = mean[k * n + j] - xj;
        const from = k * size + i * n + j;
        const to = gapOf[k] * size + i * n + j;
        const cross = lagCovariance[from] - covariance[from - size];
        Z[to] += weight * (xi * xj + covariance[from - size]);
        M[to] += weight * (di * xj + cross);
        D[to] +=
          weight * (di * dj + (covariance[from] - lagCovariance[k * size + j * n + i] - cross));
      }
    }
  }
  return { n, gaps, counts, Z, M, D };
}

/** For the residual e = x_k − F x and a stack of F, the stacks of E[e eᵀ] and E[e xᵀ]. */
export function residualMoments(
  { n, gaps, Z, M, D }: GapMoments,
  F: Float64Array,
): { squares: Float64Array; cross: Float64Array } {
  const size = n * n;
  const [squares, cross] = buffers(2, Z.length);
  const [E, part, left, work] = buffers(4, size);
  for (let gap = 0; gap < gaps.length; gap++) {
    load(E, F, gap);
    for (let at = 0; at < size; at += n + 1) E[at] -= 1;
    load(part, Z, gap);
    multiply(work, E, part, n);
    load(left, M, gap);
    addScaled(left, work, -1);
    store(cross, gap, left);
    // E[e eᵀ] is the symmetric part of D − (2 M − E Z) Eᵀ.
    for (let at = 0; at < size; at++) left[at] += M[gap * size + at];
    multiplyABt(work, left, E, n);
    load(part, D, gap);
    addScaled(part, work, -1);
    symmetrise(part, n);
    store(squares, gap, part);
  }
  return { squares, cross };
}
