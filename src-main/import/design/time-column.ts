import { InputError } from '../../../engine/errors.ts';
import { determines, distinct, share } from '../lists.ts';
import type { Annotation } from '../reading.ts';
import type { Session } from '../session.ts';
import { isMissing } from '../table/numbers.ts';
import {
  isAge,
  isTimeDecoy,
  isTimeHeading,
  isTimeLetter,
  isTimeUnitHeading,
  plain,
} from '../vocabulary.ts';
import { listNames, quoted } from '../../../engine/words.ts';
import type { NameParts } from './names.ts';
import { withSigns } from './spelling.ts';
import { isNumbering, onOneScale, parseTime, unitOf } from '../../../engine/samples/time.ts';
import type { Time, Timeline, WrittenUnit } from '../../../engine/samples/time.ts';

/** `hours`, `Time (min)`, `time_h`. */
function headingUnit(heading: string): WrittenUnit | null {
  const words = plain(heading)
    .replace(/^time(?=[a-z]{3})/, '')
    .replace('of day', '')
    .split(' ');
  // A lone m could be minutes or months, and the s of `time(s)` a plural; `time (s)` is seconds.
  return (
    words
      .map((word) => (word === 'm' || word === 'w' ? null : unitOf(word)))
      .findLast((unit) => unit !== null) ?? null
  );
}

interface Candidate {
  column: Annotation;
  times: (number | null)[];
  score: number;
}

function assess(column: Annotation, names: NameParts): Candidate | null {
  const isFromNames = column === names.time;
  const isNamed =
    !names.parts.includes(column) && (column.isTime === true || isTimeHeading(column.name));
  if (!isFromNames && !column.isTime && (names.parts.includes(column) || isTimeDecoy(column.name)))
    return null;
  const parsed = column.values.map(parseTime);
  const known = parsed.filter((time) => time !== null);
  const coverage = known.length / parsed.length;
  const isMarked = share(known, ({ unit }) => unit !== null) > 0.5;
  const values = known.map(({ value }) => value);
  const areYears = headingUnit(column.name) === 'year' && values.every((value) => value > 1900);
  if (areYears && !column.isTime) return null;
  const ageUnit =
    isAge(column.name) && !column.isTime
      ? (known.at(0)?.unit ?? headingUnit(column.name))
      : undefined;
  if (ageUnit === null || ageUnit === 'year') return null;
  // Without a telling heading, `D1` is as likely a donor or a well, and a date is bookkeeping.
  const speaksForItself =
    coverage > 0.7 &&
    known.every(({ kind }) => !kind) &&
    share(column.values, (text) => /\d ?[a-z]{2}|\d ?h$|^[a-z]{2,} ?\d/i.test(text)) > 0.5 &&
    isMarked;
  if (
    known.length === 0 ||
    !(isFromNames || isNamed || isTimeLetter(column.name) || speaksForItself)
  )
    return null;
  const varies = distinct(values).length > 1;
  if (!varies && !isNamed && !isFromNames) return null;

  const hasUnit = isMarked || (!isFromNames && headingUnit(column.name) !== null);
  let score = (ageUnit ? 0 : isNamed ? 4 : isFromNames ? 1 : 2) + 2 * coverage + (hasUnit ? 1 : 0);
  if (!hasUnit && isNumbering(values)) score -= isFromNames ? 0 : 3.5;
  if (!varies) score -= 6;
  return { column, score, times: onOneScale(parsed, null).times };
}

/** The column that holds the times; null, with a note, when two could and they disagree. */
export function guessTimeColumn(
  columns: readonly Annotation[],
  names: NameParts,
  session: Session,
): Annotation | null {
  const ranked = columns
    .flatMap((column) => assess(column, names) ?? [])
    .sort((a, b) => b.score - a.score);
  if (ranked.length === 0) return null;
  const [winner, ...others] = ranked;
  const agrees = (other: Candidate): boolean => {
    const both = winner.times.flatMap((time, at) =>
      time === null || other.times[at] === null ? [] : at,
    );
    const [mine, theirs] = [winner, other].map(({ times }) => both.map((at) => times[at] ?? 0));
    const pivot = mine.findIndex((time) => time !== 0);
    return (
      pivot < 0 ||
      mine.every(
        (time, at) =>
          Math.abs(time * theirs[pivot] - theirs[at] * mine[pivot]) <=
          1e-3 * Math.abs(mine[pivot] * theirs[pivot]),
      )
    );
  };
  const rivals = others.filter((other) => distinct(other.times).length > 1 && !agrees(other));
  const close = rivals.filter(
    (other) => winner.score - other.score < 0.75 && other.column !== names.time,
  );
  if (close.length > 0 && !session.options.timeColumn && !session.options.times) {
    session.note(
      `The time could be in ${listNames([winner, ...close].map(({ column }) => `"${column.name}"`))}, which disagree. Choose one.`,
      'hint',
    );
    return null;
  }
  for (const { column, times } of session.options.timeColumn || session.options.times
    ? []
    : rivals) {
    const numbersThem =
      determines(winner.times, times) && isNumbering(times.filter((time) => time !== null));
    if (numbersThem)
      session.note(`"${column.name}" only numbers the time points, and was not used.`);
    else if (column !== names.time || names.marked)
      session.warn(
        `"${column.name}" gives other times than "${winner.column.name}", which was used.`,
      );
  }
  return winner.column;
}

