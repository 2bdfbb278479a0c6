import {
  addIdentity,
  addScaled,
  addTo,
  buffers,
  dot,
  load,
  multiply,
  multiplyABt,
  multiplyAtB,
  store,
  symmetrise,
} from '../linalg/kernels.ts';
import { longestOf } from './timeline.ts';

/** Across a gap τ, x ← F x + Φ B u + w with w ~ N(0, Q). Each is a stack with one n × n matrix a gap. */
export interface Transitions {
  /** exp(A τ) */
  readonly F: Float64Array;
  /** ∫ exp(A s) Qc exp(Aᵀ s) ds over the gap */
  readonly Q: Float64Array;
  /** ∫ exp(A s) ds over the gap; empty when there are no inputs */
  readonly Phi: Float64Array;
}

export function allocateTransitions(n: number, gaps: number, withInputs: boolean): Transitions {
  const [F, Q] = buffers(2, gaps * n * n);
  return { F, Q, Phi: new Float64Array(withInputs ? gaps * n * n : 0) };
}

/** The series are summed over steps h with ‖A‖ h at most this. */
const SHORT_STEP = 0.5;
const MAX_ORDER = 18;
const MIN_ORDER = 4;
/** REACH[j] is the largest 2 ‖A‖ h at which the terms beyond order j are below rounding error. */
const REACH = ((): Float64Array => {
  const reach = new Float64Array(MAX_ORDER + 1);
  for (let j = 1, factorial = 1; j <= MAX_ORDER; j++) {
    factorial *= j + 1;
    reach[j] = (1e-17 * factorial) ** (1 / j);
  }
  return reach;
})();

/**
 * The exact discretisation of dx = (A x + B u) dt + dw over a set of gaps, and its adjoint.
 *
 * Each gap is halved until it is short, its Taylor series is summed, and the step is doubled back:
 * F ← F², Q ← Q + F Q Fᵀ, Φ ← Φ + F Φ. Nothing is inverted, so any A will do, and a stable A never
 * overflows. The series' terms depend on A and Qc alone, so all gaps share them. The doubling carries
 * E = F − I, which keeps a slow rate's digits beside a fast one.
 */
export class Discretiser implements Transitions {
  readonly F: Float64Array;
  readonly Q: Float64Array;
  readonly Phi: Float64Array;

  private readonly n: number;
  private readonly gaps: Float64Array;
  private readonly longest: number;
  private readonly withInputs: boolean;
  /** The step for which the terms are scaled, and A times it. */
  private unit = 1;
  private readonly unitA: Float64Array;
  private norm = 0;
  private order = MAX_ORDER;
  /** Stacks over j of (A h)ʲ / j! and of (h L)ʲ(Qc) / (j + 1)!, where L(X) = A X + X Aᵀ and h = unit. */
  private readonly termsF: Float64Array;
  private readonly termsQ: Float64Array;
  private readonly termsFBar: Float64Array;
  private readonly termsQBar: Float64Array;
  /** E, Q and Φ after each doubling of the gap in hand. */
  private readonly levels: Float64Array[][] = [];
  private readonly scratch: Float64Array[];

  constructor(n: number, gaps: Float64Array, withInputs = false) {
    this.n = n;
    this.gaps = gaps;
    this.longest = longestOf(gaps);
    this.withInputs = withInputs;
    const { F, Q, Phi } = allocateTransitions(n, gaps.length, withInputs);
    this.F = F;
    this.Q = Q;
    this.Phi = Phi;
    [this.termsF, this.termsQ, this.termsFBar, this.termsQBar] = buffers(
      4,
      (MAX_ORDER + 1) * n * n,
    );
    this.unitA = new Float64Array(n * n);
    this.scratch = buffers(6, n * n);
  }

