import { InputError } from '../../errors.ts';
import { fitModel } from '../../fit/fit-model.ts';
import { fitPosterior } from '../../fit/fit-posterior.ts';
import type { FitResult } from '../../fit/result.ts';
import { mergeReplicates } from '../../inference/observations.ts';
import { buffers } from '../../linalg/kernels.ts';
import { type Course, selectGenes, selectSamples } from '../../model/course.ts';
import type { ModelSpec } from '../../model/spec.ts';
import { buildTimeline } from '../../model/timeline.ts';
import { withCurves } from '../curves/attach.ts';
import { curveBand } from '../curves/gene-curves.ts';
import { fittedCurves } from '../curves/predictor.ts';
import { FOLDS, heldOutSamples } from '../folds.ts';

/** Sums over the values at one held-out time of one series. */
export interface HeldOutPoint {
  readonly series: number;
  readonly time: number;
  values: number;
  /** Squared errors: of the model, and of a straight line between the neighbouring times' means. */
  error: number;
  lineError: number;
  /** The model's squared errors, each over its gene's variance. */
  scaledError: number;
  /** Values within their 95% prediction band. */
  inside: number;
}

export interface FoldScore {
  readonly points: HeldOutPoint[];
  readonly converged: boolean;
}

export const NOTHING_HELD_OUT =
  'No time can be held out: that takes a series with values at three times or more.';

/** The folds that hold anything out. Throws when there are none. */
export function usableFolds(course: Course): number[] {
  const timeline = buildTimeline(course);
  const folds = [...Array(FOLDS).keys()].filter(
    (fold) => heldOutSamples(timeline, fold).length > 0,
  );
  if (folds.length > 0) return folds;
  throw new InputError(NOTHING_HELD_OUT);
}

function splitCourse(course: Course, fold: number): { kept: Course; held: Course } {
  const hidden = new Set(heldOutSamples(buildTimeline(course), fold));
  const kept = [...course.times.keys()].filter((sample) => !hidden.has(sample));
  return { kept: selectSamples(course, kept), held: selectSamples(course, [...hidden]) };
}

/** For each gene, at each held sample: the line between its neighbours in `kept`. */
function straightLines(kept: Course, held: Course): (gene: number) => Float64Array {
  const samples = kept.times.length;
  const { points, times, pointOf, gapOf } = buildTimeline({
    times: Float64Array.from([...kept.times, ...held.times]),
    series: Int32Array.from([...kept.series, ...held.series]),
    seriesNames: kept.seriesNames,
  });
  const [means, counts] = buffers(2, points);
  const line = new Float64Array(held.times.length);
  return (gene) => {
    means.fill(0);
    counts.fill(0);
    for (let s = 0; s < samples; s++) {
      const value = kept.values[gene * samples + s];
      if (Number.isNaN(value)) continue;
      means[pointOf[s]] += (value - means[pointOf[s]]) / ++counts[pointOf[s]];
    }
    for (let k = 0, last = -1; k < points; k++) {
      if (gapOf[k] < 0) last = -1;
      if (counts[k] === 0) {
        means[k] = NaN;
        continue;
      }
      const slope = (means[k] - means[last]) / (times[k] - times[last]);
      for (let j = last + 1; last >= 0 && j < k; j++)
        means[j] = means[last] + slope * (times[j] - times[last]);
      last = k;
    }
    for (let s = 0; s < line.length; s++) line[s] = means[pointOf[samples + s]];
    return line;
  };
}

function refit(kept: Course, spec: ModelSpec, seed?: number): FitResult {
  try {
    return withCurves(kept, spec, fitModel(kept, spec, { seed }));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`The model cannot be refitted with times held out. ${error.message}`);
  }
}

/** Fits the model afresh without one fold's times, curve model and all, and predicts them. */
export function scoreFold(course: Course, spec: ModelSpec, fold: number, seed?: number): FoldScore {
  const split = splitCourse(course, fold);
  const result = refit(split.kept, spec, seed);
  const posterior = fitPosterior(split.kept, result);
  const held = selectGenes(split.held, result.rows);
  const samples = held.times.length;
  const { pointOf } = buildTimeline({ ...held, inputs: undefined });
  const points: HeldOutPoint[] = [];
  pointOf.forEach((k, s) => {
    const sums = { values: 0, error: 0, lineError: 0, scaledError: 0, inside: 0 };
    points[k] ??= { series: held.series[s], time: held.times[s], ...sums };
  });
  // Over all samples: a gene that moves only at a held-out time would otherwise outweigh the rest.
  const { variances } = mergeReplicates(course, buildTimeline(course));
  const lineOf = straightLines(posterior.course, held);
  for (const { rows, curves } of fittedCurves(posterior, result.curves, held)) {
    const { mean, lower, upper } = curveBand(curves, 'sample');
    rows.forEach((gene, row) => {
      const line = lineOf(gene);
      const variance = variances[result.rows[gene]];
      for (let s = 0, at = row * samples; s < samples; s++, at++) {
        const value = held.values[gene * samples + s];
        if (Number.isNaN(value + line[s]) || variance === 0) continue;
        const point = points[pointOf[s]];
        point.values++;
        point.error += (value - mean[at]) ** 2;
        point.lineError += (value - line[s]) ** 2;
        point.scaledError += (value - mean[at]) ** 2 / variance;
        if (lower[at] <= value && value <= upper[at]) point.inside++;
      }
    });
  }
  return { points, converged: result.converged };
}
