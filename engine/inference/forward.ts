import { invertInPlace } from '../linalg/invert.ts';
import {
  addFrom,
  addIdentity,
  addScaled,
  apply,
  applyTransposed,
  buffers,
  dot,
  load,
  multiply,
  multiplyABt,
  quadraticForm,
  store,
  symmetrise,
} from '../linalg/kernels.ts';
import { type Chain, Step } from './chain.ts';
import { allocateMoments, type Evidence, type Moments } from './evidence.ts';

/** How far below zero rounding may take a term that cannot be negative. */
const ROUNDING = 1e-6;

/**
 * The forward filter. From the prediction (x⁻, P⁻), with M = (I + P⁻ J)⁻¹:
 *
 *     P⁺ = M P⁻,   x⁺ = x⁻ + P⁻ a,   a = Mᵀ (h − J (x⁻ − reference)).
 *
 * Neither P nor Q is inverted, so either may be singular.
 */
export class ForwardFilter {
  /** Given the samples before each point. */
  readonly predicted: Moments;
  /** Given the samples up to and at each point. */
  readonly filtered: Moments;
  private readonly step: Step;
  private readonly vectors: Float64Array[];
  private readonly matrices: Float64Array[];

  constructor(points: number, n: number) {
    this.predicted = allocateMoments(points, n);
    this.filtered = allocateMoments(points, n);
    this.step = new Step(n);
    this.vectors = buffers(5, n);
    this.matrices = buffers(4, n * n);
  }

  /** Returns the log-likelihood, or NaN where the states grow beyond what doubles can resolve. */
  run(chain: Chain, evidence: Evidence): number {
    let logLikelihood = 0;
    for (let k = 0; k < chain.timeline.points; k++) {
      this.predict(chain, k);
      logLikelihood += this.observe(evidence, k);
    }
    return logLikelihood + evidence.logDensity;
  }

  private predict(chain: Chain, k: number): void {
    const { step } = this;
    const x = this.vectors[0];
    const P = this.matrices[0];
    const work = this.matrices[1];
    const n = x.length;
    if (chain.timeline.gapOf[k] < 0) {
      load(x, chain.start, 0);
      load(P, chain.P0, 0);
    } else {
      step.select(chain, k);
      step.advance(chain, x);
      multiply(work, step.F, P, n);
      multiplyABt(P, work, step.F, n);
      addScaled(P, step.Q);
    }
    store(this.predicted.mean, k, x);
    store(this.predicted.covariance, k, P);
  }

  private observe(evidence: Evidence, k: number): number {
    const { vectors, matrices } = this;
    const x = vectors[0];
    const delta = vectors[1];
    const h = vectors[2];
    const a = vectors[3];
    const move = vectors[4];
    const P = matrices[0];
    const work = matrices[1];
    const J = matrices[2];
    const M = matrices[3];
    const n = x.length;

    load(J, evidence.J, k);
    load(h, evidence.h, k);
    multiply(M, P, J, n);
    addIdentity(M, n);
    const determinant = invertInPlace(M, n);

    load(delta, x, 0);
    addFrom(delta, evidence.reference, k, -1);
    apply(move, J, delta, n);
    for (let i = 0; i < n; i++) move[i] = h[i] - move[i];
    applyTransposed(a, M, move, n);
    apply(move, P, a, n);
    addScaled(x, move);
    addScaled(delta, move);

    multiply(work, M, P, n);
    symmetrise(work, n);
    load(P, work, 0);
    store(this.filtered.mean, k, x);
    store(this.filtered.covariance, k, P);

    // log p(z) = log p(z | x⁺) + log p(x⁺) − log p(x⁺ | z), so the misfit is that of the residuals.
    const surprise = dot(a, move);
    if (surprise < -ROUNDING || determinant < 1 - ROUNDING) return NaN;
    return dot(h, delta) - (quadraticForm(J, delta, n) + surprise + Math.log(determinant)) / 2;
  }
}
