import type { Evidence, Moments } from '../inference/evidence.ts';
import type { Readout } from '../inference/gene-sweep.ts';

/** What the rest of the objective asks of the loadings. */
export interface LoadingForces {
  /** The objective's derivative by the metric G, which depends on H. */
  readonly metricBar: Float64Array;
  /** The L1 penalty on each loading, in units of its gene's standard deviation. */
  readonly lasso: number;
  /** Adds −½ weight · Δᵀ damping Δ for a gene's change Δ, to keep the step where `metricBar` holds. */
  readonly damping: Float64Array | null;
}

/** How some genes read out the states. It reads and writes the arrays of `readout`. */
export interface GeneModel {
  readonly readout: Readout;
  /** The log prior of R, as of the last `refreshPrior`, `collapse` or `update`. */
  readonly logPrior: number;
  refreshPrior(): void;
  /** Fills `evidence` about its reference. */
  collapse(evidence: Evidence): void;
  /** The closed-form step for H, d and R given the states; then collapses about their means. */
  update(states: Moments, forces: LoadingForces, evidence: Evidence): void;
  /** Writes the derivatives of the log-likelihood and of R's prior, given the smoothed states. */
  differentiate(states: Moments, bar: Readout): void;
}

/** E[φ φᵀ] at each point, for φ = (x, 1): a stack of (n + 1) × (n + 1) matrices. */
export function regressorMoments({ mean, covariance }: Moments, n: number): Float64Array {
  const q = n + 1;
  const points = mean.length / n;
  const out = new Float64Array(points * q * q);
  for (let k = 0; k < points; k++) {
    const at = k * q * q;
    for (let i = 0; i < n; i++) {
      const x = mean[k * n + i];
      for (let j = 0; j < n; j++) {
        out[at + i * q + j] = x * mean[k * n + j] + covariance[(k * n + i) * n + j];
      }
      out[at + i * q + n] = out[at + n * q + i] = x;
    }
    out[at + n * q + n] = 1;
  }
  return out;
}

/** Σ weight · matrix over a stack. */
export function weightedTotal(stack: Float64Array, weights: Float64Array): Float64Array {
  const size = stack.length / weights.length;
  const total = new Float64Array(size);
  for (let k = 0; k < weights.length; k++) {
    for (let i = 0; i < size; i++) total[i] += weights[k] * stack[k * size + i];
  }
  return total;
}
