import { buffers } from '../../linalg/kernels.ts';

/** The prior on a gene's own departure from the shared part: a stationary process, apart in each series. */
export interface DepartureShape {
  /** Matérn 3/2, whose paths have a slope; otherwise Ornstein–Uhlenbeck, whose paths are rough. */
  readonly smooth: boolean;
  /** Its correlation time, on the clock below. */
  readonly memory: number;
  /** The clock is knee · log(1 + t / knee), t from the series' start, so it slows after `knee`. Null: plain time. */
  readonly knee: number | null;
  /** Its variance over that of the measurement noise. */
  readonly ratio: number;
}

/** Points in time, series after series; `gapOf` is negative where a series starts. */
export interface Points {
  /** The time since the series' first sample. */
  readonly elapsed: Float64Array;
  readonly gapOf: Int32Array;
}

export const clock = (elapsed: number, knee: number | null): number =>
  knee === null || elapsed < 0 ? elapsed : knee * Math.log1p(elapsed / knee);

/**
 * The Kalman filter and smoother for values y = departure + noise, in units of the noise variance. The
 * process has two states, its value and its slope. The gains depend on the weights alone, so one filter
 * serves every gene and regressor that has them, at a cost linear in the points.
 */
export class DepartureFilter {
  /** The log determinant of the covariance of y. */
  logDeterminant = 0;
  /** The departure's variance at each point, given y. */
  readonly variance: Float64Array;
  /** The diagonal of the inverse covariance of y. */
  readonly precision: Float64Array;

  private readonly ratio: number;
  /** The 2 × 2 transition into each point; zero at a series' start. */
  private readonly F: Float64Array;
  /** The first column of the predicted covariance, and the reciprocal of the innovation's variance. */
  private readonly p0: Float64Array;
  private readonly p1: Float64Array;
  private readonly gain: Float64Array;
  private readonly innovations: Float64Array;

  constructor({ elapsed, gapOf }: Points, shape: DepartureShape) {
    const count = elapsed.length;
    [this.variance, this.precision, this.p0, this.p1, this.gain, this.innovations] = buffers(
      6,
      count,
    );
    this.ratio = shape.ratio;
    const F = (this.F = new Float64Array(4 * count));
    for (let k = 0; k < count; k++) {
      if (gapOf[k] < 0) continue;
      const gap = clock(elapsed[k], shape.knee) - clock(elapsed[k - 1], shape.knee);
      const a = (gap / shape.memory) * (shape.smooth ? Math.sqrt(3) : 1);
      const fade = Math.exp(-a);
      F[4 * k] = shape.smooth ? fade * (1 + a) : fade;
      if (!shape.smooth) continue;
      F[4 * k + 1] = fade * a;
      F[4 * k + 2] = -fade * a;
      F[4 * k + 3] = fade * (1 - a);
    }
  }

  /** Sets how many values stand behind y at each point; zero where it is only wanted. */
  setWeights(weights: Float64Array): void {
    const { F, p0, p1, gain, ratio } = this;
    // The stationary covariance is ratio · I, so the prediction is ratio · I − F (what was learned) Fᵀ.
    let [l00, l01, l11] = [0, 0, 0];
    this.logDeterminant = 0;
    for (let k = 0; k < weights.length; k++) {
      const a = F[4 * k];
      const b = F[4 * k + 1];
      const c = F[4 * k + 2];
      const d = F[4 * k + 3];
      const m00 = a * (a * l00 + b * l01) + b * (a * l01 + b * l11);
      const m01 = c * (a * l00 + b * l01) + d * (a * l01 + b * l11);
      const m11 = c * (c * l00 + d * l01) + d * (c * l01 + d * l11);
      p0[k] = ratio - m00;
      p1[k] = -m01;
      gain[k] = weights[k] / (1 + weights[k] * p0[k]);
      if (weights[k] > 0) this.logDeterminant += Math.log1p(weights[k] * p0[k]);
      l00 = m00 + gain[k] * p0[k] * p0[k];
      l01 = m01 + gain[k] * p0[k] * p1[k];
      l11 = m11 + gain[k] * p1[k] * p1[k];
    }
    let [n00, n01, n11] = [0, 0, 0];
    for (let k = weights.length - 1; k >= 0; k--) {
      const [k0, k1] = [gain[k] * p0[k], gain[k] * p1[k]];
      const [s0, s1] = [n00 * k0 + n01 * k1, n01 * k0 + n11 * k1];
      this.precision[k] = gain[k] + k0 * s0 + k1 * s1;
      n00 += this.precision[k] - 2 * s0;
      n01 -= s1;
      this.variance[k] = p0[k] - p0[k] * (p0[k] * n00 + 2 * p1[k] * n01) - p1[k] * p1[k] * n11;
      const a = F[4 * k];
      const b = F[4 * k + 1];
      const c = F[4 * k + 2];
      const d = F[4 * k + 3];
      [n00, n01, n11] = [
        a * (a * n00 + c * n01) + c * (a * n01 + c * n11),
        b * (a * n00 + c * n01) + d * (a * n01 + c * n11),
        b * (b * n00 + d * n01) + d * (b * n01 + d * n11),
      ];
    }
  }

  /** Writes C⁻¹ y into `solved`, C being the covariance of y, and the departure's mean into `departure`. */
  solve(y: Float64Array, solved: Float64Array, departure: Float64Array): void {
    const { F, p0, p1, gain, innovations } = this;
    let x0 = 0;
    let x1 = 0;
    for (let k = 0; k < y.length; k++) {
      const predicted = F[4 * k] * x0 + F[4 * k + 1] * x1;
      const surprise = (innovations[k] = gain[k] * (y[k] - predicted));
      x1 = F[4 * k + 2] * x0 + F[4 * k + 3] * x1 + p1[k] * surprise;
      x0 = predicted + p0[k] * surprise;
      departure[k] = predicted;
    }
    let r0 = 0;
    let r1 = 0;
    for (let k = y.length - 1; k >= 0; k--) {
      const pull = r0 + (solved[k] = innovations[k] - gain[k] * (p0[k] * r0 + p1[k] * r1));
      departure[k] += p0[k] * pull + p1[k] * r1;
      r0 = F[4 * k] * pull + F[4 * k + 2] * r1;
      r1 = F[4 * k + 1] * pull + F[4 * k + 3] * r1;
    }
  }
}
