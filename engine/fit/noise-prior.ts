/** A learned noise variance stays above this share of its gene's variance, where doubles still resolve it. */
export const NOISE_FLOOR = 1e-9;

/** The number of imagined extra samples of each gene. */
const PRIOR_SAMPLES = 3;
const LEAST_SHARE = 1e-4;

/**
 * Shrinks the share of each gene's variance that is noise towards a share common to all, which is
 * itself learned. Shares, unlike variances, do not change when a gene is rescaled.
 */
export interface NoisePrior {
  /** The weight of the prior, in samples; 0 when there is none. */
  readonly samples: number;
  readonly share: number;
  readonly logDensity: number;
}

export const NO_NOISE_PRIOR: NoisePrior = { samples: 0, share: 0, logDensity: 0 };

/** From the sums, over `genes` genes, of each share's logarithm and of its reciprocal. */
export function noisePrior(genes: number, logShares: number, inverseShares: number): NoisePrior {
  if (genes === 0) return NO_NOISE_PRIOR;
  const share = Math.max(genes / inverseShares, LEAST_SHARE);
  const misfit = logShares - genes * Math.log(share) + share * inverseShares - genes;
  return { samples: PRIOR_SAMPLES, share, logDensity: (-PRIOR_SAMPLES / 2) * misfit };
}
