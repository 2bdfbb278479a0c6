import { mergeReplicates, type Observations } from '../../inference/observations.ts';
import type { Posterior } from '../../inference/posterior.ts';
import { statesAt } from '../../inference/predict.ts';
import { addFrom, addOuter, addScaled, buffers, dot } from '../../linalg/kernels.ts';
import type { Course } from '../../model/course.ts';
import { buildTimeline, type Timeline } from '../../model/timeline.ts';
import type { Points } from './departure.ts';

/** Where curves are wanted: a series and a time for each. */
export type Targets = Pick<Course, 'series' | 'times'>;

/** The samples' points and the wanted ones together, with the states and some genes' values at each. */
export interface Frame extends Points {
  readonly timeline: Timeline;
  readonly observations: Observations;
  /** Each target's point. */
  readonly targets: Int32Array;
  /** One array over the points for each state's mean, and a last one of ones. */
  readonly regressors: Float64Array[];
  /** What was taken from each state to centre it. */
  readonly stateCentre: Float64Array;
  /** points × n × n */
  readonly stateCovariance: Float64Array;
  /** n × n: the states' covariance over the samples. */
  readonly stateSpread: Float64Array;
}

/** `course` has the posterior's series, but may have any genes and any of its samples. */
export function buildFrame(posterior: Posterior, course: Course, targets: Targets): Frame {
  const n = posterior.parameters.mu0.length;
  const samples = course.times.length;
  const timeline = buildTimeline({
    times: Float64Array.from([...course.times, ...targets.times]),
    series: Int32Array.from([...course.series, ...targets.series]),
    seriesNames: course.seriesNames,
  });
  const { points, times, seriesStart } = timeline;
  const pointOf = timeline.pointOf.subarray(0, samples);
  const [replicates, elapsed] = buffers(2, points);
  for (const point of pointOf) replicates[point]++;

  const regressors = [...buffers(n, points), new Float64Array(points).fill(1)];
  const stateCovariance = new Float64Array(points * n * n);
  course.seriesNames.forEach((_, series) => {
    const [from, to] = [seriesStart[series], seriesStart[series + 1]];
    if (from === to) return;
    const { mean, covariance } = statesAt(posterior, series, times.subarray(from, to));
    const origin = posterior.timeline.times[posterior.timeline.seriesStart[series]];
    stateCovariance.set(covariance, from * n * n);
    for (let k = from; k < to; k++) {
      elapsed[k] = times[k] - origin;
      for (let i = 0; i < n; i++) regressors[i][k] = mean[(k - from) * n + i];
    }
  });

  // Centred, the states do not compete with the baseline for digits.
  const stateCentre = Float64Array.from(
    regressors.slice(0, n),
    (state) => dot(state, replicates) / samples,
  );
  stateCentre.forEach((centre, i) => addScaled(regressors[i], regressors[n], -centre));
  const stateSpread = new Float64Array(n * n);
  const x = new Float64Array(n);
  replicates.forEach((count, k) => {
    for (let i = 0; i < n; i++) x[i] = regressors[i][k];
    addOuter(stateSpread, x, x, count / samples);
    addFrom(stateSpread, stateCovariance, k, count / samples);
  });
  const sampled = { ...timeline, pointOf, replicates };
  return {
    timeline: sampled,
    elapsed,
    gapOf: timeline.gapOf,
    observations: mergeReplicates(course, sampled),
    targets: timeline.pointOf.subarray(samples),
    regressors,
    stateCentre,
    stateCovariance,
    stateSpread,
  };
}

/** The same frame with other genes of the same samples. */
export const withGenes = (frame: Frame, course: Course): Frame => ({
  ...frame,
  observations: mergeReplicates(course, frame.timeline),
});
