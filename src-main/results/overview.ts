import {
  describeTimeScale,
  formatDuration,
  timeScales,
  type TimeScale,
} from '../../engine/analysis/time-scales.ts';
import type { RunOverview, Sampling } from '../api/index.ts';
import type { FittedRun } from './fitted-run.ts';

/** After this many half-lives, 3% is left: too little to tell one fast rate from another. */
const HALF_LIVES_TO_VANISH = 5;

function describeSampling({ snapshot, posterior }: FittedRun): Sampling {
  const { times, series, seriesNames } = posterior.course;
  const conditions = new Map(
    snapshot.samples.map(({ condition }, sample) => [series[sample], condition]),
  );
  return {
    timeUnit: snapshot.timeUnit,
    series: seriesNames.map((name, index) => ({ name, condition: conditions.get(index) ?? null })),
    samples: { names: snapshot.samples.map(({ name }) => name), times, series },
    first: times.reduce((a, b) => Math.min(a, b)),
    last: times.reduce((a, b) => Math.max(a, b)),
    shortestGap: posterior.timeline.gaps[0] ?? 0,
  };
}

export function cautionFor(
  { halfLife, period }: Pick<TimeScale, 'halfLife' | 'period'>,
  { first, last, shortestGap, timeUnit }: Omit<Sampling, 'series' | 'samples'>,
): string | null {
  const span = last - first;
  const course = `the course (${formatDuration(span, timeUnit)})`;
  const gap = `the closest samples (${formatDuration(shortestGap, timeUnit)} apart)`;
  if (period !== null && period < 2 * shortestGap)
    return `This cycle is too fast for ${gap} to show.`;
  if (halfLife !== null && HALF_LIVES_TO_VANISH * halfLife < shortestGap) {
    return `This is too fast for ${gap} to measure.`;
  }
  if (period !== null && period > span)
    return `The cycle is longer than ${course}, so it was not seen to repeat.`;
  if (halfLife !== null && halfLife > span) {
    return `The ${period === null ? 'time' : 'time to halve or double'} is longer than ${course}, so take it only as “slow”.`;
  }
  return null;
}

export function runOverview(run: FittedRun): RunOverview {
  const { parameters, warnings, converged, iterations, logLikelihood, basisIsFree } = run.result;
  const sampling = describeSampling(run);
  return {
    findings: timeScales(parameters.A).map((scale) => ({
      ...scale,
      text: describeTimeScale(scale, sampling.timeUnit),
      caution: cautionFor(scale, sampling),
    })),
    warnings,
    converged,
    iterations,
    logLikelihood,
    basisIsFree,
    states: parameters.mu0.length,
    fittedGenes: parameters.d.length,
    valueLabel: run.snapshot.scale.label,
    sampling,
  };
}
