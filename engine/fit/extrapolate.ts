import type { Moments } from '../inference/evidence.ts';

const GROWTH = 4;

/**
 * Squared extrapolation (SQUAREM, of Varadhan and Roland) of the smoothed states, which stand for a whole
 * iterate at a size that does not depend on the genes. From three successive ones, with r = s₁ − s₀ and
 * v = s₂ − 2 s₁ + s₀, it proposes s₀ + 2 α r + α² v with α = |r| / |v|.
 */
export class Extrapolator {
  private history: Moments[] = [];
  private longest = GROWTH;
  private length = 1;

  remember({ mean, covariance }: Moments): void {
    this.history.push({ mean: mean.slice(), covariance: covariance.slice() });
  }

  /** Uses up the remembered states. Null unless there are three, and a longer step looks useful. */
  propose(): Moments | null {
    const [s0, s1, s2] = this.history;
    const complete = this.history.length === 3;
    this.history = [];
    if (!complete) return null;

    // Each state is measured against its own uncertainty, so that units play no part.
    const n = s0.covariance.length / s0.mean.length;
    const variances = new Float64Array(n);
    s2.mean.forEach((_, at) => (variances[at % n] += s2.covariance[at * n + (at % n)]));
    let [rr, vv] = [0, 0];
    s0.mean.forEach((first, at) => {
      const unit = variances[at % n] || Infinity;
      rr += (s1.mean[at] - first) ** 2 / unit;
      vv += (s2.mean[at] - 2 * s1.mean[at] + first) ** 2 / unit;
    });
    const alpha = (this.length = Math.min(Math.sqrt(rr / vv), this.longest));
    if (!(alpha > 1)) return null;

    const extend = (part: keyof Moments): Float64Array =>
      s0[part].map((first, at) => {
        const r = s1[part][at] - first;
        return first + 2 * alpha * r + alpha * alpha * (s2[part][at] - s1[part][at] - r);
      });
    return { mean: extend('mean'), covariance: extend('covariance') };
  }

  /** Whether the last proposal gained height. */
  report(gained: boolean): void {
    if (!gained) this.longest = Math.max(this.length / GROWTH, 2);
    else if (this.length === this.longest) this.longest *= GROWTH;
  }
}
