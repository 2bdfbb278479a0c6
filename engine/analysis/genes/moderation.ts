import digamma from '@stdlib/math-base-special-digamma';
import trigamma from '@stdlib/math-base-special-trigamma';

/** A scaled inverse chi-squared prior on a gene's noise variance. */
export interface NoisePrior {
  readonly freedom: number;
  readonly variance: number;
}

/** Fewer genes than this say too little about each other. */
const LEAST_GENES = 20;

/** Matches the first two moments of the log variances (Smyth 2004). Each variance must be positive. */
export function learnNoisePrior(variances: number[], freedoms: number[]): NoisePrior {
  const genes = variances.length;
  if (genes < LEAST_GENES) return { freedom: 0, variance: 0 };
  const logBias = (freedom: number): number => digamma(freedom / 2) - Math.log(freedom / 2);
  const logs = variances.map((variance, g) => Math.log(variance) - logBias(freedoms[g]));
  const mean = logs.reduce((a, b) => a + b) / genes;
  const excess = logs.reduce(
    (sum, log, g) => sum + (log - mean) ** 2 / (genes - 1) - trigamma(freedoms[g] / 2) / genes,
    0,
  );
  // The prior is itself an estimate, so it is never worth more samples than there are genes.
  let [low, high] = [1e-3, genes];
  for (let step = 0; step < 50; step++) {
    const middle = Math.sqrt(low * high);
    if (trigamma(middle / 2) > excess) low = middle;
    else high = middle;
  }
  return { freedom: low, variance: Math.exp(mean + logBias(low)) };
}

/** Benjamini and Hochberg's adjusted p-values. NaN stays NaN, and is not counted as a test. */
export function falseDiscoveryRates(p: Float64Array): Float64Array {
  const order = [...p.keys()].filter((g) => !Number.isNaN(p[g])).sort((a, b) => p[a] - p[b]);
  const rates = new Float64Array(p.length).fill(NaN);
  for (let rank = order.length, least = 1; rank > 0; rank--) {
    least = Math.min(least, (p[order[rank - 1]] * order.length) / rank);
    rates[order[rank - 1]] = least;
  }
  return rates;
}