/** Dates count from the earliest. Times of day that wrap round once run on into the next day. */
function anchored(times: (Time | null)[], session: Session): (Time | null)[] {
  const dates = times.flatMap((time) => (time?.kind === 'date' ? time.value : []));
  if (dates.length > 0) {
    const origin = dates.reduce((a, b) => Math.min(a, b));
    const isDaily = dates.every((date) => (date - origin) % 24 === 0);
    session.note('Dates were turned into the time since the earliest.');
    const since = (time: Time): number => Math.round((time.value - origin) * 3.6e6) / 3.6e6;
    return times.map((time) =>
      time?.kind !== 'date'
        ? null
        : isDaily
          ? { value: since(time) / 24, unit: 'd' }
          : { value: since(time), unit: 'h' },
    );
  }
  const clocks = distinct(times.flatMap((time) => (time?.kind === 'clock' ? time.value : [])));
  if (clocks.length === 0) return times;
  const falls = clocks.filter((value, at) => at > 0 && value < clocks[at - 1]).length;
  const wraps =
    falls === 1 &&
    clocks.length > 2 &&
    clocks[clocks.length - 1] < clocks[0] &&
    clocks.every((value) => value < 24);
  session.warn(
    wraps
      ? 'Clock times were read as hours:minutes. They pass midnight, so 24 h was added to those after it.'
      : 'Clock times were read as hours:minutes of one day. Correct them if the course runs over several days.',
  );
  return times.map((time) =>
    wraps && time?.kind === 'clock' && time.value < clocks[0]
      ? { ...time, value: time.value + 24 }
      : time,
  );
}

/** Reads a column as times. Bare numbers take their unit from wherever the files give one. */
export function readTimes(
  column: Annotation,
  columns: readonly Annotation[],
  session: Session,
): Timeline {
  const numbers = column.numbers?.();
  // With nothing else to go by, `12m` may be minutes or months.
  const isOnlyM = column.values.every((text) => isMissing(text) || /^t?[\d.]+ ?m?$/i.test(text));
  const units = columns.find(
    ({ name, values }) => isTimeUnitHeading(name) && values.some((text) => unitOf(text)),
  );
  const texts = column.values.some((text) => /[a-z]/i.test(text))
    ? withSigns(column.values)
    : column.values;
  const early = distinct(texts.filter((text) => /[a-z]−/i.test(text)));
  if (early.length > 0) session.warn(`Read as times before zero: ${listNames(early)}.`);
  const parsed = texts.map((text, sample): Time | null => {
    const time =
      numbers && !Number.isNaN(numbers[sample])
        ? { value: numbers[sample], unit: null }
        : parseTime(text);
    if (time === null && column.where && !isMissing(text)) {
      throw new InputError(
        `${column.where(sample)}: ${quoted(text)} is not a time. Write a number, with or without a unit, or a date as 2024-03-01 08:30.`,
      );
    }
    if (time?.unit && isOnlyM) return { value: time.value, unit: null };
    return time && { ...time, unit: time.unit ?? unitOf(units?.values[sample] ?? '') };
  });
  const unread = distinct(
    column.values.filter((text, sample) => parsed[sample] === null && !isMissing(text)),
  );
  if (unread.length > 0)
    session.warn(`Not times, in "${column.name}": ${listNames(unread.map(quoted))}.`);

  const timeline = onOneScale(
    anchored(parsed, session),
    session.options.timeUnit ?? headingUnit(column.name),
  );
  const written = distinct(parsed.flatMap((time) => (time?.value ? (time.unit ?? []) : [])));
  if (written.length > 1) session.note(`Times in ${written.join(', ')} were put on one scale.`);
  if (timeline.unit !== null) return timeline;
  // Another column, or the names, may spell out the same numbers with their unit.
  const spelt = columns
    .filter((other) => other !== column && parseTime(other.values[other.values.length - 1])?.unit)
    .map((other) => onOneScale(other.values.map(parseTime), null))
    .find(
      ({ times }) =>
        share(
          times.map((time, at) => time === timeline.times[at]),
          Boolean,
        ) > 0.7,
    );
  return { ...timeline, unit: spelt?.unit ?? null };
}
