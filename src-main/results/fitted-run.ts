import { fitPosterior } from '../../engine/fit/fit-posterior.ts';
import type { FitResult } from '../../engine/fit/result.ts';
import type { Moments } from '../../engine/inference/evidence.ts';
import type { Posterior } from '../../engine/inference/posterior.ts';
import { statesAt } from '../../engine/inference/predict.ts';
import type { Snapshot } from '../store/prepared.ts';
import { fineGrid } from './grid.ts';

const GRID_POINTS = { perSeries: 240, inAll: 4000 };

/** A finished run with its states smoothed: what every result is worked out from. */
export interface FittedRun {
  snapshot: Snapshot;
  result: FitResult;
  /** Its course holds the fitted genes, in the order of the rows of H. */
  posterior: Posterior;
  /** For each series, the states on a fine grid of times. */
  paths: { times: Float64Array; states: Moments }[];
  /** True when the paths use only the samples up to each time. */
  filtered?: boolean;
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
