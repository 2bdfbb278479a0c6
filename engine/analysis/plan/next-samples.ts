import { InputError } from '../../errors.ts';
import { buildChain, type Chain } from '../../inference/chain.ts';
import { allocateEvidence, type Evidence } from '../../inference/evidence.ts';
import { mergeReplicates } from '../../inference/observations.ts';
import { OVERFLOW, type Posterior, smooth } from '../../inference/posterior.ts';
import { Smoother } from '../../inference/smoother.ts';
import { cholesky, inverseFromCholesky } from '../../linalg/cholesky.ts';
import {
  congruence,
  gram,
  identity,
  inverse,
  product,
  sum,
  transpose,
} from '../../linalg/dense.ts';
import { addTo, dot, store } from '../../linalg/kernels.ts';
import { buildTimeline } from '../../model/timeline.ts';

export interface NextSamples {
  /** In the order chosen. `left` is the overall uncertainty with this sample and those before it. */
  readonly picks: { series: number; time: number; repeats: boolean; left: number }[];
  /** The root of the criterion: a standard error of the genes' curves, in their standard deviations. */
  readonly now: number;
  /** That standard error through each series, without and with the new samples. */
  readonly curves: { times: Float64Array; before: Float64Array; after: Float64Array }[];
}

const GRID_POINTS = 3000;
const MOST_PIECES = 16;

/** The sampled times, and round ones that cut each gap into at least `pieces`. */
function candidateTimes(sampled: Float64Array, pieces: number): Float64Array {
  const times = [sampled[0]];
  for (let k = 1; k < sampled.length; k++) {
    const [from, to] = [sampled[k - 1], sampled[k]];
    const widest = (to - from) / pieces;
    const power = 10 ** Math.floor(Math.log10(widest));
    const step = power * ([5, 2].find((digit) => digit * power <= widest) ?? 1);
    const first = Math.ceil(from / step + 0.25);
    for (let i = 0; i < (to - from) / step && (first + i + 0.25) * step < to; i++) {
      const time = Number(((first + i) * step).toPrecision(14));
      if (time > times[times.length - 1] && time < to) times.push(time);
    }
    times.push(to);
  }
  return Float64Array.from(times);
}

/** `J` is what one sample tells of the states, and tr(G P) the genes' mean relative variance. */
interface Readout {
  readonly J: Float64Array;
  readonly G: Float64Array;
}

function readoutOf({ course, parameters, timeline }: Posterior): Readout {
  const { variances } = mergeReplicates(course, timeline);
  const one = { times: Float64Array.of(0), series: Int32Array.of(0), seriesNames: ['new'] };
  const sample = { ...one, genes: course.genes, values: parameters.d };
  const weights = variances.map((variance) => (variance > 0 ? 1 / variance / variances.length : 0));
  return {
    J: smooth(sample, { ...parameters, B: undefined }).evidence.J,
    G: gram(parameters.H, parameters.mu0.length, weights),
  };
}

/** One series on its grid. Covariances depend on when samples are taken, never on their values. */
class Series {
  readonly times: Float64Array;
  /** The trapezoid rule's. */
  readonly weights: Float64Array;
  variances: Float64Array = new Float64Array(0);
  /** What one more sample at each time would take off Σ weight × variance. */
  gains: Float64Array = new Float64Array(0);
  private readonly chain: Chain;
  private readonly evidence: Evidence;
  private readonly readout: Readout;

  constructor(
    { timeline, parameters, evidence }: Posterior,
    series: number,
    readout: Readout,
    position: (time: number) => number,
  ) {
    const [first, end] = timeline.seriesStart.subarray(series, series + 2);
    const sampled = timeline.times.subarray(first, end);
    const pieces = Math.min(Math.max(GRID_POINTS / timeline.points, 2), MOST_PIECES);
    const times = (this.times = candidateTimes(sampled, pieces));
    const places = times.map(position);
    this.weights = places.map((at, k) => ((places[k + 1] ?? at) - (places[k - 1] ?? at)) / 2);
    this.readout = readout;
    const grid = buildTimeline({ times, series: new Int32Array(times.length), seriesNames: [''] });
    this.chain = buildChain(grid, { ...parameters, B: undefined });
    this.evidence = allocateEvidence(times.length, parameters.mu0.length);
    const size = readout.J.length;
    sampled.forEach((time, k) => {
      const J = evidence.J.subarray((first + k) * size, (first + k + 1) * size);
      store(this.evidence.J, times.indexOf(time), J);
    });
    this.update();
  }

