import type { Course } from '../model/course.ts';
import type { Sampling } from '../model/timeline.ts';

/** What a simulated course was drawn from, on the scale on which its prepared values are linear. */
export interface Truth {
  readonly stateNames: string[];
  /** For an axis of the states. */
  readonly label: string;
  /** Every sampled time, and a fine grid between them. */
  readonly times: Float64Array;
  /** For each series, times × n. */
  readonly paths: Float64Array[];
  /** True interaction matrices. A fit is judged by the first; a nonlinear system has others elsewhere. */
  readonly drifts: { readonly name: string; readonly A: Float64Array }[];
  /** What to bear in mind when comparing. */
  readonly notes: string[];
}

export interface KnownCourse {
  readonly course: Course;
  readonly truth: Truth;
}

const GRID_STEPS = 240;

/** The sampled times with an even grid from `from` to the last of them, ascending. */
export function withGrid(sampled: readonly number[], from = Math.min(...sampled)): number[] {
  const step = (Math.max(...sampled) - from) / GRID_STEPS;
  const grid = Array.from({ length: GRID_STEPS }, (_, k) => from + k * step);
  return [...new Set([...sampled, ...grid])].sort((a, b) => a - b);
}

/** Cuts the states of several series, one after another, apart. */
export function splitSeries(states: Float64Array, series: number): Float64Array[] {
  const size = states.length / series;
  return Array.from({ length: series }, (_, s) => states.slice(s * size, (s + 1) * size));
}

/** samples × n: the paths at samples whose times lie on their grid. */
export function statesOnPaths(
  { times, paths }: Pick<Truth, 'times' | 'paths'>,
  sampling: Pick<Sampling, 'times' | 'series'>,
): Float64Array {
  const n = paths[0].length / times.length;
  const states = new Float64Array(sampling.times.length * n);
  sampling.times.forEach((time, sample) => {
    const at = times.indexOf(time) * n;
    states.set(paths[sampling.series[sample]].subarray(at, at + n), sample * n);
  });
  return states;
}
