import { addScaled, apply, buffers, load } from '../linalg/kernels.ts';
import { Discretiser, type Transitions } from '../model/discretise.ts';
import type { DiscreteStep, Parameters } from '../model/parameters.ts';
import type { Timeline } from '../model/timeline.ts';

/**
 * The states' prior along a timeline. Each series starts at N(start, P0); across a gap,
 * x ← level + F (x − level) + Φ B u + w.
 */
export interface Chain {
  readonly timeline: Timeline;
  readonly transitions: Transitions;
  readonly start: Float64Array;
  readonly P0: Float64Array;
  /** Where the states rest without input. The model has it at zero; the fit lets it move. */
  readonly level: Float64Array;
  /** n × inputs */
  readonly B: Float64Array;
}

export type Dynamics = Pick<Parameters, 'A' | 'Qc' | 'mu0' | 'P0' | 'B' | 'discrete'>;

export function buildChain(timeline: Timeline, dynamics: Dynamics): Chain {
  const { A, Qc, mu0, P0, B, discrete } = dynamics;
  const n = mu0.length;
  return {
    timeline,
    transitions: discrete
      ? repeatStep(discrete, timeline.gaps.length)
      : new Discretiser(n, timeline.gaps, timeline.inputCount > 0).update(A, Qc),
    start: mu0,
    P0,
    level: new Float64Array(n),
    B: B ?? new Float64Array(n * timeline.inputCount),
  };
}

function repeatStep({ F, Q }: DiscreteStep, gaps: number): Transitions {
  const repeat = (a: Float64Array): Float64Array =>
    Float64Array.from({ length: gaps * a.length }, (_, at) => a[at % a.length]);
  return { F: repeat(F), Q: repeat(Q), Phi: new Float64Array(0) };
}

/** One step of a chain: the matrices of the gap that leads to a point. */
export class Step {
  readonly F: Float64Array;
  readonly Q: Float64Array;
  readonly Phi: Float64Array;
  /** B u */
  readonly drive: Float64Array;
  private readonly work: Float64Array;

  constructor(n: number) {
    [this.F, this.Q, this.Phi] = buffers(3, n * n);
    [this.drive, this.work] = buffers(2, n);
  }

  select({ timeline, transitions, B }: Chain, point: number): void {
    const gap = timeline.gapOf[point];
    load(this.F, transitions.F, gap);
    load(this.Q, transitions.Q, gap);
    const p = timeline.inputCount;
    if (p === 0) return;
    load(this.Phi, transitions.Phi, gap);
    for (let i = 0; i < this.drive.length; i++) {
      let sum = 0;
      for (let j = 0; j < p; j++) sum += B[i * p + j] * timeline.inputs[point * p + j];
      this.drive[i] = sum;
    }
  }

  /** x ← the mean of the next point, given x. */
  advance({ timeline, level }: Chain, x: Float64Array): void {
    const { work } = this;
    const n = x.length;
    for (let i = 0; i < n; i++) work[i] = x[i] - level[i];
    apply(x, this.F, work, n);
    addScaled(x, level);
    if (timeline.inputCount === 0) return;
    apply(work, this.Phi, this.drive, n);
    addScaled(x, work);
  }
}
