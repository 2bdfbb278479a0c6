import { InputError } from '../errors.ts';
import { toRows } from '../linalg/rows.ts';
import type { Course } from '../model/course.ts';
import { hasFullNoise, type Parameters } from '../model/parameters.ts';
import { buildTimeline, type Timeline } from '../model/timeline.ts';
import { checkCourse, checkParameterSizes } from '../model/validate.ts';
import { buildChain, type Chain } from './chain.ts';
import { collapseCorrelated, groupByPattern } from './correlated-noise.ts';
import { allocateEvidence, type Evidence, type Moments } from './evidence.ts';
import { GeneSweep } from './gene-sweep.ts';
import { mergeReplicates } from './observations.ts';
import { Smoother } from './smoother.ts';

/** The states at every point of a course's timeline, given the parameters. */
export interface Posterior {
  readonly course: Course;
  readonly parameters: Parameters;
  readonly timeline: Timeline;
  readonly evidence: Evidence;
  readonly logLikelihood: number;
  readonly predicted: Moments;
  readonly filtered: Moments;
  readonly smoothed: Moments;
  /** points × n × n: Cov(x_k, x_{k−1}); zero at a series' start. */
  readonly lagCovariance: Float64Array;
}

export const OVERFLOW =
  'The states grow too large to compute between two samples. Check that Interactions (A) is in ' +
  'rates per unit of the data’s time.';

/** Filters and smooths a course under given parameters. */
export function smooth(course: Course, parameters: Parameters): Posterior {
  checkCourse(course);
  checkParameterSizes(course, parameters);
  return smoothChain(course, parameters, buildChain(buildTimeline(course), parameters));
}

/** As `smooth`, with the states' prior given as a chain in place of A and Qc. */
export function smoothChain(course: Course, parameters: Parameters, chain: Chain): Posterior {
  const { timeline } = chain;
  const n = parameters.mu0.length;
  const collapse = collapser(course, timeline, parameters);
  const evidence = allocateEvidence(timeline.points, n);
  const smoother = new Smoother(timeline, n);
  const { predicted, filtered } = smoother.forward;
  const lagCovariance = new Float64Array(timeline.points * n * n);

  // The first pass only finds a reference near the states, about which the second keeps its digits.
  collapse(evidence);
  smoother.forward.run(chain, evidence);
  evidence.reference.set(filtered.mean);
  collapse(evidence);
  const logLikelihood = smoother.run(chain, evidence, { lagCovariance });
  if (!Number.isFinite(logLikelihood)) throw new InputError(OVERFLOW);
  const { smoothed } = smoother;
  const moments = { predicted, filtered, smoothed, lagCovariance };
  return { course, parameters, timeline, evidence, logLikelihood, ...moments };
}

function collapser(
  course: Course,
  timeline: Timeline,
  parameters: Parameters,
): (evidence: Evidence) => void {
  if (hasFullNoise(parameters)) {
    const patterns = groupByPattern(course, timeline);
    return (evidence) => collapseCorrelated(patterns, parameters, evidence);
  }
  const sweep = new GeneSweep(mergeReplicates(course, timeline), parameters.mu0.length);
  return (evidence) => sweep.collapse(parameters, evidence);
}

export interface SeriesStates {
  name: string;
  /** Distinct, ascending. */
  times: number[];
  /** [time][state] */
  mean: number[][];
  /** [time][state][state] */
  covariance: number[][][];
}

/** The smoothed states at each series' sampled times. */
export function seriesStates({
  course,
  parameters,
  timeline,
  smoothed,
}: Posterior): SeriesStates[] {
  const n = parameters.mu0.length;
  return course.seriesNames.map((name, series) => {
    const states: SeriesStates = { name, times: [], mean: [], covariance: [] };
    for (let k = timeline.seriesStart[series]; k < timeline.seriesStart[series + 1]; k++) {
      if (timeline.replicates[k] === 0) continue;
      states.times.push(timeline.times[k]);
      states.mean.push(Array.from(smoothed.mean.subarray(k * n, (k + 1) * n)));
      states.covariance.push(toRows(smoothed.covariance.subarray(k * n * n, (k + 1) * n * n), n));
    }
    return states;
  });
}
