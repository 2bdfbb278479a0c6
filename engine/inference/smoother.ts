import { invertInPlace } from '../linalg/invert.ts';
import {
  addFrom,
  addIdentity,
  addOuter,
  addScaled,
  addTo,
  apply,
  applyTransposed,
  buffers,
  load,
  multiply,
  multiplyAtB,
  store,
  symmetrise,
} from '../linalg/kernels.ts';
import { allocateTransitions, type Transitions } from '../model/discretise.ts';
import type { Timeline } from '../model/timeline.ts';
import { BackwardFilter, type BackwardPass } from './backward.ts';
import { type Chain, Step } from './chain.ts';
import { allocateMoments, type Evidence, type Moments } from './evidence.ts';
import { ForwardFilter } from './forward.ts';

/** The log-likelihood's derivatives by each part of a chain. */
export type ChainGradient = Omit<Chain, 'timeline'>;

export function allocateChainGradient(timeline: Timeline, n: number): ChainGradient {
  const transitions: Transitions = allocateTransitions(
    n,
    timeline.gaps.length,
    timeline.inputCount > 0,
  );
  const [start, level] = buffers(2, n);
  const P0 = new Float64Array(n * n);
  return { transitions, start, level, P0, B: new Float64Array(n * timeline.inputCount) };
}

/** What a pass of the smoother should leave beside the smoothed moments. */
export interface SmootherOutputs {
  /** points × n × n: Cov(x_k, x_{k−1}); untouched at a series' start. */
  readonly lagCovariance?: Float64Array;
  readonly gradient?: ChainGradient;
}

/**
 * The two-filter smoother. It joins the forward prediction (x⁻, P⁻) with the backward information
 * (Λ, η). With V = (I + Λ P⁻)⁻¹, N = V Λ and r = V (η − Λ (x⁻ − reference)):
 *
 *     x̂ = x⁻ + P⁻ r,   P̂ = Vᵀ P⁻,   Cov(x_k, x_{k−1}) = Vᵀ F P⁺_{k−1}.
 *
 * The log-likelihood's derivative by x⁻ is r and by P⁻ is ½ (r rᵀ − N), which gives its exact gradient.
 */
export class Smoother {
  readonly forward: ForwardFilter;
  readonly backward: BackwardPass;
  readonly smoothed: Moments;
  private readonly step: Step;
  private readonly vectors: Float64Array[];
  private readonly matrices: Float64Array[];
  private readonly input: Float64Array;

  constructor(timeline: Timeline, n: number, backward?: BackwardPass) {
    this.forward = new ForwardFilter(timeline.points, n);
    this.backward = backward ?? new BackwardFilter(timeline.points, n);
    this.smoothed = allocateMoments(timeline.points, n);
    this.step = new Step(n);
    this.vectors = buffers(3, n);
    this.matrices = buffers(6, n * n);
    this.input = new Float64Array(timeline.inputCount);
  }

  /** Returns the log-likelihood. Where that is not finite, nothing else is computed. */
  run(chain: Chain, evidence: Evidence, { lagCovariance, gradient }: SmootherOutputs = {}): number {
    this.backward.begin?.(chain, evidence);
    const logLikelihood = this.forward.run(chain, evidence);
    if (!Number.isFinite(logLikelihood)) return logLikelihood;
    this.backward.run(chain, evidence);
    if (gradient) clear(gradient);
    const [, V, , FP, work] = this.matrices;
    const n = chain.start.length;
    for (let k = 0; k < chain.timeline.points; k++) {
      this.combine(evidence, k);
      if (chain.timeline.gapOf[k] >= 0 && (lagCovariance || gradient)) {
        this.step.select(chain, k);
        load(work, this.forward.filtered.covariance, k - 1);
        multiply(FP, this.step.F, work, n);
        if (lagCovariance) {
          multiplyAtB(work, V, FP, n);
          store(lagCovariance, k, work);
        }
      }
      if (gradient) this.differentiate(chain, k, gradient);
    }
    return logLikelihood;
  }

  private combine({ reference }: Evidence, k: number): void {
    const { vectors, matrices } = this;
    const r = vectors[0];
    const x = vectors[1];
    const pull = vectors[2];
    const Lambda = matrices[0];
    const V = matrices[1];
    const P = matrices[2];
    const work = matrices[4];
    const n = r.length;

    load(Lambda, this.backward.Lambda, k);
    load(P, this.forward.predicted.covariance, k);
    multiply(V, Lambda, P, n);
    addIdentity(V, n);
    invertInPlace(V, n);

    load(x, reference, k);
    addFrom(x, this.forward.predicted.mean, k, -1);
    apply(pull, Lambda, x, n);
    addFrom(pull, this.backward.eta, k);
    apply(r, V, pull, n);

    apply(x, P, r, n);
    addFrom(x, this.forward.predicted.mean, k);
    store(this.smoothed.mean, k, x);
    multiplyAtB(work, V, P, n);
    symmetrise(work, n);
    store(this.smoothed.covariance, k, work);
  }

  /** ∂ℓ/∂Q = ½ (r rᵀ − N) and ∂ℓ/∂F = r (x̂_{k−1} − level)ᵀ − N F P⁺_{k−1}, summed over equal gaps. */
  private differentiate(chain: Chain, k: number, gradient: ChainGradient): void {
    const { vectors, matrices, step } = this;
    const r = vectors[0];
    const x = vectors[1];
    const N = matrices[5];
    const work = matrices[4];
    const n = r.length;
    const gap = chain.timeline.gapOf[k];

    multiply(N, matrices[1], matrices[0], n);
    symmetrise(N, n);
    load(work, N, 0);
    addOuter(work, r, r, -1);
    if (gap < 0) {
      addScaled(gradient.P0, work, -0.5);
      addScaled(gradient.start, r);
      return;
    }
    addTo(gradient.transitions.Q, gap, work, -0.5);

    load(x, this.smoothed.mean, k - 1);
    addScaled(x, chain.level, -1);
    multiply(work, N, matrices[3], n);
    addOuter(work, r, x, -1);
    addTo(gradient.transitions.F, gap, work, -1);

    applyTransposed(x, step.F, r, n);
    for (let i = 0; i < n; i++) gradient.level[i] += r[i] - x[i];

    if (this.input.length === 0) return;
    addOuter(work.fill(0), r, step.drive);
    addTo(gradient.transitions.Phi, gap, work);
    applyTransposed(x, step.Phi, r, n);
    load(this.input, chain.timeline.inputs, k);
    addOuter(gradient.B, x, this.input);
  }
}

function clear({ transitions: { F, Q, Phi }, start, P0, level, B }: ChainGradient): void {
  for (const part of [F, Q, Phi, start, P0, level, B]) part.fill(0);
}
