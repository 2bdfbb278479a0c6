export { formatCount, plural } from '../../engine/words.ts';

const withMinus = (text: string): string => text.replaceAll('-', '−');

/** Making a format costs far more than using it, and a table or an axis uses one many times. */
const SIGNIFICANT = new Map<number, Intl.NumberFormat>();

function significant(digits: number): Intl.NumberFormat {
  const format =
    SIGNIFICANT.get(digits) ?? new Intl.NumberFormat('en-US', { maximumSignificantDigits: digits });
  SIGNIFICANT.set(digits, format);
  return format;
}

/** To a few significant digits, with a true minus sign; whole digits are never rounded away. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '–' : value > 0 ? '∞' : '−∞';
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-4 || size >= 1e9) {
    return withMinus(Number(value.toPrecision(digits)).toExponential().replace('+', ''));
  }
  return size >= 10 ** digits
    ? formatFixed(value, 0)
    : withMinus(significant(digits).format(value));
}

/** Below this a probability underflows, and none is truly zero. */
const LEAST_PROBABILITY = 1e-300;

export const formatProbability = (value: number): string =>
  value < LEAST_PROBABILITY ? `< ${formatNumber(LEAST_PROBABILITY)}` : formatNumber(value, 2);

export const formatFixed = (value: number, decimals: number): string =>
  withMinus(
    value.toLocaleString('en-US', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative',
    }),
  );

export const formatDate = (iso: string): string =>
  new Date(iso).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** What a failed call has to say. */
export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