  /** Fills F, Q and Φ. Where A is not finite, or growth overflows, they are not finite. */
  update(A: Float64Array, Qc: Float64Array): this {
    const { n, gaps } = this;
    this.norm = Math.sqrt(dot(A, A));
    if (gaps.length === 0) return this;
    if (!Number.isFinite(this.norm * this.longest)) {
      this.F.fill(NaN);
      return this;
    }
    this.computeTerms(A, Qc);
    for (let gap = 0; gap < gaps.length; gap++) {
      const level = this.levels[this.climb(gaps[gap], this.halvings(gaps[gap]))];
      addIdentity(level[0], n);
      store(this.F, gap, level[0]);
      store(this.Q, gap, level[1]);
      if (this.withInputs) store(this.Phi, gap, level[2]);
    }
    return this;
  }

  /**
   * Given a function's derivatives by every F, Q (symmetric) and Φ of the last `update`, adds its
   * derivatives by A and Qc to `ABar` and `QcBar`.
   */
  pullBack(bar: Transitions, ABar: Float64Array, QcBar: Float64Array): void {
    const { gaps, scratch } = this;
    if (gaps.length === 0) return;
    const EBar = scratch[3];
    const QBar = scratch[4];
    const PhiBar = scratch[5];
    this.termsFBar.fill(0);
    this.termsQBar.fill(0);
    for (let gap = 0; gap < gaps.length; gap++) {
      load(EBar, bar.F, gap);
      load(QBar, bar.Q, gap);
      if (this.withInputs) load(PhiBar, bar.Phi, gap);
      const halvings = this.halvings(gaps[gap]);
      if (halvings > 0) this.climb(gaps[gap], halvings);
      for (let level = halvings - 1; level >= 0; level--) this.undouble(this.levels[level]);
      this.unsumSeries(halvings === 0 ? gaps[gap] : gaps[gap] / 2 ** halvings);
    }
    this.pullBackTerms(ABar, QcBar);
  }

  private halvings(gap: number): number {
    return gap <= this.unit ? 0 : Math.ceil(Math.log2(gap / this.unit));
  }

  private orderFor(step: number, highest: number): number {
    const reach = 2 * this.norm * step;
    let order = MIN_ORDER;
    while (order < highest && REACH[order] < reach) order++;
    return order;
  }

  private computeTerms(A: Float64Array, Qc: Float64Array): void {
    const { n, unitA, termsF, termsQ } = this;
    const [previous, next] = this.scratch;
    this.unit = Math.min(SHORT_STEP / this.norm, this.longest);
    this.order = this.orderFor(this.unit, MAX_ORDER);
    for (let i = 0; i < n * n; i++) unitA[i] = A[i] * this.unit;
    termsF.fill(0);
    termsQ.fill(0);
    addIdentity(termsF, n);
    store(termsQ, 0, Qc);
    for (let j = 1; j <= this.order; j++) {
      load(previous, termsF, j - 1);
      multiply(next, previous, unitA, n);
      addTo(termsF, j, next, 1 / j);
      load(previous, termsQ, j - 1);
      multiply(next, unitA, previous, n);
      symmetrise(next, n);
      addTo(termsQ, j, next, 2 / (j + 1));
    }
  }

  private pullBackTerms(ABar: Float64Array, QcBar: Float64Array): void {
    const { n, unit, unitA, termsFBar, termsQBar } = this;
    const [term, bar, work] = this.scratch;
    for (let j = this.order; j >= 1; j--) {
      load(term, this.termsF, j - 1);
      load(bar, termsFBar, j);
      multiplyAtB(work, term, bar, n);
      addScaled(ABar, work, unit / j);
      multiplyABt(work, bar, unitA, n);
      addTo(termsFBar, j - 1, work, 1 / j);

      load(term, this.termsQ, j - 1);
      load(bar, termsQBar, j);
      multiply(work, bar, term, n);
      addScaled(ABar, work, (2 * unit) / (j + 1));
      multiply(work, bar, unitA, n);
      symmetrise(work, n);
      addTo(termsQBar, j - 1, work, 2 / (j + 1));
    }
    load(bar, termsQBar, 0);
    addScaled(QcBar, bar);
  }

