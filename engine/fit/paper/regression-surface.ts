import { cholesky, inverseFromCholesky } from '../../linalg/cholesky.ts';
import { allFinite, product, scaled, transpose } from '../../linalg/dense.ts';
import { addFrom, addScaled, buffers, dot, load, multiply, store } from '../../linalg/kernels.ts';
import { Discretiser } from '../../model/discretise.ts';
import { longestOf } from '../../model/timeline.ts';
import { type GapMoments, residualMoments } from '../em/gap-moments.ts';
import type { NewtonSurface } from './newton-cg.ts';

export interface SurfaceOptions {
  /** The stack of Q(τ)⁻¹, which is held fixed. */
  readonly precisions: Float64Array;
  readonly free: Uint8Array;
  /** The median gap. */
  readonly gap: number;
  /** The number of terms of the gradient's series; null for the Fréchet derivative. */
  readonly terms: number | null;
}

/**
 * The expected log-likelihood as a function of A with Q(τ) held: −½ Σ E‖x_k − exp(A τ) x_{k−1}‖² in
 * the norm of Q(τ)⁻¹. With V = Q(τ)⁻¹ E[e x_{k−1}ᵀ], its gradient is the sum of τ times the Fréchet
 * derivative of exp at Aᵀ τ along V, which is what the discretiser's adjoint computes.
 */
export function regressionSurface(
  moments: GapMoments,
  { precisions, free, gap, terms }: SurfaceOptions,
): NewtonSurface {
  const { n, gaps, counts, Z } = moments;
  const exponential = new Discretiser(n, gaps);
  const [none, unused, precision, part, work, left, right] = buffers(7, n * n);
  const [V, still] = buffers(2, Z.length);
  const masked = (a: Float64Array): Float64Array => a.map((entry, at) => (free[at] ? entry : 0));

  // Over short gaps the curvature is Σ τ² Q⁻¹ ⊗ Z, which is near one Kronecker product.
  const steps = counts.reduce((a, b) => a + b);
  gaps.forEach((tau, index) => {
    addFrom(left, precisions, index, (Math.min(tau, gap) * counts[index]) / steps);
    addFrom(right, Z, index, Math.min(tau, gap));
  });
  const [leftInverse, rightInverse] = [left, right].map((a) =>
    inverseFromCholesky(cholesky(a, n), n),
  );

  return {
    evaluate(A) {
      const { squares, cross } = residualMoments(moments, exponential.update(A, none).F);
      const value = -dot(precisions, squares) / 2;
      return { value: Number.isFinite(value) ? value : -Infinity, gradient: gradientOf(A, cross) };
    },
    size: (step) => Math.sqrt(dot(step, product(product(left, step, n), right, n))),
    precondition: (slope) => masked(product(product(leftInverse, slope, n), rightInverse, n)),
  };

  function gradientOf(A: Float64Array, cross: Float64Array): Float64Array {
    const gradient = new Float64Array(n * n);
    if (!allFinite(cross)) return gradient.fill(NaN);
    for (let index = 0; index < gaps.length; index++) {
      load(precision, precisions, index);
      load(part, cross, index);
      multiply(work, precision, part, n);
      store(V, index, work);
    }
    if (terms !== null) return masked(seriesGradient(A, gaps, V, terms));
    exponential.pullBack({ F: V, Q: still, Phi: exponential.Phi }, gradient, unused);
    return masked(gradient);
  }
}

/** Σ_{r < terms} Σ_{j ≤ r} Σ_k τ^{r+1} / (r + 1)! (Aᵀ)ʲ V_k (Aᵀ)^{r−j} */
function seriesGradient(
  A: Float64Array,
  gaps: Float64Array,
  V: Float64Array,
  terms: number,
): Float64Array {
  const n = Math.sqrt(A.length);
  const longest = longestOf(gaps);
  const X = scaled(transpose(A, n), longest);
  const coefficients = gaps.slice();
  const summed = buffers(terms, n * n);
  summed.forEach((W, r) => {
    for (let index = 0; index < gaps.length; index++) {
      addFrom(W, V, index, coefficients[index]);
      coefficients[index] *= gaps[index] / longest / (r + 2);
    }
  });
  // Horner's rule, in the powers on the right and then in those on the left.
  const [inner, gradient, work] = buffers(3, n * n);
  for (const W of summed.reverse()) {
    multiply(work, inner, X, n);
    addScaled(work, W);
    inner.set(work);
    multiply(work, X, gradient, n);
    addScaled(work, inner);
    gradient.set(work);
  }
  return gradient;
}
