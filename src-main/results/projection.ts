import { statesAt } from '../../engine/inference/predict.ts';
import type { Projection } from '../api/index.ts';
import type { FittedRun } from './fitted-run.ts';

const FORECAST_POINTS = 60;

/** Closer together at first, where the band opens quickly. */
const onwards = (from: number, to: number): number[] =>
  Array.from(
    { length: FORECAST_POINTS },
    (_, k) => to - (to - from) * (1 - ((k + 1) / FORECAST_POINTS) ** 2),
  );

function project(run: FittedRun, projection: Projection): FittedRun {
  const filtered = projection.kind === 'filtered';
  const last = Math.max(...run.paths.map(({ times }) => times[times.length - 1]));
  const paths = run.paths.map(({ times: sampled }, series) => {
    const times = filtered
      ? sampled
      : Float64Array.of(
          ...sampled,
          ...onwards(sampled[sampled.length - 1], last + projection.horizon),
        );
    const view = filtered ? 'filtered' : 'smoothed';
    return { times, states: statesAt(run.posterior, series, times, view) };
  });
  return { ...run, paths, filtered };
}

const latest = new WeakMap<FittedRun, { key: string; run: FittedRun }>();

/** The run with its paths filtered or carried on. The last one is kept, for stepping through genes. */
export function projected(run: FittedRun, projection: Projection | undefined): FittedRun {
  if (!projection) return run;
  const key = JSON.stringify(projection);
  const known = latest.get(run);
  if (known?.key === key) return known.run;
  const made = project(run, projection);
  latest.set(run, { key, run: made });
  return made;
}
