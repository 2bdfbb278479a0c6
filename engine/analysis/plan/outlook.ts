import { Z_95 } from '../../inference/predict.ts';
import type { Trial } from './schedule.ts';

/** A figure from simulation, with the 95% range that the number of trials leaves it. */
export interface Simulated {
  readonly value: number;
  readonly lower: number;
  readonly upper: number;
}

/** How a design fared. */
export interface Outlook {
  readonly samples: number;
  /** Trials without a converged fit. Each counts as an infinite error, and as no detection. */
  readonly failed: number;
  /** For each rate, the median of its absolute error. */
  readonly errors: Simulated[];
  /** For each rate, its estimates in the other trials. */
  readonly estimates: number[][];
  /** The share of trials whose verdict was mutual repression. */
  readonly detected: Simulated;
}

/** Wilson's interval, which keeps its width at none and at all. */
export function shareOf(hits: number, trials: number): Simulated {
  const extra = Z_95 ** 2;
  const centre = (hits + extra / 2) / (trials + extra);
  const reach =
    (Z_95 * Math.sqrt((hits * (trials - hits)) / trials + extra / 4)) / (trials + extra);
  const [lower, upper] = [Math.max(centre - reach, 0), Math.min(centre + reach, 1)];
  return { value: hits / trials, lower, upper };
}

/** Its bounds are order statistics, so they hold however long the tails are. */
export function medianOf(draws: readonly number[]): Simulated {
  const sorted = Float64Array.from(draws).sort();
  const { length } = sorted;
  const outside = Math.max(Math.floor((length - 1 - Z_95 * Math.sqrt(length)) / 2), 0);
  return {
    value: (sorted[(length - 1) >> 1] + sorted[length >> 1]) / 2,
    lower: sorted[outside],
    upper: sorted[length - 1 - outside],
  };
}

export function summarizeTrials(
  trials: readonly Trial[],
  rates: readonly { at: number; truth: number }[],
  samples: number,
): Outlook {
  const fitted = trials.filter((trial) => trial !== null);
  return {
    samples,
    failed: trials.length - fitted.length,
    errors: rates.map(({ at, truth }) =>
      medianOf(trials.map((trial) => (trial ? Math.abs(trial.rates[at] - truth) : Infinity))),
    ),
    estimates: rates.map(({ at }) => fitted.map((trial) => trial.rates[at])),
    detected: shareOf(fitted.filter(({ detected }) => detected).length, trials.length),
  };
}
