import { medianGap, longestSpan, sampledGaps, type Timeline } from '../../model/timeline.ts';
import { formatDuration, OVERDAMPED } from '../time-scales.ts';
import type { Interval, Uncertainty } from './interval.ts';

/** A half-life this many times shorter than every gap cannot be told from no time at all. */
const TOO_FAST = 5;

/** A 95% interval for a length of time. A bound that the data do not resolve is null. */
export interface Duration {
  readonly estimate: number | null;
  readonly lower: number | null;
  readonly upper: number | null;
  /** The interval in words: "30 min to 55 min", "at least 2 h". */
  readonly text: string;
}

/** What the sampling can resolve, and the unit to say it in. */
export interface Clock {
  readonly shortestGap: number;
  readonly medianGap: number;
  readonly span: number;
  readonly unit: string | null;
}

export const clockOf = (timeline: Timeline, unit: string | null): Clock => ({
  shortestGap: sampledGaps(timeline)[0],
  medianGap: medianGap(timeline),
  span: longestSpan(timeline),
  unit,
});

export const WITHOUT_INTERVAL = {
  fixed: 'fixed, not estimated',
  prior: 'not determined by these data',
  unidentified: 'not identifiable',
  unavailable: 'no interval',
} as const;

function unresolved(estimate: number | null, text: string): Duration {
  return { estimate, lower: null, upper: null, text };
}

function between(
  estimate: number | null,
  [lower, upper]: (number | null)[],
  clock: Clock,
): Duration {
  const [from, to] = [lower, upper].map((time) => time && formatDuration(time, clock.unit));
  if (!from && !to) return unresolved(estimate, WITHOUT_INTERVAL.prior);
  const text = from && to ? `${from} to ${to}` : from ? `at least ${from}` : `at most ${to}`;
  return { estimate, lower, upper, text };
}

/** The time to halve or, for a positive rate, to double. If the rate may be zero, it may be endless. */
export function halfLifeOf(rate: Interval, clock: Clock): Duration {
  const estimate = rate.estimate === 0 ? null : Math.LN2 / Math.abs(rate.estimate);
  if (rate.status !== 'estimated') return unresolved(estimate, WITHOUT_INTERVAL[rate.status]);
  const direction = rate.estimate > 0 ? 1 : -1;
  const [slowest, fastest] = [rate.lower, rate.upper]
    .map((bound) => direction * (bound ?? 0))
    .sort((a, b) => a - b);
  const seen = fastest > 0 && Math.LN2 / fastest > clock.shortestGap / TOO_FAST;
  return between(
    estimate,
    [seen ? Math.LN2 / fastest : null, slowest > 0 ? Math.LN2 / slowest : null],
    clock,
  );
}

function periodOf({ estimate, lower, upper, status }: Interval, clock: Clock): Duration {
  const period = (2 * Math.PI) / estimate;
  if (status !== 'estimated') return unresolved(period, WITHOUT_INTERVAL[status]);
  if (period < 2 * clock.medianGap)
    return unresolved(period, 'too short for the sampling to resolve');
  const bounds = [upper, period > clock.span ? null : lower];
  return between(
    period,
    bounds.map((bound) => (bound !== null && bound > 0 ? (2 * Math.PI) / bound : null)),
    clock,
  );
}

export interface TimeScaleInterval {
  readonly rate: Interval;
  readonly halfLife: Duration;
  /** Null when it does not cycle. */
  readonly period: Duration | null;
  /** Both in a sentence. */
  readonly text: string;
  /** True when the data put no bound on a figure that the time scale's sentence states. */
  readonly doubtful: boolean;
}

/** In the order of `timeScales(A)`. */
export function timeScaleIntervals({ timeScales }: Uncertainty, clock: Clock): TimeScaleInterval[] {
  return timeScales.map(({ rate, frequency }) => {
    const halfLife = halfLifeOf(rate, clock);
    const period = frequency.estimate > 0 ? periodOf(frequency, clock) : null;
    const scale = { rate, halfLife, period, doubtful: false };
    if (rate.status === 'fixed') return { ...scale, text: 'Fixed, not estimated.' };
    if (rate.status === 'unavailable') return { ...scale, text: 'It has no interval.' };
    const grows = rate.estimate > 0;
    const damped = !grows && (period?.estimate ?? 0) > OVERDAMPED * (halfLife.estimate ?? Infinity);
    const endless = halfLife.lower !== null && halfLife.upper === null;
    const parts = [
      period && !damped && `period ${period.text}`,
      `${grows ? 'doubling time' : 'half-life'} ${halfLife.text}` +
        (endless ? `, and it may not ${grows ? 'grow' : 'fade'} at all` : ''),
    ];
    const stated = period && !damped ? [period, halfLife] : [halfLife];
    return {
      ...scale,
      text: `95% interval: ${parts.filter(Boolean).join('; ')}.`,
      doubtful: stated.some(({ lower, upper }) => lower === null && upper === null),
    };
  });
}
