export type DecimalMark = 'point' | 'comma';

const MISSING =
  /^(|n\/?a|n\.[ad]\.?|n\/?d|nan|-nan|<na>|na_(real|integer)_|null|\(null\)|none|nil|missing|undetermined|undefined|no ct|\\n|[-–—]+|\.|\?|#(n\/a|na|nv|num!|div\/0!|value!|ref!|null!|name\?))$/i;
const INFINITE = /^[-+−]?(inf|infinity|∞)$/i;

export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

export function isInfinite(text: string): boolean {
  return INFINITE.test(text);
}

function grammar(decimal: string, group: string): RegExp {
  const gap = `[${group} \u00a0\u202f\u2009'’]`;
  // The second way of grouping is the Indian one: 12,34,567.
  const integer = `\\d+|[1-9]\\d{0,2}(?:${gap}\\d{3})+|[1-9]\\d?(?:,\\d\\d)+${gap}\\d{3}`;
  return new RegExp(
    `^[-+−–]?(?:(?:${integer})(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:[eE][-+−]?\\d+)?$`,
  );
}

const GRAMMAR: Record<DecimalMark, RegExp> = { point: grammar('.', ','), comma: grammar(',', '.') };

/** NaN when the text is not a number written that way. */
export function parseNumber(text: string, mark: DecimalMark): number {
  const integer = plainInteger(text);
  if (integer >= 0) return integer;
  // Number() also takes hexadecimal and the like, but never with a point in it.
  const quick = mark === 'point' && text.includes('.') ? Number(text) : NaN;
  if (!Number.isNaN(quick)) return quick;
  if (!GRAMMAR[mark].test(text)) return NaN;
  const signed = text.replace(/[−–]/g, '-');
  return Number(
    mark === 'point'
      ? signed.replace(/[^-\d.eE]/g, '')
      : signed.replace(/[^-\d,eE]/g, '').replace(',', '.'),
  );
}

export function fits(text: string, mark: DecimalMark): boolean {
  return GRAMMAR[mark].test(text);
}

export function looksNumeric(text: string): boolean {
  return fits(text, 'point') || fits(text, 'comma');
}

/** The value of up to 15 plain digits, or -1. Most cells of a count table end here. */
export function plainInteger(text: string, start = 0, end = text.length): number {
  if (end === start || end - start > 15) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * The value of digits with a sign and a point, without making a string of them. While the digits
 * and the power of ten are both exact as doubles, their quotient is correctly rounded (Clinger 1990).
 */
export function plainDecimal(text: string, start: number, end: number): number | undefined {
  const first = text.charCodeAt(start) === 45 ? start + 1 : start;
  let digits = 0;
  let point = -1;
  for (let at = first; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === -2 && point < 0) point = at;
    else return undefined;
  }
  const places = point < 0 ? 0 : end - point - 1;
  if (end - first <= (point < 0 ? 0 : 1) || digits > Number.MAX_SAFE_INTEGER || places > 22)
    return undefined;
  return (first > start ? -digits : digits) / POWERS_OF_TEN[places];
}
