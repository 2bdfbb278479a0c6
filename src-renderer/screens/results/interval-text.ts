import { WITHOUT_INTERVAL } from '../../../engine/analysis/uncertainty/durations.ts';
import type { Circuit, Interval } from '../../../src-main/api/index.ts';
import { formatNumber } from '../../components/format.ts';

/** A number that other values would fit as well is not printed. */
export const estimateText = ({ estimate, status }: Interval): string =>
  status === 'unidentified' ? '–' : formatNumber(estimate);

export function intervalText({ lower, upper, status }: Interval): string {
  if (status !== 'estimated') return WITHOUT_INTERVAL[status];
  return `${formatNumber(lower ?? NaN)} to ${formatNumber(upper ?? NaN)}`;
}

const SECONDS_PER_HOUR = 3600;
/** Per second. Slower rates are mostly leading zeros. */
const SLOW = 1e-3;

function scaled<T extends Interval>(rate: T, factor: number): T {
  const { estimate, lower, upper } = rate;
  return {
    ...rate,
    estimate: factor * estimate,
    lower: lower === null ? null : factor * lower,
    upper: upper === null ? null : factor * upper,
  };
}

/** The two arms as they are shown, with their unit: the data's, or per hour for slow ones in seconds. */
export function shownEffects(
  { a12, a21 }: Pick<Circuit, 'a12' | 'a21'>,
  unit: string | null,
): Pick<Circuit, 'a12' | 'a21'> & { per: string } {
  const slow = unit === 's' && [a12, a21].every(({ estimate }) => Math.abs(estimate) < SLOW);
  if (!slow) return { a12, a21, per: `per ${unit ?? 'time unit'}` };
  return { a12: scaled(a12, SECONDS_PER_HOUR), a21: scaled(a21, SECONDS_PER_HOUR), per: 'per h' };
}
