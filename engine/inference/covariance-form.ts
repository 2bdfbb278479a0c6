import { InputError } from '../errors.ts';
import { cholesky, inverseFromCholesky } from '../linalg/cholesky.ts';
import { allFinite, congruence, identity, inverse, product, sum } from '../linalg/dense.ts';
import { dot, symmetrise } from '../linalg/kernels.ts';
import { type Chain, Step } from './chain.ts';
import { type Evidence, type Moments, momentsAt } from './evidence.ts';
import type { ForwardFilter } from './forward.ts';
import { rtsStep, type Smoothed, sweepBack } from './rts.ts';

/** A pivot below this share of its scale leaves too few digits in the inverse. */
const LEAST_PIVOT = 1e-7;

const UNSEEN =
  'the last sample of a series does not show every state (the loadings of its genes have rank ' +
  'below the number of states), so the backward filter has no start';
const FORGOTTEN =
  'the last sample of a series says next to nothing about the states before it, so the backward ' +
  'filter has no start';
const CERTAIN =
  'some direction of the states has no uncertainty, so their covariance has no inverse';
const OVERFLOWS =
  'a state fades so much between two samples that running it backwards, exp(−A τ), overflows or ' +
  'swamps the others';

function undefinedBecause(reason: string): never {
  throw new InputError(
    `Algorithm 1 is not defined here: ${reason}. The information form and the RTS smoother have no such limit.`,
  );
}

/** The inverse of a covariance or precision, whose pivots are judged against the diagonal of `scale`. */
function invert(a: Float64Array, reason: string, scale = a): Float64Array {
  const n = Math.sqrt(a.length);
  const factor = cholesky(a, n);
  for (let at = 0; at < a.length; at += n + 1) {
    if (!(factor[at] ** 2 > LEAST_PIVOT * scale[at])) undefinedBecause(reason);
  }
  return inverseFromCholesky(factor, n);
}

/** The normalised product of two Gaussians or, with a sign of −1, their quotient. */
function join(a: Moments, b: Moments, sign: 1 | -1, reasons: readonly [string, string]): Moments {
  const n = a.mean.length;
  const own = invert(a.covariance, CERTAIN);
  const other = invert(b.covariance, reasons[0]);
  const covariance = invert(sum(own, other, sign), reasons[1], own);
  const pull = product(other, sum(b.mean, a.mean, -1), n);
  return { mean: sum(a.mean, product(covariance, pull, n), sign), covariance };
}

/**
 * The paper's Algorithm 1, after a run of `forward`: a backward filter (μᵇ, Pᵇ) in covariance form,
 * joined with the forward one. It starts from one RTS step, divided by the forward estimate. Where it
 * is not defined, it throws an `InputError` that says why.
 */
export function smoothCovarianceForm(
  chain: Chain,
  forward: ForwardFilter,
  evidence: Evidence,
): Smoothed {
  const n = chain.start.length;
  const { gapOf, points } = chain.timeline;
  const step = new Step(n);
  let backward: Moments;

  /** The gain W enters as (I − W H) P = (I + P J)⁻¹ P, which needs no m × m matrix. */
  function stepBack(k: number): Moments {
    const { mean: h, covariance: J } = momentsAt(
      { mean: evidence.h, covariance: evidence.J },
      k,
      n,
    );
    // So vague an estimate keeps its digits only if this sample replaces all of it.
    if (dot(backward.covariance, J) * LEAST_PIVOT > 1) invert(J, OVERFLOWS);
    const shrink = inverse(sum(identity(n), product(backward.covariance, J, n)), n);
    const P = product(shrink, backward.covariance, n);
    symmetrise(P, n);
    const reference = evidence.reference.subarray(k * n, (k + 1) * n);
    const kept = product(shrink, sum(backward.mean, reference, -1), n);
    const mean = sum(reference, sum(kept, product(P, h, n)));

    const drift = new Float64Array(n);
    step.select(chain, k);
    step.advance(chain, drift);
    const back = inverse(step.F, n);
    const covariance = congruence(back, sum(step.Q, P), n);
    if (!allFinite(covariance)) undefinedBecause(OVERFLOWS);
    return { mean: product(back, sum(mean, drift, -1), n), covariance };
  }

  return sweepBack(chain, forward, (k, gain, later) => {
    const filtered = momentsAt(forward.filtered, k - 1, n);
    if (k + 1 < points && gapOf[k + 1] >= 0) {
      backward = stepBack(k);
      return join(filtered, backward, 1, [OVERFLOWS, CERTAIN]);
    }
    invert(evidence.J.subarray(k * n * n, (k + 1) * n * n), UNSEEN);
    const smoothed = rtsStep(forward, k, gain, later);
    backward = join(smoothed, filtered, -1, [CERTAIN, FORGOTTEN]);
    return smoothed;
  });
}
