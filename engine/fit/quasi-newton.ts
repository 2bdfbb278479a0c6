import { cholesky, inverseFromCholesky } from '../linalg/cholesky.ts';
import { allFinite } from '../linalg/dense.ts';
import { addScaled, apply, buffers, dot, quadraticForm } from '../linalg/kernels.ts';

export interface Surface {
  /** The height at u, with its gradient. NaN where it is not defined. */
  evaluate(u: Float64Array, gradient: Float64Array): number;
  /** A positive definite guess at minus the Hessian, at the point last evaluated. */
  information(): Float64Array;
}

/** `blocked`: there is a slope, but no step along it gains anything. */
export type Outcome = 'settled' | 'blocked' | 'climbing';

const SUFFICIENT_GAIN = 1e-4;
const FLATTENED = 0.9;
const MAX_TRIALS = 30;
/** A step that gains more than this for each coordinate has left the region where the surface was learned. */
const FAR = 1;

/**
 * BFGS ascent, started from the surface's own information. It keeps what it has learned of the curvature
 * from one `climb` to the next, as the surface changes only a little between them. On return, the point
 * last evaluated is always `u`.
 */
export class QuasiNewton {
  readonly u: Float64Array;
  value = NaN;
  private readonly surface: Surface;
  private readonly gradient: Float64Array;
  private readonly scratch: Float64Array[];
  private inverse: Float64Array | null = null;
  /** True until a step has corrected `inverse`. */
  private fresh = false;

  constructor(surface: Surface, start: Float64Array) {
    this.surface = surface;
    this.u = start;
    this.gradient = new Float64Array(start.length);
    this.scratch = buffers(4, start.length);
    this.refresh();
  }

  /** To be called when the surface or `u` has been changed from outside. */
  refresh(): number {
    return (this.value = this.heightAt(this.u, this.gradient));
  }

  /** Takes up to `steps` steps, until the next is expected to gain less than `tolerance`. */
  climb(steps: number, tolerance: number): Outcome {
    const size = this.u.length;
    const [direction] = this.scratch;
    if (Number.isNaN(this.value)) return 'blocked';
    for (let step = 0; step < steps; step++) {
      if (!this.inverse) {
        this.inverse = this.inverseInformation();
        this.fresh = true;
      }
      apply(direction, this.inverse, this.gradient, size);
      const slope = dot(direction, this.gradient);
      if (slope >= 0 && slope / 2 < tolerance) return 'settled';
      const before = this.value;
      if (slope > 0 && this.search(this.inverse, slope)) {
        if (this.value - before > FAR * size) this.inverse = null;
      } else {
        if (this.fresh) return 'blocked';
        this.inverse = null;
      }
    }
    return 'climbing';
  }

  /**
   * A second opinion on whether this is the top, from the information alone, as learned curvature can be
   * stale. If it is not, that curvature is forgotten.
   */
  confirm(tolerance: number): boolean {
    const gain = quadraticForm(this.inverseInformation(), this.gradient, this.u.length) / 2;
    if (!(gain < tolerance)) this.inverse = null;
    return gain < tolerance;
  }

  private inverseInformation(): Float64Array {
    const size = this.u.length;
    return inverseFromCholesky(cholesky(this.surface.information(), size), size);
  }

  private heightAt(u: Float64Array, gradient: Float64Array): number {
    const value = this.surface.evaluate(u, gradient);
    return Number.isFinite(value) && allFinite(gradient) ? value : NaN;
  }

  /** Looks along the direction for a step that meets the weak Wolfe conditions, and takes it. */
  private search(inverse: Float64Array, slope: number): boolean {
    const { u, gradient } = this;
    const [direction, trial, trialGradient] = this.scratch;
    const tryStep = (length: number): number => {
      for (let i = 0; i < u.length; i++) trial[i] = u[i] + length * direction[i];
      return this.heightAt(trial, trialGradient) - this.value;
    };
    // A long first leap could land on an alias of the true frequency.
    let length = 1;
    for (let i = 0; i < u.length; i++)
      length = Math.min(length, (1 + Math.abs(u[i])) / Math.abs(direction[i]));

    const resolution = 4 * Number.EPSILON * Math.abs(this.value);
    let low = 0;
    let high = Infinity;
    let gain = NaN;
    for (let attempt = 0; attempt < MAX_TRIALS && length * slope > resolution; attempt++) {
      gain = tryStep(length);
      if (gain > SUFFICIENT_GAIN * length * slope) {
        low = length;
        if (high < Infinity || dot(trialGradient, direction) < FLATTENED * slope) break;
        length *= 4;
      } else {
        if (low > 0) {
          gain = tryStep(low);
          break;
        }
        high = length;
        const vertex = (length * slope) / (2 * (length * slope - gain));
        length *= vertex > 0.1 ? Math.min(vertex, 0.5) : 0.1;
      }
    }
    if (low === 0) {
      this.refresh();
      return false;
    }
    for (let i = 0; i < u.length; i++) {
      direction[i] *= low;
      gradient[i] -= trialGradient[i];
    }
    this.learn(inverse, direction, gradient);
    u.set(trial);
    gradient.set(trialGradient);
    this.value += gain;
    return true;
  }

  /** The BFGS update, for a step s across which the gradient fell by y. */
  private learn(inverse: Float64Array, s: Float64Array, y: Float64Array): void {
    const size = s.length;
    const curvature = dot(s, y);
    this.fresh = false;
    if (!(curvature > 0)) return;
    const w = this.scratch[3];
    apply(w, inverse, y, size);
    addScaled(w, s, -(1 + dot(w, y) / curvature) / 2);
    for (let i = 0; i < size; i++) {
      const a = s[i] / curvature;
      const b = w[i] / curvature;
      for (let j = 0; j < size; j++) inverse[i * size + j] -= a * w[j] + b * s[j];
    }
  }
}
