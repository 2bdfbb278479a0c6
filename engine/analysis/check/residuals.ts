import erfinv from '@stdlib/math-base-special-erfinv';
import type { Posterior } from '../../inference/posterior.ts';
import { choleskyInPlace, solveLower } from '../../linalg/cholesky.ts';
import { addFrom, buffers, dot, load, quadraticForm } from '../../linalg/kernels.ts';
import { fittedReadout } from '../curves/predictor.ts';

/** Observed quantiles against those of a standard normal. */
export interface Quantiles {
  readonly expected: Float64Array;
  readonly observed: Float64Array;
}

export interface Outlier {
  readonly sample: number;
  /** `scatter`: its genes lie far from the fit. `jump`: the states moved far more than expected. */
  readonly kind: 'scatter' | 'jump';
  /** Its scatter over the median sample's, or its innovation in standard deviations. */
  readonly size: number;
}

export interface Residuals {
  /**
   * For each state, over the samples: how far the sample's time moved that state from its forecast, in
   * standard deviations. One sample stands for each time, and its replicates have NaN.
   */
  readonly innovations: Float64Array[];
  readonly innovationQuantiles: Quantiles;
  /** Of the genes' values about the shared part, each in its own standard deviations. */
  readonly residualQuantiles: Quantiles;
  /** Each kind by falling size. */
  readonly outliers: Outlier[];
}

const MOST_QUANTILES = 200;
const MOST_RESIDUALS = 200_000;
/** The chance that a course drawn from the model has any outlier of one kind. */
const FALSE_ALARM = 0.01;
/** With thousands of genes any excess is significant, so it must also be this large. */
const LEAST_SCATTER = 1.75;

const normalQuantile = (p: number): number => Math.SQRT2 * erfinv(2 * p - 1);
const finiteSorted = (values: ArrayLike<number>): Float64Array =>
  Float64Array.from(values).filter(Number.isFinite).sort();

function quantiles(values: ArrayLike<number>): Quantiles {
  const sorted = finiteSorted(values);
  const length = Math.min(sorted.length, MOST_QUANTILES);
  const levels = Float64Array.from({ length }, (_, i) => (i + 0.5) / length);
  return {
    expected: levels.map(normalQuantile),
    observed: levels.map((level) => sorted[Math.floor(level * sorted.length)]),
  };
}

/** The filter's update x⁺ − x⁻ has the covariance P⁻ − P⁺, by which it is whitened. */
function whitenedInnovations(posterior: Posterior): Float64Array[] {
  const { course, parameters, timeline, predicted, filtered } = posterior;
  const n = parameters.mu0.length;
  const innovations = buffers(n, course.times.length).map((column) => column.fill(NaN));
  const [step, spread] = [new Float64Array(n), new Float64Array(n * n)];
  const seen = new Uint8Array(timeline.points);
  // A lone series' start is fitted to its first sample, so it is no forecast.
  if (course.seriesNames.length === 1) seen[0] = 1;
  timeline.pointOf.forEach((k, sample) => {
    if (seen[k]) return;
    seen[k] = 1;
    load(step, filtered.mean, k);
    addFrom(step, predicted.mean, k, -1);
    load(spread, predicted.covariance, k);
    addFrom(spread, filtered.covariance, k, -1);
    choleskyInPlace(spread, n);
    solveLower(spread, step, n);
    for (let i = 0; i < n; i++) {
      const informed =
        spread[i * (n + 1)] ** 2 > 1e-9 * predicted.covariance[k * n * n + i * (n + 1)];
      if (informed) innovations[i][sample] = step[i];
    }
  });
  return innovations;
}

/** A residual about the smoothed states has the variance R − H P Hᵀ. */
function sampleScatter({ course, parameters, timeline, smoothed }: Posterior): {
  squares: Float64Array;
  counts: Float64Array;
  some: number[];
} {
  const n = parameters.mu0.length;
  const samples = course.times.length;
  const [squares, counts] = buffers(2, samples);
  const [x, P] = [new Float64Array(n), new Float64Array(n * n)];
  const some: number[] = [];
  let due = 0;
  course.genes.forEach((_, g) => {
    const { H, d, R } = fittedReadout(parameters, [g]);
    for (let s = 0; s < samples; s++) {
      load(x, smoothed.mean, timeline.pointOf[s]);
      load(P, smoothed.covariance, timeline.pointOf[s]);
      const variance = R[0] - quadraticForm(P, H, n);
      const z = (course.values[g * samples + s] - d[0] - dot(H, x)) / Math.sqrt(variance);
      if (!Number.isFinite(z) || variance < 1e-6 * R[0]) continue;
      squares[s] += z * z;
      counts[s]++;
      due += MOST_RESIDUALS / course.values.length;
      if (due > some.length) some.push(z);
    }
  });
  return { squares, counts, some };
}

function scatteredSamples(squares: Float64Array, counts: Float64Array): Outlier[] {
  const meanSquares = squares.map((sum, s) => sum / counts[s]);
  const sorted = finiteSorted(meanSquares);
  const usual = sorted[sorted.length >> 1];
  const limit = normalQuantile(1 - FALSE_ALARM / sorted.length);
  return [...meanSquares.keys()].flatMap((sample) => {
    // Wilson and Hilferty: the cube root of a mean of squares is nearly normal.
    const spread = 2 / (9 * counts[sample]);
    const z = (Math.cbrt(meanSquares[sample]) - 1 + spread) / Math.sqrt(spread);
    const size = Math.sqrt(meanSquares[sample] / usual);
    return z > limit && size > LEAST_SCATTER ? { sample, kind: 'scatter', size } : [];
  });
}

function jumps(innovations: Float64Array[], count: number): Outlier[] {
  const limit = normalQuantile(1 - FALSE_ALARM / (2 * count));
  return [...innovations[0].keys()].flatMap((sample) => {
    const size = Math.max(...innovations.map((column) => Math.abs(column[sample]) || 0));
    return size > limit ? { sample, kind: 'jump', size } : [];
  });
}

/** What the model did not foresee. Under the model, innovations and residuals are standard normal. */
export function checkResiduals(posterior: Posterior): Residuals {
  const innovations = whitenedInnovations(posterior);
  const pooled = innovations.flatMap((column) => [...column]).filter(Number.isFinite);
  const { squares, counts, some } = sampleScatter(posterior);
  return {
    innovations,
    innovationQuantiles: quantiles(pooled),
    residualQuantiles: quantiles(some),
    outliers: [scatteredSamples(squares, counts), jumps(innovations, pooled.length)].flatMap(
      (found) => found.sort((a, b) => b.size - a.size),
    ),
  };
}
