import { cholesky, inverseFromCholesky } from '../linalg/cholesky.ts';
import { diagonalMatrix, diagonalOf, gram } from '../linalg/dense.ts';

/**
 * The yardstick for states: xᵀ G x is the mean square by which x moves the genes, each in units of its
 * own standard deviation. Whatever is stated in it is the same in any basis and for any units.
 */
export interface Metric {
  /** G = Σ weight · h hᵀ over the rows h of H */
  readonly G: Float64Array;
  /** G⁻¹ */
  readonly S: Float64Array;
}

export const metricWeights = (geneScales: Float64Array): Float64Array =>
  geneScales.map((variance) => 1 / (variance * geneScales.length));

/** Null when some direction of the states hardly moves any gene. */
export function metricOf(H: Float64Array, weights: Float64Array, tolerance = 1e-12): Metric | null {
  const n = H.length / weights.length;
  const G = gram(H, n, weights);
  const factor = cholesky(G, n);
  for (let i = 0; i < n * n; i += n + 1) if (!(factor[i] ** 2 > tolerance * G[i])) return null;
  return { G, S: inverseFromCholesky(factor, n) };
}

/** The stand-in for such an H: each state by itself, and an unseen state like the others. */
export function diagonalMetric(H: Float64Array, weights: Float64Array): Metric {
  const n = H.length / weights.length;
  const own = diagonalOf(gram(H, n, weights), n);
  const seen = own.filter((entry) => entry > 0);
  const typical = Math.exp(seen.reduce((total, entry) => total + Math.log(entry) / seen.length, 0));
  const diagonal = own.map((entry) => entry || typical);
  return { G: diagonalMatrix(diagonal), S: diagonalMatrix(diagonal.map((entry) => 1 / entry)) };
}
