import type { ParameterName } from '../../model/spec.ts';

/** A bootstrap's refits. With fewer than 40, the 2.5% point lies outside the draws. */
export const MIN_REPLICATES = 40;
export const MAX_REPLICATES = 10_000;
export const DEFAULT_REPLICATES = 200;

/** An estimate with its 95% interval. A bound that the data do not give is null. */
export interface Interval {
  readonly estimate: number;
  readonly lower: number | null;
  readonly upper: number | null;
  /**
   * `prior`: the data say little, and less than any prior does. `unidentified`: other values fit as
   * well. `fixed`: it was not learned. `unavailable`: the fit has no intervals at all, and its notes say why.
   */
  readonly status: 'estimated' | 'prior' | 'unidentified' | 'fixed' | 'unavailable';
}

export interface ParameterInterval extends Interval {
  readonly name: ParameterName;
  /** From 0. A row of H, d or R is a fitted gene. */
  readonly row: number;
  /** Null in a list: d, mu0 and a diagonal R. */
  readonly column: number | null;
}

export interface Uncertainty {
  readonly method: 'curvature' | 'bootstrap';
  /** The bootstrap's refits that converged. */
  readonly replicates?: number;
  /** Those that were asked for. */
  readonly attempted?: number;
  /** In the order of `timeScales(A)`. */
  readonly timeScales: { readonly rate: Interval; readonly frequency: Interval }[];
  /** The learned entries that keep their meaning in any basis which the model allows. */
  readonly parameters: ParameterInterval[];
  /** Of a toggle-switch model. */
  readonly loopGain?: Interval;
  /** What the intervals take as known, or why there are none. */
  readonly notes: string[];
}

export const withoutBounds = (estimate: number, status: Interval['status']): Interval => ({
  estimate,
  lower: null,
  upper: null,
  status,
});

/** The bounds are stretched, if need be, to hold the estimate. */
export function bounded(
  estimate: number,
  [lower, upper]: readonly number[],
  status: Interval['status'] = 'estimated',
): Interval {
  if (!Number.isFinite(lower + upper)) return withoutBounds(estimate, 'unidentified');
  return { estimate, lower: Math.min(lower, estimate), upper: Math.max(upper, estimate), status };
}

/** The 2.5% and 97.5% points, at rank p (n + 1), which leaves 5% of new draws outside on average. */
export function middle95(draws: readonly number[]): [number, number] {
  const sorted = Float64Array.from(draws).sort();
  const at = (share: number): number => {
    const rank = Math.min(Math.max(share * (sorted.length + 1) - 1, 0), sorted.length - 1);
    const low = sorted[Math.floor(rank)];
    return low + (rank % 1) * (sorted[Math.ceil(rank)] - low);
  };
  return [at(0.025), at(0.975)];
}

/** Null unless the data put the whole interval on one side of zero. */
export function signOf({ lower, upper, status }: Interval): -1 | 1 | null {
  if (status !== 'estimated' || lower === null || upper === null) return null;
  return upper < 0 ? -1 : lower > 0 ? 1 : null;
}
