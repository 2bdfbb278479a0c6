/**
 * What the samples say about the states, with the genes summed out. With δ = x − reference at each
 * point, the log-density of all values is
 *
 *     logDensity + Σ (hᵀ δ − ½ δᵀ J δ),   J = Hᵀ R⁻¹ H,   h = Hᵀ R⁻¹ (z − d − H reference).
 *
 * Any reference gives the same function. One near the true states keeps the residuals small, so that
 * no digits cancel when the noise is tiny.
 */
export interface Evidence {
  /** points × n × n */
  readonly J: Float64Array;
  /** points × n */
  readonly h: Float64Array;
  /** points × n */
  readonly reference: Float64Array;
  logDensity: number;
}

export function allocateEvidence(points: number, n: number): Evidence {
  return {
    J: new Float64Array(points * n * n),
    h: new Float64Array(points * n),
    reference: new Float64Array(points * n),
    logDensity: 0,
  };
}

/** A Gaussian for the states at each of a list of points or times. */
export interface Moments {
  /** count × n */
  readonly mean: Float64Array;
  /** count × n × n */
  readonly covariance: Float64Array;
}

export function allocateMoments(count: number, n: number): Moments {
  return { mean: new Float64Array(count * n), covariance: new Float64Array(count * n * n) };
}

/** One point's mean and covariance, as views. */
export function momentsAt({ mean, covariance }: Moments, k: number, n: number): Moments {
  return {
    mean: mean.subarray(k * n, (k + 1) * n),
    covariance: covariance.subarray(k * n * n, (k + 1) * n * n),
  };
}

export const LOG_2PI = Math.log(2 * Math.PI);
