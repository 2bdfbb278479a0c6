import { scaled, sum } from '../../linalg/dense.ts';
import { addScaled, dot } from '../../linalg/kernels.ts';

interface Height {
  /** −∞ where the function cannot be computed. */
  readonly value: number;
  readonly gradient: Float64Array;
}

/** A log-likelihood to maximise, with a rough, positive definite curvature K. */
export interface NewtonSurface {
  evaluate(x: Float64Array): Height;
  /** √(stepᵀ K step): about the step's length in standard errors. */
  size(step: Float64Array): number;
  /** K⁻¹ slope */
  precondition(slope: Float64Array): Float64Array;
}

/** Where the data leave A open, more steps only wander; the next iteration of EM carries on. */
const MAX_STEPS = 8;
const MAX_DIRECTIONS = 10;
/** A gain in log-likelihood that is not worth a step. */
const NEGLIGIBLE = 1e-10;
/** The length, in standard errors, of the difference that gives a product with the Hessian. */
const PROBE = 1e-5;
/** Conjugate gradients stop when this share of the squared slope is left. */
const FORCING = 1e-4;

/** Truncated Newton with a backtracking line search, from the highest of the starts. */
export function newtonCg(surface: NewtonSurface, starts: Float64Array[]): Float64Array {
  const heights = starts.map((start) => surface.evaluate(start));
  const highest = heights.reduce(
    (best, { value }, i) => (value > heights[best].value ? i : best),
    0,
  );
  let [x, here] = [starts[highest], heights[highest]];
  for (let step = 0; step < MAX_STEPS; step++) {
    const direction = newtonDirection(surface, x, here.gradient);
    const slope = dot(direction, here.gradient);
    let moved = false;
    for (let length = 1; !moved && length * slope > NEGLIGIBLE && length > 1e-9; length /= 2) {
      const trial = sum(x, direction, length);
      const there = surface.evaluate(trial);
      moved = there.value >= here.value + 1e-4 * length * slope;
      if (moved) [x, here] = [trial, there];
    }
    // Newton's next step would gain about the square of this one.
    if (!moved || slope * slope < NEGLIGIBLE) break;
  }
  return x;
}

/** Solves −Hessian · direction = gradient by preconditioned conjugate gradients, while the curvature allows. */
function newtonDirection(
  surface: NewtonSurface,
  x: Float64Array,
  gradient: Float64Array,
): Float64Array {
  const direction = new Float64Array(x.length);
  const residual = gradient.slice();
  let search = surface.precondition(residual);
  let left = dot(residual, search);
  const enough = Math.max(FORCING * left, NEGLIGIBLE);
  for (let step = 0; step < Math.min(x.length, MAX_DIRECTIONS) && left > enough; step++) {
    const h = PROBE / surface.size(search);
    const bend = scaled(sum(gradient, surface.evaluate(sum(x, search, h)).gradient, -1), 1 / h);
    const curvature = dot(search, bend);
    if (!(curvature > 0)) return step === 0 ? search : direction;
    addScaled(direction, search, left / curvature);
    addScaled(residual, bend, -left / curvature);
    const conditioned = surface.precondition(residual);
    const before = left;
    left = dot(residual, conditioned);
    search = sum(conditioned, search, left / before);
  }
  return direction;
}
