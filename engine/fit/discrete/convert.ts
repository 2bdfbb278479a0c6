import { allFinite, diagonalMatrix, inverse, product, scaled, sum } from '../../linalg/dense.ts';
import { eigen } from '../../linalg/eigen.ts';
import { logarithm } from '../../linalg/logarithm.ts';
import { NoiseMap } from '../../model/noise-map.ts';

/** An eigenvalue of F below this is zero but for rounding. */
const LEAST_FACTOR = 1e-12;

/**
 * A = log(F) / gap. Where F has no real logarithm, `exact` is false and A stands in for it: each
 * eigenvalue at or below zero is replaced by its size, which keeps how fast that mode fades.
 */
export function ratesOf(F: Float64Array, gap: number): { A: Float64Array; exact: boolean } {
  const n = Math.sqrt(F.length);
  const { real, imaginary, vectors } = eigen(F, n);
  const sizes = real.map((value, i) => Math.max(Math.hypot(value, imaginary[i]), LEAST_FACTOR));
  const lifts = real.map((value, i) => (imaginary[i] === 0 ? sizes[i] - value : 0));
  const exact = lifts.every((lift) => lift === 0);
  const lifted = exact
    ? F
    : sum(F, product(product(vectors, diagonalMatrix(lifts), n), inverse(vectors, n), n));
  const log = logarithm(lifted, n);
  return { A: scaled(log ?? diagonalMatrix(sizes.map(Math.log)), 1 / gap), exact: exact && !!log };
}

/** The Qc that builds up Q across the gap; null if there is none. It need not be a covariance. */
export function diffusionOf(A: Float64Array, Q: Float64Array, gap: number): Float64Array | null {
  const map = new NoiseMap(Math.sqrt(A.length), Float64Array.of(gap));
  const Qc = map.unvech(product(inverse(map.matrices(A), map.size), map.vech(Q), map.size));
  return allFinite(Qc) ? Qc : null;
}
