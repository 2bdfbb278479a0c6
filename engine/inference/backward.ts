import { invertInPlace } from '../linalg/invert.ts';
import {
  addFrom,
  addIdentity,
  addScaled,
  apply,
  applyTransposed,
  buffers,
  load,
  multiply,
  multiplyAtB,
  store,
  symmetrise,
} from '../linalg/kernels.ts';
import { type Chain, Step } from './chain.ts';
import type { Evidence } from './evidence.ts';

/** What the samples from each point on say of its states. */
export interface Information {
  /** points × n × n */
  readonly Lambda: Float64Array;
  /** points × n */
  readonly eta: Float64Array;
}

/** The backward filter, wherever it runs. Its information is complete when `run` returns. */
export interface BackwardPass extends Information {
  /** Called before the forward filter, for a pass that can go on beside it. */
  begin?(chain: Chain, evidence: Evidence): void;
  run(chain: Chain, evidence: Evidence): void;
}

/**
 * The backward information filter, which needs nothing of the forward one. At each point, the
 * likelihood of the samples from there on is exp(ηᵀ δ − ½ δᵀ Λ δ), with δ = x − reference. A sample
 * adds (J, h). Across a gap, with W = (I + Λ Q)⁻¹:
 *
 *     Λ ← Fᵀ W Λ F,   η ← Fᵀ W (η − Λ shift),
 *
 * where `shift` is how far the earlier reference, carried forward, lands from the later one.
 */
export class BackwardFilter implements BackwardPass {
  readonly Lambda: Float64Array;
  readonly eta: Float64Array;
  private readonly step: Step;
  private readonly vectors: Float64Array[];
  private readonly matrices: Float64Array[];

  constructor(points: number, n: number, into?: Information) {
    this.Lambda = into?.Lambda ?? new Float64Array(points * n * n);
    this.eta = into?.eta ?? new Float64Array(points * n);
    this.step = new Step(n);
    this.vectors = buffers(3, n);
    this.matrices = buffers(3, n * n);
  }

  run(chain: Chain, evidence: Evidence): void {
    const eta = this.vectors[0].fill(0);
    const Lambda = this.matrices[0].fill(0);
    for (let k = chain.timeline.points - 1; k >= 0; k--) {
      addFrom(Lambda, evidence.J, k);
      addFrom(eta, evidence.h, k);
      store(this.Lambda, k, Lambda);
      store(this.eta, k, eta);
      if (chain.timeline.gapOf[k] >= 0) {
        this.stepBack(chain, evidence, k);
      } else {
        Lambda.fill(0);
        eta.fill(0);
      }
    }
  }

  private stepBack(chain: Chain, { reference }: Evidence, k: number): void {
    const { step, vectors, matrices } = this;
    const eta = vectors[0];
    const shift = vectors[1];
    const pull = vectors[2];
    const Lambda = matrices[0];
    const W = matrices[1];
    const work = matrices[2];
    const n = eta.length;

    step.select(chain, k);
    multiply(W, Lambda, step.Q, n);
    addIdentity(W, n);
    invertInPlace(W, n);

    load(shift, reference, k - 1);
    step.advance(chain, shift);
    addFrom(shift, reference, k, -1);
    apply(pull, Lambda, shift, n);
    addScaled(eta, pull, -1);
    apply(pull, W, eta, n);
    applyTransposed(eta, step.F, pull, n);

    multiply(work, W, Lambda, n);
    multiply(W, work, step.F, n);
    multiplyAtB(Lambda, step.F, W, n);
    symmetrise(Lambda, n);
  }
}
