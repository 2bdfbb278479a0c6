import { distinct, range, share } from '../lists.ts';
import type { Annotation } from '../reading.ts';
import { markedTimes, spacedLikeTimes } from './name-times.ts';
import { respelt } from './spelling.ts';
import { isNumbering, parseTime } from '../../../engine/samples/time.ts';

/** Sample names taken apart. Every part can be chosen for any role; some are proposed for one. */
export interface NameParts {
  parts: Annotation[];
  time: Annotation | null;
  /** True when a unit or a word marks the time; false when it is a bare number. */
  marked: boolean;
  /** What the user should check if the time is taken from the names. */
  doubts: string[];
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

/** A number after one of these words, or before one of these units, measures something else. */
const QUANTITY = 'dose|conc|temp|temperature|passage|stage|moi|od|ph|fraction|frac';
const OTHER_UNIT = '[munpµμ]M|[munµμ]g|Gy|gy|[munµμ]mol|pct|percent|deg|ppm';
const OTHER_QUANTITY = new RegExp(`^(?:${QUANTITY})\\d`, 'i');

export const DAY_AND_HOUR = 'day and hour in the name';

const isNumber = (text: string): boolean => /^-?\d+(?:[.,]\d+)?$/.test(text);
const toNumber = (text: string): number => parseTime(text)?.value ?? NaN;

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
  const numbered = new RegExp(
    `(?<![a-z]|(?:high|low)[_ -])(sample|patient|subject|donor|mouse|animal|clone|run|batch|lane|${QUANTITY})[_ -](?=\\d)`,
    'gi',
  );
  const measured = new RegExp(`(?<=\\d)[_ -](?=(?:${OTHER_UNIT})(?![A-Za-z]))`, 'g');
  // Col-0 is a line of Arabidopsis, unless Col comes with other numbers too.
  const isEcotype = !names.some((name) => /col[_-]0*[1-9]/i.test(name));
  return names.map((name) =>
    (isEcotype
      ? name.replace(/(?<![a-z])(col)[_-]0(?!\d)/i, (_, line: string) => `${line}0`)
      : name
    )
      .replace(numbered, '$1')
      .replace(measured, '')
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
  // Embryonic and postnatal days are counted from different starts.
  const isStaged =
    String(distinct(letters).sort()) === 'E,P' && digits.some((text) => text.endsWith('.5'));
  if (isStaged || values.some((value) => OTHER_QUANTITY.test(value))) return whole;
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
  const names = respelt(sampleNames);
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
  const summed = marked && dayAndHour(marked.texts, fields);
  const span = names.find(
    (name) => /(?<![a-z\d])0-\d+ ?(?:h|min|d)/i.test(name) && !/col-0|-0h/i.test(name),
  );
  const lostPoint = sampleNames.find(
    (name, at) => /05 ?h/i.test(name) && !/05 ?h/i.test(names[at]),
  );
  const doubts = [
    summed
      ? `The names hold both days and hours. If they add up to one time, take the time from "${DAY_AND_HOUR}".`
      : marked?.rival &&
        `The names hold a second time (${marked.rival}), which was not taken for the time of the course.`,
    span && `Spans of time, as in "${span}", were read as their ends.`,
    lostPoint && `"${lostPoint}" was read as half an hour.`,
  ];
  return {
    doubts: doubts.filter((doubt) => typeof doubt === 'string'),
    parts: [timePart, summed, ...fields, replicatePart].filter((part) => part !== null),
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
