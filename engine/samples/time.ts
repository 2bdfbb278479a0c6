/** Times as people write them. */

export const TIME_UNITS = ['s', 'min', 'h', 'd'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** Months and years have no fixed length, so they are never converted. */
export type WrittenUnit = TimeUnit | 'wk' | 'month' | 'year';

export interface Time {
  value: number;
  unit: WrittenUnit | null;
  /** A time of day in hours, or a calendar date in hours since 1970. */
  kind?: 'clock' | 'date';
}

const UNIT_WORDS: [WrittenUnit, string][] = [
  ['s', 'seconds?|secs?|s'],
  ['month', 'months?|mo'],
  ['min', 'minutes?|mins?|mpi|m'],
  ['h', 'hours?|hrs?|hp[fitae]|ha[it]|h'],
  ['d', 'days?|dp[fitcae]|da[pgfits]|div|d'],
  ['wk', 'weeks?|wks?|wp[ic]|w'],
  ['year', 'years?|yrs?'],
];
const UNIT_TESTS = UNIT_WORDS.map(
  ([unit, words]) => [unit, new RegExp(`^(?:${words})$`, 'i')] as const,
);
const SECONDS: Partial<Record<WrittenUnit, number>> = {
  s: 1,
  min: 60,
  h: 3600,
  d: 86_400,
  wk: 604_800,
};

export const UNIT_PATTERN = UNIT_WORDS.map(([, words]) => words).join('|');
export const PREFIX_PATTERN =
  'time[ _]?point|time|days?|weeks?|wk|hours?|hr|min|month|div|[cz]t|tp|[tdhwe]';
export const CLOCK_PATTERN =
  '\\d{1,3}:[0-5]\\d(?::[0-5]\\d(?:\\.\\d+)?)?(?: ?[ap]m)?|(?:1[0-2]|0?[1-9]) ?[ap]m';
/** `0p5` stands for 0.5 where a name cannot hold a point. */
const NUMBER = '[-+]?(?:\\d+(?:[.,p]\\d+|\\.)?|[.,]\\d+)(?:e[-+]?\\d+)?';

const SIMPLE = new RegExp(
  `^(?:(${PREFIX_PATTERN})[ _=.]?)??(${NUMBER})[ _.-]?(${UNIT_PATTERN})?\\.?$`,
  'i',
);
const COMPOUND = /^t?(\d+) ?(d|days?|h|hrs?|m|min) ?(\d+) ?(h|hrs?|m|min|s|sec)?$/i;
const CLOCK = new RegExp(
  `^(?:(?:day|d)[ _]?(\\d+)[ _,-]+)?(?:t|[cz]t)?(${CLOCK_PATTERN})(?: ?h)?$`,
  'i',
);
const DATE =
  /^(\d{4})[-/](\d\d)[-/](\d\d)(?:[T _](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?(Z|[-+]\d\d:?\d\d)?)?$/;

export function unitOf(word: string): WrittenUnit | null {
  if (/^[cz]t$/i.test(word)) return 'h';
  return UNIT_TESTS.find(([, test]) => test.test(word))?.[0] ?? null;
}

/** Null when the units cannot be converted. */
export function convert(value: number, from: WrittenUnit, to: WrittenUnit): number | null {
  if (from === to) return value;
  const [source, target] = [SECONDS[from], SECONDS[to]];
  return source && target ? Number(((value * source) / target).toPrecision(15)) : null;
}

function parseClock([, day, clock]: RegExpExecArray): Time {
  const [hours, minutes = 0, seconds = 0] = clock.split(':').map(parseFloat);
  const half = /[ap](?=m)/i.exec(clock)?.[0].toLowerCase();
  const hour = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  const value = hour + minutes / 60 + seconds / 3600;
  return day ? { value: 24 * Number(day) + value, unit: 'h' } : { value, unit: 'h', kind: 'clock' };
}

function parseDate([
  ,
  year,
  month,
  day,
  hour = '0',
  minute = '00',
  second = '0',
  zone = 'Z',
]: RegExpExecArray): Time | null {
  const start = Date.parse(`${year}-${month}-${day}T${hour.padStart(2, '0')}:${minute}${zone}`);
  return Number.isNaN(start)
    ? null
    : { value: start / 3.6e6 + Number(second) / 3600, unit: 'h', kind: 'date' };
}

/** `1h30` and `1d12h`. */
function parseCompound([, whole, large, part, small]: RegExpExecArray): Time | null {
  const from = unitOf(large);
  const to = small ? unitOf(small) : from === 'h' && part.length === 2 ? 'min' : null;
  const value = from && to && from !== to ? convert(Number(whole), from, to) : null;
  return value === null ? null : { value: value + Number(part), unit: to };
}

/** `15`, `0,5 h`, `Day4`, `CT18`, `24hpf`, `1h30`, `08:30`, `2024-03-01 08:30`; otherwise null. */
export function parseTime(written: string): Time | null {
  const text = written.trim().replace('−', '-').replace(/\s+/g, ' ');
  if (text.length > 40) return null;
  const simple = SIMPLE.exec(text);
  if (simple) {
    const [, prefix = '', number, suffix] = simple;
    // In `Day-4` the hyphen joins; in `t-4` and `Day -4` it is a sign.
    const digits = /[a-z]{3}-/i.test(written) ? number.replace(/^-/, '') : number;
    const value = Number(digits.replace(/[,p]/i, '.')) + 0;
    const unit = suffix ? unitOf(suffix) : /^e$/i.test(prefix) ? 'd' : unitOf(prefix);
    return Number.isFinite(value) ? { value, unit } : null;
  }
  const [compound, clock, date] = [COMPOUND, CLOCK, DATE].map((pattern) => pattern.exec(text));
  if (compound) return parseCompound(compound);
  return clock ? parseClock(clock) : date && parseDate(date);
}

export interface Timeline {
  times: (number | null)[];
  unit: TimeUnit | null;
}

/** Puts times on one scale: that of the smallest unit among them, with weeks as days. */
export function onOneScale(
  times: readonly (Time | null)[],
  bareUnit: WrittenUnit | null,
): Timeline {
  const written = new Set(times.flatMap((time) => time?.unit ?? []));
  const bare = bareUnit ?? (written.size === 1 ? [...written][0] : null);
  const counting = times.flatMap((time) =>
    time && time.value !== 0 ? (time.unit ?? bare ?? []) : [],
  );
  const units = new Set(counting.length > 0 ? counting : bare ? [bare] : written);
  const smallest = (['s', 'min', 'h', 'd', 'wk', 'month', 'year'] as const).find((unit) =>
    units.has(unit),
  );
  if (!smallest) return { times: times.map((time) => time?.value ?? null), unit: null };
  const target = smallest === 'wk' ? 'd' : smallest;
  return {
    times: times.map((time) => {
      if (time === null || time.value === 0) return time && 0;
      const unit = time.unit ?? bare;
      return unit && convert(time.value, unit, target);
    }),
    unit: target === 'month' || target === 'year' ? null : target,
  };
}

/** Whole numbers in steps of one, from 0 or 1: more likely a numbering than times. */
export function isNumbering(values: readonly number[], from: readonly number[] = [0, 1]): boolean {
  const sorted = Float64Array.from(new Set(values)).sort();
  return from.includes(sorted[0]) && sorted.every((value, at) => value === sorted[0] + at);
}
