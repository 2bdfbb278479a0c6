import { fitPosterior } from '../../engine/fit/fit-posterior.ts';
import type { FitResult } from '../../engine/fit/result.ts';
import type { Moments } from '../../engine/inference/evidence.ts';
import type { Posterior } from '../../engine/inference/posterior.ts';
import { statesAt } from '../../engine/inference/predict.ts';
import type { ProjectStore } from '../store/index.ts';
import type { Snapshot } from '../store/prepared.ts';
import { fineGrid } from './grid.ts';

const CACHED_RUNS = 3;
const GRID_POINTS = { perSeries: 240, inAll: 4000 };

/** A finished run with its states smoothed: what every result is worked out from. */
export interface FittedRun {
  snapshot: Snapshot;
  result: FitResult;
  /** Its course holds the fitted genes, in the order of the rows of H. */
  posterior: Posterior;
  /** For each series, the states on a fine grid of times. */
  paths: { times: Float64Array; states: Moments }[];
}

export function toFittedRun(snapshot: Snapshot, result: FitResult): FittedRun {
  const posterior = fitPosterior(snapshot.course, result);
  const { times: points, seriesStart } = posterior.timeline;
  const { seriesNames } = posterior.course;
  const budget = Math.min(GRID_POINTS.perSeries, GRID_POINTS.inAll / seriesNames.length);
  const paths = seriesNames.map((_, series) => {
    const times = fineGrid(points.subarray(seriesStart[series], seriesStart[series + 1]), budget);
    return { times, states: statesAt(posterior, series, times) };
  });
  return { snapshot, result, posterior, paths };
}

const caches = new WeakMap<ProjectStore, Map<number, FittedRun>>();

/** A finished run never changes, so the last few are kept for as long as their project is open. */
export function fittedRun(store: ProjectStore, runId: number): FittedRun {
  const cache = caches.get(store) ?? new Map<number, FittedRun>();
  const run = cache.get(runId) ?? toFittedRun(store.runs.prepared(runId), store.runs.result(runId));
  cache.delete(runId);
  caches.set(store, cache.set(runId, run));
  const [oldest] = cache.keys();
  if (cache.size > CACHED_RUNS) cache.delete(oldest);
  return run;
}
