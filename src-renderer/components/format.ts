const COUNT = new Intl.NumberFormat('en-US');
const withMinus = (text: string): string => text.replaceAll('-', '−');

/** 17736 → "17,736". */
export const formatCount = (count: number): string => COUNT.format(count);

/** "1 gene", "2,000 genes". */
export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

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
    : withMinus(value.toLocaleString('en-US', { maximumSignificantDigits: digits }));
}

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
