import { distinct, range, share } from '../lists.ts';
import type { Annotation } from '../reading.ts';
import { markedTimes, spacedLikeTimes } from './name-times.ts';
import { isNumbering, parseTime } from '../../../engine/samples/time.ts';

/** Sample names taken apart. Every part can be chosen for any role; some are proposed for one. */
export interface NameParts {
  parts: Annotation[];
  time: Annotation | null;
  /** True when a unit or a word marks the time; false when it is a bare number. */
  marked: boolean;
  replicate: Annotation | null;
  /** The parts that may tell conditions apart. */
  conditions: Annotation[];
}

const REPLICATE =
  /-?(?<![a-z])(?:(?:bio|biol|tech)?[ _.-]?rep(?:licate|l)?[ _.#-]?(?:\d+|[a-h])|b?r\d{1,2})(?![a-z\d])/i;
const SUBJECT =
  /^(?:mouse|rat|donor|patient|subject|animal|plant|culture|cell|clone|ind|[mdpn])\d+$/i;
/** Accessions, sample numbers, lanes, batches and barcodes. */
const BOOKKEEPING = /^(?:(?:[SED]R[RXS]|GSM|sample|lib|run|batch|lane|S|L0)\d+|[ACGT]{6,})$/i;

export const DAY_AND_HOUR = 'day and hour in the name';

const isNumber = (text: string): boolean => /^-?\d+(?:[.,]\d+)?$/.test(text);
const toNumber = (text: string): number => parseTime(text)?.value ?? NaN;

/** Undoes what R and pandas do to column names: an X before a digit, and .1, .2 after repeats. */
function unmangled(names: readonly string[]): string[] {
  const bare = names.map((name) => name.replace(/^X(?=\d)/, ''));
  const all = new Set(bare);
  const firstRepeats = bare.filter((name) => name.endsWith('.1') && all.has(name.slice(0, -2)));
  if (firstRepeats.length < 2) return bare;
  return bare.map((name) => {
    const base = name.replace(/\.[1-9]\d?$/, '');
    return all.has(base) && all.has(`${base}.1`) ? base : name;
  });
}

/** `0_5h` is half an hour, unless other times have a number before them too. */
function withDecimalPoints(names: readonly string[]): readonly string[] {
  const fraction = /(?<![a-z\d])(t?\d\d?)_(5|25|75)(?= ?(?:h|min|d))/i;
  const isNumbered = names.some(
    (name) => !fraction.test(name) && /(?<![a-z\d])\d+_\d+ ?(?:h|min|d)/i.test(name),
  );
  return isNumbered || names.every((name) => fraction.test(name))
    ? names
    : names.map((name) => name.replace(fraction, '$1.$2'));
}

function tokenize(names: readonly string[]): string[][] {
  // A point between digits is a decimal point, unless points are all that separates the parts.
  const pointsSeparate =
    names.every((name) => !/[_ -]/.test(name.replace(/^_+|_+$/g, ''))) &&
    names.some((name) => /[a-z]\.|\.[a-z]/i.test(name));
  const separator = pointsSeparate
    ? /[_.]+/
    : /(?:[_\s/|#:;()[\]]|(?<=[\p{L}\d])-(?=[\p{L}\d])|(?<=_)-(?!\d)|(?<!\d)\.|\.(?!\d))+/u;
  // The day of a month is not a time.
  const date = /\d{4}([-/.])\d\d\1\d\d|\d\d?([-/.])\d\d?\2\d{4}/g;
  const numbered =
    /(?<![a-z])(sample|patient|subject|donor|mouse|animal|clone|run|batch|lane)[_ -](?=\d)/gi;
  return names.map((name) =>
    name
      .replace(numbered, '$1')
      .replace(date, (text) => text.replace(/\D/g, ''))
      .split(separator)
      .filter(Boolean),
  );
}

/** Lines tokens up in fields. Where names differ in length, the words at the front are one field. */
function align(tokens: readonly string[][]): string[][] {
  const shortest = tokens.reduce(
    (least, row) => Math.min(least, row.length),
    tokens.at(0)?.length ?? 0,
  );
  if (tokens.every((row) => row.length === shortest))
    return range(shortest).map((at) => tokens.map((row) => row[at]));
  const isCode = (text: string): boolean =>
    isNumber(text) || /^[a-z]$/i.test(text) || BOOKKEEPING.test(text) || SUBJECT.test(text);
  let [front, back] = [0, 0];
  while (back < shortest && tokens.every((row) => isCode(row[row.length - 1 - back]))) back++;
  while (front + back < shortest && tokens.every((row) => isCode(row[front]))) front++;
  return [
    ...range(front).map((at) => tokens.map((row) => row[at])),
    tokens.map((row) => row.slice(front, row.length - back).join('_')),
    ...range(back).map((at) => tokens.map((row) => row[row.length - back + at])),
  ];
}

interface Field {
  values: string[];
  /** False for a run of letters or digits cut out of a longer word. */
  standsAlone: boolean;
}

/** Cuts `M12A`, `4B` and `WT30` apart, but leaves `rrp6` and `atf21` whole. */
function subdivide(values: string[]): Field[] {
  const pieces = values.map((value) => /^([a-z]*)(\d+(?:\.\d+)?)([a-z]?)$/i.exec(value));
  const whole = [{ values, standsAlone: true }];
  if (pieces.includes(null) || values.every((value) => isNumber(value) || BOOKKEEPING.test(value)))
    return whole;
  const [letters, digits, endings] = [1, 2, 3].map((at) =>
    pieces.map((piece) => piece?.[at] ?? ''),
  );
  const isCrossed =
    distinct(values).length > Math.max(distinct(letters).length, distinct(digits).length);
  if (endings.includes('') && !isCrossed && !spacedLikeTimes(digits.map(Number), false))
    return whole;
  return [letters, digits, endings].map((part) => ({ values: part, standsAlone: false }));
}

/** `Day2_ZT6` may be hour 54 of one course, or hour 6 of a second. */
function dayAndHour(times: readonly string[], fields: readonly Field[]): Annotation | null {
  const [days, hours] = ['d', 'h'].map((unit) =>
    [times, ...fields.map(({ values }) => values)].find(
      (texts) =>
        texts.some((text) => /[a-z]{2}|h$/i.test(text)) &&
        texts.every((text) => parseTime(text)?.unit === unit),
    ),
  );
  if (!days || !hours) return null;
  return {
    name: DAY_AND_HOUR,
    values: days.map((day, at) => `${24 * toNumber(day) + toNumber(hours[at])}h`),
  };
}

function countsReplicates(values: readonly string[]): boolean {
  if (values.every((value) => SUBJECT.test(value))) return true;
  if (values.every(isNumber)) return isNumbering(values.map(toNumber), [1]);
  return (
    values.every((value) => /^[a-z]$/i.test(value)) &&
    isNumbering(
      values.map((value) => parseInt(value, 36) - 9),
      [1],
    )
  );
}

export function splitNames(sampleNames: readonly string[]): NameParts {
  const names = withDecimalPoints(unmangled(sampleNames));
  const marked = markedTimes(names);
  let rests = marked?.rests ?? names;

  const tags = rests.map((rest) => REPLICATE.exec(rest)?.[0].replace(/^[ _.-]/, '') ?? '');
  const isTagged =
    share(tags, Boolean) > 0.5 && (distinct(tags).length > 1 || /rep/i.test(tags[0]));
  if (isTagged) rests = rests.map((rest) => rest.replace(REPLICATE, '_').replace('_-', '_'));

  const fields = align(tokenize(rests.map((rest) => rest.slice(0, 200))))
    .flatMap(subdivide)
    .filter(({ values }) => distinct(values).length > 1)
    .map((field, at) => ({ ...field, name: `name part ${at + 1}` }));

  const numeric = fields.filter(({ values }) => values.every(isNumber));
  const countsFromZero = ({ values, standsAlone }: Field): boolean =>
    standsAlone &&
    distinct(values).length > 2 &&
    isNumbering(values.map(toNumber), [0]) &&
    (names.every(isNumber) || isTagged || numeric.some((other) => countsReplicates(other.values)));
  const timeLike = numeric.filter(
    (field) =>
      spacedLikeTimes(field.values.map(toNumber), field.standsAlone) || countsFromZero(field),
  );
  // Two fields that could each be the time, such as dose and time, are for the user to tell apart.
  const bare = !marked && timeLike.length === 1 ? timeLike[0] : null;

  const others = fields.filter((field) => field !== bare);
  const hasTime = marked !== null || bare !== null;
  const counter = isTagged
    ? undefined
    : others.findLast(
        ({ values }) =>
          countsReplicates(values) &&
          distinct(values).length < names.length &&
          (hasTime || !values.every(isNumber) || values === others.at(-1)?.values),
      );
  const timePart = marked && { name: 'time in the name', values: marked.texts };
  const replicatePart = isTagged ? { name: 'replicate in the name', values: tags } : null;
  return {
    parts: [timePart, marked && dayAndHour(marked.texts, fields), ...fields, replicatePart].filter(
      (part) => part !== null,
    ),
    time: timePart ?? bare,
    marked: marked !== null,
    replicate: replicatePart ?? counter ?? null,
    conditions: others.filter(
      (field) =>
        field !== counter &&
        !field.values.every((value) => BOOKKEEPING.test(value)) &&
        (hasTime || !numeric.includes(field)),
    ),
  };
}
