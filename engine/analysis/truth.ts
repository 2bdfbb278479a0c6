import type { Moments } from '../inference/evidence.ts';
import type { Posterior } from '../inference/posterior.ts';
import { type Band, geneBand } from '../inference/predict.ts';
import { solveRegression } from '../fit/regression.ts';
import { allFinite, gram, inverse, product, transpose } from '../linalg/dense.ts';
import { dot } from '../linalg/kernels.ts';

/** One true state as `weights · x + offset` of the fitted states. */
export interface Alignment {
  readonly weights: Float64Array;
  readonly offset: number;
  /** The share of the true state's variance over the samples that this reproduces. */
  readonly explained: number;
}

function regress(fitted: Float64Array, truth: Float64Array, free: Uint8Array): Alignment {
  const n = free.length;
  const samples = truth.length;
  const means = product(new Float64Array(samples).fill(1 / samples), fitted, samples);
  const mean = truth.reduce((a, b) => a + b) / samples;
  const x = fitted.map((value, at) => value - means[at % n]);
  const y = truth.map((value) => value - mean);
  const weights = new Float64Array(n);
  solveRegression({ normal: gram(x, n), rhs: product(y, x, samples), free, theta: weights });
  const explained = dot(product(x, weights, n), y) / dot(y, y) || 0;
  return { weights, offset: mean - dot(weights, means), explained };
}

/**
 * Regresses each true state (samples × k) on the smoothed states: on all of them or, with `oneToOne`,
 * on the one that suits it best, which changes only that state's unit and zero.
 */
export function alignStates(
  { timeline: { pointOf }, smoothed, parameters }: Posterior,
  truth: Float64Array,
  oneToOne: boolean,
): Alignment[] {
  const n = parameters.mu0.length;
  const samples = pointOf.length;
  const fitted = Float64Array.from(
    { length: samples * n },
    (_, at) => smoothed.mean[pointOf[Math.floor(at / n)] * n + (at % n)],
  );
  const byState = transpose(truth, truth.length / samples);
  const only = (state: number): Uint8Array => new Uint8Array(n).fill(1, state, state + 1);
  const choices = oneToOne ? Array.from(parameters.mu0, (_, i) => only(i)) : [only(0).fill(1)];
  return Array.from({ length: truth.length / samples }, (_, state) =>
    choices
      .map((free) =>
        regress(fitted, byState.subarray(state * samples, (state + 1) * samples), free),
      )
      .reduce((best, next) => (next.explained > best.explained ? next : best)),
  );
}

export function alignedBand(
  { parameters }: Posterior,
  states: Moments,
  { weights, offset }: Alignment,
): Band {
  return geneBand({ ...parameters, H: weights, d: Float64Array.of(offset) }, states, 0);
}

/** M A M⁻¹: the fitted interactions among the true states. Null unless they match one for one. */
export function alignedDrift(A: Float64Array, rows: readonly Alignment[]): Float64Array | null {
  const n = rows.length;
  const M = Float64Array.from(rows.flatMap(({ weights }) => [...weights]));
  const used = (state: number): boolean => rows.some(({ weights }) => weights[state] !== 0);
  if (A.length !== n * n || !rows.every((_, state) => used(state))) return null;
  const drift = product(product(M, A, n), inverse(M, n), n);
  return allFinite(drift) ? drift : null;
}
