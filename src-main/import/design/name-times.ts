import { best, distinct, positions, share } from '../lists.ts';
import {
  CLOCK_PATTERN,
  isNumbering,
  parseTime,
  PREFIX_PATTERN,
  UNIT_PATTERN,
} from '../../../engine/samples/time.ts';

/** One way to find a time in each name. */
export interface NameTimes {
  /** As written; empty where a name has none. */
  texts: string[];
  /** Each name without its time. */
  rests: string[];
  /** Another time that varies among the same names, such as an age. */
  rival?: string;
}

const DECIMAL = '\\d+(?:[.,p]\\d+)?';
/** A hyphen is a minus sign only where it cannot be joining two words. */
const SIGN = '(?:(?<=^|[_ ]|(?<![a-z])t)-|−)?';
const END = '(?![a-z\\d])';
/** `24hA` and `6hRep1` run on into the replicate. */
const END_OF_UNIT = `(?:${END}|(?=r(?:ep)?\\d+${END})|(?<=\\dh|hr|min)(?=[a-f]${END}))`;

/** From the surest way of writing a time to the least sure. */
const PATTERNS = [
  `^\\d{4}-\\d\\d-\\d\\d$|(?<![a-z\\d])\\d{4}-\\d\\d-\\d\\d[T _]\\d\\d:\\d\\d(?::\\d\\d)?${END}`,
  `(?<![a-z\\d])(?:(?:day|d)[ _]?\\d+[ _-]+)?t?(?:${CLOCK_PATTERN})${END}`,
  `(?:(?<![a-z\\d])t)?${SIGN}(?<!\\d)(?:\\d+h\\d\\d(?:m|min)?|\\d+h\\d(?:m|min)|\\d+d\\d+h|${DECIMAL}(?:(?:${UNIT_PATTERN})|[ _.-](?=[a-z]{2}|h)(?:${UNIT_PATTERN})|[ ](?:${UNIT_PATTERN})))${END_OF_UNIT}`,
  `(?:(?<![a-z])|(?=day|week|zt))(?:(?=[a-z]{2})(?:${PREFIX_PATTERN})[ _=.-]?|t[=-]|(?:${PREFIX_PATTERN}))−?${DECIMAL}(?:${END_OF_UNIT}|(?=[a-d]${END}))`,
].map((pattern) => new RegExp(pattern, 'gi'));

interface Found {
  /** Times written the same way, at the same place among their like, belong together. */
  family: string;
  sample: number;
  text: string;
  start: number;
}

/** In `rep1.24h` the point separates; in `wt_0.5h` and `t0.5h` it is a decimal point. */
function withoutJoinedNumber(name: string, text: string, start: number): [string, number] {
  const joined = /(?:rep|[a-su-z]\d*)$/i.test(name.slice(0, start)) && /^[1-9]\d*[.,]/.exec(text);
  return joined ? [text.slice(joined[0].length), start + joined[0].length] : [text, start];
}

function findAll(name: string, sample: number): Found[] {
  const found: Found[] = [];
  const seen = new Map<string, number>();
  PATTERNS.forEach((pattern, kind) => {
    for (const match of name.matchAll(pattern)) {
      const [text, start] =
        kind === 2 ? withoutJoinedNumber(name, match[0], match.index) : [match[0], match.index];
      const overlaps = found.some(
        (other) =>
          kind < 3 && start < other.start + other.text.length && other.start < start + text.length,
      );
      // 3D, 18S and 10M are cultures, ribosomes and depths.
      if (overlaps || /\d ?[DSMW]$/.test(text) || parseTime(text) === null) continue;
      const way = kind === 3 ? `3${/^[a-z]+/i.exec(text)?.[0].toLowerCase()}` : `${kind}`;
      seen.set(way, (seen.get(way) ?? 0) + 1);
      found.push({ family: `${way} ${seen.get(way)}`, sample, text, start });
    }
  });
  return found;
}