  addSample(point: number): void {
    addTo(this.evidence.J, point, this.readout.J, 1);
    this.update();
  }

  /**
   * A sample at c lowers P_t by C K Cᵀ, with C = Cov(x_t, x_c) and K = (I + J P_c)⁻¹ J. So its gain is
   * tr(K Σ w_t Cᵀ G C), and as the posterior is a Markov chain, one pass each way gives all those sums.
   */
  private update(): void {
    const { chain, weights } = this;
    const { J, G } = this.readout;
    const n = chain.start.length;
    const smoother = new Smoother(chain.timeline, n);
    const lagCovariance = new Float64Array(weights.length * n * n);
    if (!Number.isFinite(smoother.run(chain, this.evidence, { lagCovariance }))) {
      throw new InputError(OVERFLOW);
    }
    const blocks = (all: Float64Array): Float64Array[] =>
      Array.from(weights, (_, k) => all.subarray(k * n * n, (k + 1) * n * n));
    const [P, lag] = [smoother.smoothed.covariance, lagCovariance].map(blocks);
    const precision = P.map((covariance) => inverseFromCholesky(cholesky(covariance, n), n));
    const own = P.map((covariance) => congruence(covariance, G, n));
    const sums = own.map((term, k): Float64Array => term.map((value) => value * weights[k]));
    for (const step of [1, -1]) {
      let carried: Float64Array = new Float64Array(n * n);
      for (let k = step > 0 ? 0 : P.length - 1; P[k + step]; k += step) {
        const link = step > 0 ? lag[k + 1] : transpose(lag[k], n);
        carried = congruence(product(link, precision[k], n), sum(carried, own[k], weights[k]), n);
        sums[k + step] = sum(sums[k + step], carried);
      }
    }
    this.variances = Float64Array.from(P, (covariance) => Math.max(dot(G, covariance), 0));
    this.gains = Float64Array.from(P, (covariance, k) => {
      const K = product(inverse(sum(identity(n), product(J, covariance, n)), n), J, n);
      return dot(K, sums[k]);
    });
  }
}

/**
 * Chooses samples one at a time, each the one that most lowers the posterior variance of H x + d: relative
 * to each gene's variance, and averaged over genes, series and time. Time is weighed evenly in `position`.
 */
export function suggestSamples(
  posterior: Posterior,
  count: number,
  position: (time: number) => number = Number,
): NextSamples {
  const { course, parameters } = posterior;
  if (parameters.discrete) {
    throw new InputError(
      'A discrete-time fit knows nothing of the times between its samples. Plan from a continuous-time run.',
    );
  }
  const readout = readoutOf(posterior);
  const all = course.seriesNames.map((_, s) => new Series(posterior, s, readout, position));
  const span = all.reduce((total, { weights }) => weights.reduce((a, b) => a + b, total), 0);
  const overall = (): number =>
    Math.sqrt(all.reduce((total, one) => total + dot(one.weights, one.variances), 0) / span);
  const errors = (): Float64Array[] => all.map(({ variances }) => variances.map(Math.sqrt));
  const [now, before] = [overall(), errors()];

  const picks = Array.from({ length: count }, () => {
    let best = { series: 0, point: 0, gain: 0 };
    all.forEach(({ gains }, series) =>
      gains.forEach((gain, point) => {
        // Among equals the earliest wins, whatever the rounding.
        if (gain > best.gain * (1 + 1e-9)) best = { series, point, gain };
      }),
    );
    const { series, point } = best;
    const time = all[series].times[point];
    all[series].addSample(point);
    const repeats = course.times.some((at, s) => at === time && course.series[s] === series);
    return { series, time, repeats, left: overall() };
  });
  const curves = errors().map((after, s) => ({ times: all[s].times, before: before[s], after }));
  return { picks, now, curves };
}
