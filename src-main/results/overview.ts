import {
  describeTimeScale,
  formatDuration,
  OVERDAMPED,
  timeScales,
  type TimeScale,
} from '../../engine/analysis/time-scales.ts';
import { BROAD_P0 } from '../../engine/fit/problem.ts';
import { longestOf, shortestOf } from '../../engine/model/timeline.ts';
import type { RunOverview, Sampling } from '../api/index.ts';
import { conditionsOf } from '../import/model-data.ts';
import type { FittedRun } from './fitted-run.ts';

function describeSampling({ snapshot, posterior }: FittedRun): Sampling {
  const { times, series, seriesNames } = posterior.course;
  const conditions = conditionsOf(snapshot);
  return {
    timeUnit: snapshot.timeUnit,
    series: seriesNames.map((name, index) => ({ name, condition: conditions[index] })),
    samples: { names: snapshot.samples.map(({ name }) => name), times, series },
    first: times.reduce((a, b) => Math.min(a, b)),
    last: times.reduce((a, b) => Math.max(a, b)),
    shortestGap: shortestOf(posterior.timeline.gaps),
    longestGap: longestOf(posterior.timeline.gaps),
  };
}

/** Half-lives shorter than every gap are among the fit's own warnings. */
export function cautionFor(
  { rate, halfLife, period }: Pick<TimeScale, 'rate' | 'halfLife' | 'period'>,
  {
    first,
    last,
    longestGap,
    timeUnit,
  }: Pick<Sampling, 'first' | 'last' | 'longestGap' | 'timeUnit'>,
): string | null {
  const span = last - first;
  const course = `the course (${formatDuration(span, timeUnit)})`;
  const cycles = period !== null && (rate >= 0 || period <= OVERDAMPED * (halfLife ?? 0));
  if (cycles && period > span) {
    return `The cycle is longer than ${course}, so it was not seen to repeat.`;
  }
  if (cycles && period < 2 * longestGap) {
    return `Some samples are ${formatDuration(longestGap, timeUnit)} apart: between those, the swings are inferred and not seen.`;
  }
  if (halfLife === null || halfLife <= span) return null;
  return `The ${rate < 0 ? 'half-life' : 'doubling time'} is longer than ${course}, so read it only as “slow”.`;
}

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

export function runOverview(run: FittedRun): RunOverview {
  const { parameters, warnings, converged, iterations, logLikelihood, basisIsFree } = run.result;
  const { scale } = run.snapshot;
  const sampling = describeSampling(run);
  return {
    findings: timeScales(parameters.A).map((timeScale, place) => ({
      ...timeScale,
      text: describeTimeScale(timeScale, sampling.timeUnit, place),
      caution: cautionFor(timeScale, sampling),
    })),
    warnings: warnings.filter((text) => text !== BROAD_P0),
    notes: warnings.filter((text) => text === BROAD_P0),
    converged,
    iterations,
    logLikelihood,
    starts: run.result.starts,
    basisIsFree,
    hasCircuit: run.result.uncertainty?.loopGain !== undefined,
    states: parameters.mu0.length,
    geneCurves: run.result.curves !== undefined,
    fittedGenes: parameters.d.length,
    valueLabel: scale.log ? scale.label : capitalised(scale.label),
    original: scale.log ? { label: capitalised(scale.originalLabel), offset: scale.offset } : null,
    sampling,
  };
}