/** A single letter also marks donors, wells, tumours and replicates, so it needs more to go on. */
function isConvincing(family: readonly Found[], names: readonly string[]): boolean {
  const texts = family.map(({ text }) => text);
  const values = texts.map((text) => parseTime(text)?.value ?? NaN);
  const coverage = family.length / names.length;
  // CT26 is a cell line.
  if (/^ct/i.test(texts[0]) && coverage < 1 && distinct(values).length === 1) return false;
  if (texts.some((text) => /\d[ _.-]?[a-z]{2,}$|^(?!tp|time)[a-z]{2}|:|^\d{4}-/i.test(text)))
    return true;
  if (/^[a-z]/i.test(texts[0]) && !/[a-z]$/i.test(texts[0])) {
    if (coverage <= 0.5 || distinct(values).length < 2) return false;
    if (/^e/i.test(texts[0])) return values.some((value) => value % 1 === 0.5);
    if (values.includes(0)) return !(/^tp|^time.?point/i.test(texts[0]) && isNumbering(values));
    const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
    const isDense =
      values.every(Number.isInteger) && distinct(values).length > 0.75 * (high - low + 1);
    // T24 and D283 are cell lines: nobody samples first at such times, and then at odd ones.
    const steps = /^d/i.test(texts[0]) ? [4, 5, 6, 7] : [4, 5, 6];
    const round = share(
      distinct(values),
      (value) => value <= 20 || steps.some((step) => value % step === 0),
    );
    return !isDense && !/^[hw]/i.test(texts[0]) && high < 10_000 && round >= (low > 20 ? 1 : 0.5);
  }
  // Among 1a, 1b, 1c and 1d, the last is not a day; beside 3f, 2m is a male.
  const timed = new Set(family.map(({ sample }) => sample));
  const lettered = names.some(
    (name, sample) => !timed.has(sample) && /(?<![a-z\d])\d+[abcefg](?![a-z\d])/i.test(name),
  );
  return !lettered && (coverage > 0.5 || texts.every((text) => text.endsWith('h')));
}

/** Times that are marked as such, by a unit or a word: `24hpf`, `Day4`, `t3`, `08:30`. */
export function markedTimes(names: readonly string[]): NameTimes | null {
  const found = names.flatMap((name, sample) => (name.length > 200 ? [] : findAll(name, sample)));
  const families = [...positions(found.map(({ family }) => family)).values()]
    .map((places) => places.map((at) => found[at]))
    .filter((family) => isConvincing(family, names));
  const variety = (family: Found[]): number => distinct(family.map(({ text }) => text)).length;
  const isAge = (family: Found[]): boolean =>
    family.every(({ text }) => /^(wk|month|year)$/.test(parseTime(text)?.unit ?? ''));
  const chosen = best(
    families,
    (family) =>
      2 * Number(variety(family) > 1) +
      family.length / names.length -
      0.1 * Number(isAge(family)) +
      1e-3 * Math.min(variety(family), 99),
  );
  if (!chosen) return null;

  const texts = names.map(() => '');
  const rests = [...names];
  // Names that lack the chosen way may have another: `6h` beside `Day2`, or `T0` beside `2h`.
  const zeros = found.filter(({ text }) => parseTime(text)?.value === 0);
  for (const { sample, text, start } of [chosen, ...families, zeros].flat()) {
    if (texts[sample] !== '') continue;
    texts[sample] = text;
    rests[sample] =
      `${names[sample].slice(0, start).replace(/[-_. ]$/, '')}_${names[sample].slice(start + text.length).replace(/^-/, '')}`;
  }
  names.forEach((name, sample) => {
    const zero = /(?<![^_ ])0(?![^_ ])/;
    if (texts[sample] === '' && zero.test(name))
      [texts[sample], rests[sample]] = ['0', name.replace(zero, '')];
  });
  const rival = families.find(
    (family) =>
      variety(family) > 1 && family.every(({ sample, text }) => !texts[sample].includes(text)),
  );
  return { texts, rests, rival: rival?.[0].text };
}

/** Whether unmarked numbers are spaced as times are, and not as ids, replicates or strains. */
export function spacedLikeTimes(values: readonly number[], standsAlone: boolean): boolean {
  const levels = distinct(values).sort((a, b) => a - b);
  const last = levels[levels.length - 1];
  if (levels.length < 2 || isNumbering(values)) return false;
  if (levels.includes(0))
    return standsAlone || (levels.length > 2 && levels.length <= 0.75 * (last + 1));
  const isRound = (value: number): boolean =>
    (value <= 24 && value % 2 === 0) ||
    value % 5 === 0 ||
    value % 6 === 0 ||
    [0.25, 0.5, 1, 1.5, 3, 7, 21, 28, 32].includes(value);
  return (
    standsAlone &&
    levels.length > 2 &&
    last >= 8 &&
    last <= 20_000 &&
    levels.length <= 0.6 * last &&
    share(levels, isRound) === 1
  );
}
