import type { Course, InputSchedule } from './course.ts';

/**
 * The points that the filters step through: each series' distinct times, ascending, series after
 * series. Replicates share a point. A change of input between samples is a point without samples, so
 * that the input is constant across every gap.
 */
export interface Timeline {
  readonly points: number;
  readonly times: Float64Array;
  /** Series s has the points from `seriesStart[s]` up to `seriesStart[s + 1]`. */
  readonly seriesStart: Int32Array;
  /** Each sample's point. */
  readonly pointOf: Int32Array;
  /** The number of samples at each point. */
  readonly replicates: Float64Array;
  /** The distinct gaps, in order of first use, so that a filter reads their matrices in sequence. */
  readonly gaps: Float64Array;
  /** The gap that leads to each point, as an index into `gaps`; −1 at a series' start. */
  readonly gapOf: Int32Array;
  readonly inputCount: number;
  /** points × inputCount: the input across the gap that leads to each point. */
  readonly inputs: Float64Array;
}

export type Sampling = Pick<Course, 'times' | 'series' | 'seriesNames' | 'inputs'>;

export function buildTimeline(sampling: Sampling): Timeline {
  const members: number[][] = sampling.seriesNames.map(() => []);
  sampling.series.forEach((series, sample) => members[series].push(sample));

  const inputCount = sampling.inputs?.names.length ?? 0;
  const seriesStart = new Int32Array(members.length + 1);
  const pointOf = new Int32Array(sampling.times.length);
  const times: number[] = [];
  const inputs: number[] = [];
  members.forEach((samples, series) => {
    const schedule = sampling.inputs?.schedules[series];
    const start = times.length;
    let change = 0;
    const addPoint = (time: number): void => {
      for (let i = 0; i < inputCount; i++) inputs.push(schedule?.levels[change - 1]?.[i] ?? 0);
      times.push(time);
    };
    samples.sort((a, b) => sampling.times[a] - sampling.times[b]);
    for (const sample of samples) {
      const time = sampling.times[sample];
      for (; schedule && schedule.times[change] < time; change++) {
        const at = schedule.times[change];
        if (times.length > start && at > times[times.length - 1]) addPoint(at);
      }
      if (times.length === start || time > times[times.length - 1]) addPoint(time);
      pointOf[sample] = times.length - 1;
    }
    seriesStart[series + 1] = times.length;
  });

  const replicates = new Float64Array(times.length);
  for (const point of pointOf) replicates[point]++;
  return {
    points: times.length,
    times: Float64Array.from(times),
    seriesStart,
    pointOf,
    replicates,
    ...indexGaps(times, seriesStart),
    inputCount,
    inputs: Float64Array.from(inputs),
  };
}

function indexGaps(times: number[], seriesStart: Int32Array): Pick<Timeline, 'gaps' | 'gapOf'> {
  const gapOf = new Int32Array(times.length);
  for (const start of seriesStart) if (start < times.length) gapOf[start] = -1;
  const indexOf = new Map<number, number>();
  for (let k = 0; k < times.length; k++) {
    if (gapOf[k] < 0) continue;
    const gap = times[k] - times[k - 1];
    gapOf[k] = indexOf.get(gap) ?? indexOf.size;
    indexOf.set(gap, gapOf[k]);
  }
  return { gaps: Float64Array.from(indexOf.keys()), gapOf };
}

/** Zero when there is none. */
export const longestOf = (gaps: Float64Array): number => gaps.reduce((a, b) => Math.max(a, b), 0);
export const shortestOf = (gaps: Float64Array): number =>
  gaps.reduce((a, b) => Math.min(a, b), gaps[0] ?? 0);

/** Every gap between successive sampled times of a series, ascending. */
export function sampledGaps({ points, times, gapOf, replicates }: Timeline): Float64Array {
  const gaps: number[] = [];
  for (let k = 0, previous = 0; k < points; k++) {
    if (replicates[k] === 0) continue;
    if (gapOf[k] >= 0) gaps.push(times[k] - previous);
    previous = times[k];
  }
  return Float64Array.from(gaps).sort();
}

/** NaN when no series has two times. */
export function medianGap(timeline: Timeline): number {
  const sorted = sampledGaps(timeline);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The time from first to last sample of the longest series. */
export function longestSpan({ seriesStart, times }: Timeline): number {
  return seriesStart.reduce(
    (span, end, s) => (s === 0 ? 0 : Math.max(span, times[end - 1] - times[seriesStart[s - 1]])),
    0,
  );
}

/** The levels that a schedule holds at a time. */
export function inputAt(schedule: InputSchedule, time: number, inputCount: number): Float64Array {
  const change = schedule.times.findLastIndex((at) => at <= time);
  return change < 0 ? new Float64Array(inputCount) : Float64Array.from(schedule.levels[change]);
}
