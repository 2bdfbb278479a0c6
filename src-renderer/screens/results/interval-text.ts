import { WITHOUT_INTERVAL } from '../../../engine/analysis/uncertainty/durations.ts';
import type { Interval } from '../../../src-main/api/index.ts';
import { formatNumber } from '../../components/format.ts';

/** A number that other values would fit as well is not printed. */
export const estimateText = ({ estimate, status }: Interval): string =>
  status === 'unidentified' ? '–' : formatNumber(estimate);

export function intervalText({ lower, upper, status }: Interval): string {
  if (status !== 'estimated') return WITHOUT_INTERVAL[status];
  return `${formatNumber(lower ?? NaN)} to ${formatNumber(upper ?? NaN)}`;
}
