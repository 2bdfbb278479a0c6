import type { Posterior } from '../../inference/posterior.ts';
import { Z_95 } from '../../inference/predict.ts';
import { type Course, selectGenes, selectSamples } from '../../model/course.ts';
import { hasFullNoise } from '../../model/parameters.ts';
import { longestSpan } from '../../model/timeline.ts';
import { FOLDS, heldOutSamples, withoutSamples } from '../folds.ts';
import { clock } from './departure.ts';
import { buildFrame } from './frame.ts';
import { blendCurves, type CurveModel } from './gene-curves.ts';
import type { CurveComponent } from './gene-regression.ts';
import { type Curves, learnMixture, mixtureCurves } from './mixture.ts';

// What genes have in common is learned from a part of the course, so that its cost is bounded.
const MOST_POINTS = 2000;
const MOST_CELLS = 8000;
const LEAST_GENES = 10;
const MOST_GENES = 300;

const RATIOS = [0.1, 0.4, 1.6, 6.4, 25, 100];
const MEMORIES = 5;
const SHARED = [2, 16];
/** Imagined held-out times that trust both accounts of a gene alike. */
const PRIOR_TIMES = 3;

/**
 * Learns what the genes' curves have in common: the kinds of departure, by marginal likelihood across
 * genes; then how far to trust the states and how wide the bands must be, from held-out times.
 */
export function learnCurveModel(posterior: Posterior): CurveModel {
  const { course, unexplained } = learningCourse(posterior);
  const frame = buildFrame(posterior, course, {
    series: new Int32Array(0),
    times: new Float64Array(0),
  });
  const mixtures = {
    withStates: learnMixture(frame, candidates(posterior, SHARED), unexplained),
    alone: learnMixture(frame, candidates(posterior, [0]), unexplained),
    unexplained,
  };
  return { ...mixtures, ...calibrate(posterior, course, mixtures) };
}

/** The first points, and genes evenly spread from the best explained to the worst. */
function learningCourse({ course, parameters, timeline }: Posterior): {
  course: Course;
  unexplained: number;
} {
  const samples = course.times.length;
  const stride = hasFullNoise(parameters) ? course.genes.length + 1 : 1;
  const shares = course.genes.map(
    (_, g) =>
      parameters.R[g * stride] / variance(course.values.subarray(g * samples, (g + 1) * samples)),
  );
  const order = [...shares.keys()]
    .filter((g) => Number.isFinite(shares[g]))
    .sort((a, b) => shares[a] - shares[b]);
  const affordable = Math.max(
    LEAST_GENES,
    Math.floor(MOST_CELLS / Math.min(timeline.points, MOST_POINTS)),
  );
  const count = Math.min(order.length, MOST_GENES, affordable);
  const genes = Array.from(
    { length: count },
    (_, i) => order[Math.floor(((i + 0.5) * order.length) / count)],
  );
  const kept = [...course.times.keys()].filter((s) => timeline.pointOf[s] < MOST_POINTS);
  return {
    course: selectSamples(selectGenes(course, genes), kept),
    unexplained: Math.min(shares[order[order.length >> 1]] ?? 1, 1),
  };
}

function variance(values: Float64Array): number {
  let [count, mean, squares] = [0, 0, 0];
  for (let s = 0; s < values.length; s++) {
    if (Number.isNaN(values[s])) continue;
    const apart = values[s] - mean;
    mean += apart / ++count;
    squares += apart * (values[s] - mean);
  }
  return squares / count;
}

/** Rough and smooth departures, on plain time and two slowing clocks, remembered from one gap to many. */
function candidates({ timeline }: Posterior, sharedVariances: number[]): CurveComponent[] {
  const span = longestSpan(timeline) || 1;
  const { seriesStart } = timeline;
  const gaps = seriesStart.reduce(
    (most, end, s) => (s === 0 ? 1 : Math.max(most, end - seriesStart[s - 1] - 1)),
    1,
  );
  const longest = Math.max(16, gaps / 2);
  return [false, true].flatMap((smooth) =>
    [null, span / 8, span / 64].flatMap((knee) =>
      Array.from(
        { length: MEMORIES },
        (_, i) => (longest ** (i / (MEMORIES - 1)) * clock(span, knee)) / gaps,
      ).flatMap((memory) =>
        RATIOS.flatMap((ratio) =>
          sharedVariances.map((shared) => ({ smooth, knee, memory, ratio, shared })),
        ),
      ),
    ),
  );
}

/** Both accounts' predictions of one fold's held-out samples. */
interface Trial {
  readonly values: Float64Array;
  readonly alone: Curves;
  readonly withStates: Curves;
}

type Calibration = Pick<CurveModel, 'trust' | 'inflation'>;

function calibrate(
  posterior: Posterior,
  course: Course,
  model: Omit<CurveModel, keyof Calibration>,
): Calibration {
  const trials: Trial[] = [];
  const heldPoints = new Set<number>();
  const points = [...posterior.timeline.pointOf].filter((point) => point < MOST_POINTS);
  for (let fold = 0; fold < FOLDS; fold++) {
    const hidden = heldOutSamples(posterior.timeline, fold);
    const hiddenPoints = new Set(hidden.map((s) => posterior.timeline.pointOf[s]));
    const [held, kept] = [true, false].map((side) =>
      [...points.keys()].filter((s) => hiddenPoints.has(points[s]) === side),
    );
    if (held.length === 0) continue;
    for (const s of held) heldPoints.add(points[s]);
    const targets = selectSamples(course, held);
    const frame = buildFrame(
      withoutSamples(posterior, hidden),
      selectSamples(course, kept),
      targets,
    );
    const [alone, withStates] = [model.alone, model.withStates].map((mixture) =>
      mixtureCurves(frame, mixture, model.unexplained),
    );
    trials.push({ values: targets.values, alone, withStates });
  }
  const trust =
    (heldPoints.size * bestTrust(trials) + PRIOR_TIMES / 2) / (heldPoints.size + PRIOR_TIMES);
  return { trust, inflation: neededInflation(trials, trust) };
}

const spreadAt = ({ mean, variance, noise }: Curves, at: number): number =>
  variance[at] + noise[Math.floor((at * noise.length) / mean.length)];

/** The blend with the least squared error, each error in units of its predicted spread. */
function bestTrust(trials: readonly Trial[]): number {
  let [along, length] = [0, 0];
  for (const { values, alone, withStates } of trials) {
    values.forEach((value, at) => {
      const apart = withStates.mean[at] - alone.mean[at];
      const weighted = apart / (spreadAt(alone, at) + spreadAt(withStates, at));
      if (!Number.isFinite(weighted * value)) return;
      along += weighted * (value - alone.mean[at]);
      length += weighted * apart;
    });
  }
  return length > 0 ? Math.max(0, Math.min(1, along / length)) : 0.5;
}

function neededInflation(trials: readonly Trial[], trust: number): number {
  const ratios = trials.flatMap(({ values, alone, withStates }) => {
    const blend = blendCurves(alone, withStates, trust);
    return Array.from(
      values,
      (value, at) => (value - blend.mean[at]) ** 2 / (Z_95 ** 2 * spreadAt(blend, at)),
    );
  });
  const sorted = Float64Array.from(ratios.filter(Number.isFinite)).sort();
  return Math.max(1, sorted[Math.floor(0.95 * (sorted.length - 1))] ?? 1);
}
