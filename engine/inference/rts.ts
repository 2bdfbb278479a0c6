import { cholesky, inverseFromCholesky } from '../linalg/cholesky.ts';
import { congruence, product, sum, transpose } from '../linalg/dense.ts';
import { store } from '../linalg/kernels.ts';
import type { Chain } from './chain.ts';
import { allocateMoments, type Moments, momentsAt } from './evidence.ts';
import type { ForwardFilter } from './forward.ts';

export interface Smoothed {
  readonly smoothed: Moments;
  /** points × n × n: Cov(x_k, x_{k−1}); zero at a series' start. */
  readonly lagCovariance: Float64Array;
}

/** F of the gap that leads to point k. */
export function transitionTo({ timeline, transitions, P0 }: Chain, k: number): Float64Array {
  const at = timeline.gapOf[k] * P0.length;
  return transitions.F.subarray(at, at + P0.length);
}

/** G = P⁺_{k−1} Fᵀ (P⁻_k)⁻¹. Where P⁻ is singular, a generalised inverse serves as well. */
export function smootherGain(chain: Chain, forward: ForwardFilter, k: number): Float64Array {
  const n = chain.start.length;
  const predicted = momentsAt(forward.predicted, k, n).covariance;
  const filtered = momentsAt(forward.filtered, k - 1, n).covariance;
  const cross = product(filtered, transpose(transitionTo(chain, k), n), n);
  return product(cross, inverseFromCholesky(cholesky(predicted, n), n), n);
}

/** The smoothed state at point k − 1, from that at k. */
export function rtsStep(
  forward: ForwardFilter,
  k: number,
  gain: Float64Array,
  later: Moments,
): Moments {
  const n = later.mean.length;
  const predicted = momentsAt(forward.predicted, k, n);
  const filtered = momentsAt(forward.filtered, k - 1, n);
  const change = sum(later.covariance, predicted.covariance, -1);
  return {
    mean: sum(filtered.mean, product(gain, sum(later.mean, predicted.mean, -1), n)),
    covariance: sum(filtered.covariance, congruence(gain, change, n)),
  };
}

/**
 * Walks each series from its end, where smoothing is filtering. `earlier` gives the smoothed state
 * at k − 1, and Cov(x_k, x_{k−1}) = P̂_k Gᵀ.
 */
export function sweepBack(
  chain: Chain,
  forward: ForwardFilter,
  earlier: (k: number, gain: Float64Array, later: Moments) => Moments,
): Smoothed {
  const { points, gapOf } = chain.timeline;
  const n = chain.start.length;
  const smoothed = allocateMoments(points, n);
  const lagCovariance = new Float64Array(points * n * n);
  let state: Moments | null = null;
  for (let k = points - 1; k >= 0; k--) {
    state ??= momentsAt(forward.filtered, k, n);
    store(smoothed.mean, k, state.mean);
    store(smoothed.covariance, k, state.covariance);
    if (gapOf[k] < 0) {
      state = null;
      continue;
    }
    const gain = smootherGain(chain, forward, k);
    store(lagCovariance, k, product(state.covariance, transpose(gain, n), n));
    state = earlier(k, gain, state);
  }
  return { smoothed, lagCovariance };
}

/** The Rauch–Tung–Striebel smoother, after a run of `forward`. */
export const smoothRts = (chain: Chain, forward: ForwardFilter): Smoothed =>
  sweepBack(chain, forward, (k, gain, later) => rtsStep(forward, k, gain, later));