  /** Fills `levels` from the short step up to the whole gap, and returns the top level's index. */
  private climb(gap: number, halvings: number): number {
    const { levels } = this;
    while (levels.length <= halvings) levels.push(buffers(3, this.n * this.n));
    this.sumSeries(halvings === 0 ? gap : gap / 2 ** halvings, levels[0]);
    for (let level = 0; level < halvings; level++) this.double(levels[level], levels[level + 1]);
    return halvings;
  }

  private sumSeries(step: number, level: Float64Array[]): void {
    const { termsF, termsQ } = this;
    const size = this.n * this.n;
    const order = this.orderFor(step, this.order);
    const u = step / this.unit;
    for (let i = 0; i < size; i++) {
      let e = 0;
      let q = 0;
      for (let at = order * size + i; at >= size; at -= size) {
        e = (e + termsF[at]) * u;
        q = (q + termsQ[at]) * u;
      }
      level[0][i] = e;
      level[1][i] = (q + termsQ[i]) * step;
      if (!this.withInputs) continue;
      let phi = 0;
      for (let j = order; j >= 0; j--) phi = phi * u + termsF[j * size + i] / (j + 1);
      level[2][i] = phi * step;
    }
  }

  private unsumSeries(step: number): void {
    const { termsFBar, termsQBar, scratch } = this;
    const EBar = scratch[3];
    const QBar = scratch[4];
    const size = this.n * this.n;
    const order = this.orderFor(step, this.order);
    const u = step / this.unit;
    for (let j = 0, power = 1; j <= order; j++, power *= u) {
      for (let i = 0, at = j * size; i < size; i++, at++) {
        termsFBar[at] += power * EBar[i];
        termsQBar[at] += power * step * QBar[i];
      }
      if (this.withInputs) addTo(termsFBar, j, scratch[5], (power * step) / (j + 1));
    }
  }

  private double(from: Float64Array[], to: Float64Array[]): void {
    const { n } = this;
    const F = this.scratch[0];
    const work = this.scratch[1];
    load(F, from[0], 0);
    addIdentity(F, n);
    multiply(to[0], F, from[0], n);
    addScaled(to[0], from[0]);
    multiply(work, F, from[1], n);
    multiplyABt(to[1], work, F, n);
    addScaled(to[1], from[1]);
    symmetrise(to[1], n);
    if (!this.withInputs) return;
    multiply(to[2], F, from[2], n);
    addScaled(to[2], from[2]);
  }

  /** Takes the derivatives in scratch 3 to 5 from the doubled step back to the step `from`. */
  private undouble(from: Float64Array[]): void {
    const { n, scratch } = this;
    const F = scratch[0];
    const work = scratch[1];
    const more = scratch[2];
    const EBar = scratch[3];
    const QBar = scratch[4];
    const PhiBar = scratch[5];
    load(F, from[0], 0);
    addIdentity(F, n);

    multiplyABt(work, EBar, F, n);
    multiplyAtB(more, F, EBar, n);
    for (let i = 0; i < n * n; i++) EBar[i] = work[i] + more[i];

    multiply(work, QBar, F, n);
    multiply(more, work, from[1], n);
    addScaled(EBar, more, 2);
    multiplyAtB(more, F, work, n);
    addScaled(QBar, more);

    if (!this.withInputs) return;
    multiplyABt(work, PhiBar, from[2], n);
    addScaled(EBar, work);
    multiplyAtB(work, F, PhiBar, n);
    addScaled(PhiBar, work);
  }
}

/** F, Q and Φ for one gap. */
export function discretise(A: Float64Array, Qc: Float64Array, gap: number): Transitions {
  const n = Math.sqrt(A.length);
  const { F, Q, Phi } = new Discretiser(n, Float64Array.of(gap), true).update(A, Qc);
  if (gap > 0) return { F, Q, Phi };
  const still = allocateTransitions(n, 1, true);
  addIdentity(still.F, n);
  return still;
}
