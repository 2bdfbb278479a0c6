import { InputError } from '../../../engine/errors.ts';
import type { Design, Sample } from '../dataset.ts';
import { distinct, numberRepeats, repeated } from '../lists.ts';
import { NO_COLUMN } from '../options.ts';
import type { Annotation, Reading } from '../reading.ts';
import { findName, Question } from '../session.ts';
import type { Session } from '../session.ts';
import { isAge, isSeries, isSubject, isTreatment } from '../vocabulary.ts';
import { listNames, plural, quoted } from '../../../engine/words.ts';
import {
  combinedLevels,
  guessConditions,
  guessReplicate,
  isRecurringId,
  misspelt,
  otherGroupings,
  successiveGroups,
} from './groups.ts';
import { DAY_AND_HOUR, splitNames } from './names.ts';
import type { NameParts } from './names.ts';
import { guessTimeColumn, readTimes } from './time-column.ts';
import { isNumbering, parseTime } from '../../../engine/samples/time.ts';
import type { Timeline } from '../../../engine/samples/time.ts';

const NO_NAMES: NameParts = {
  parts: [],
  time: null,
  marked: false,
  doubts: [],
  replicate: null,
  conditions: [],
};
const LABELS = {
  timeColumn: 'Time from',
  conditionColumn: 'Condition from',
  replicateColumn: 'Replicate from',
};

function examples(values: readonly string[]): string {
  const levels = distinct(values.slice(0, 1000)).filter(Boolean);
  return levels.slice(0, 4).join(', ') + (levels.length > 4 ? '…' : '');
}

/** The columns for one role: those that the user named, or the guess. */
function pick(
  option: keyof typeof LABELS,
  columns: readonly Annotation[],
  guess: readonly Annotation[],
  session: Session,
): Annotation[] {
  const names = columns.map(({ name }) => name);
  const joined = (chosen: readonly Annotation[]): string =>
    chosen.map(({ name }) => name).join(' + ') || NO_COLUMN;
  const wanted = session.options[option];
  const parts =
    wanted === undefined || wanted === NO_COLUMN
      ? []
      : findName(names, wanted) || option === 'timeColumn'
        ? [wanted]
        : wanted.split(/[+,]/);
  const found = parts.flatMap(
    (part) => columns.find(({ name }) => name === findName(names, part)) ?? [],
  );
  const chosen = wanted === undefined ? [...guess] : found;
  const alternatives = [
    { value: NO_COLUMN, label: 'None' },
    ...distinct([guess, chosen].filter((set) => set.length > 1).map(joined)),
    ...columns.map(({ name, values }) => ({
      value: name,
      label: `${name}: ${examples(values)}`.slice(0, 60),
    })),
  ];
  if (found.length < parts.length) {
    const there =
      names.length > 0 ? `There are: ${listNames(names, 30)}.` : 'Add a sample sheet that has it.';
    throw new Question(
      `There is no column ${quoted(wanted ?? '')}. ${there}`,
      session.offer(option, LABELS[option], alternatives, null),
    );
  }
  if (columns.length > 0) session.offer(option, LABELS[option], alternatives, joined(chosen));
  return chosen;
}

function findTimes(
  all: readonly Annotation[],
  names: NameParts,
  count: number,
  session: Session,
): Timeline & { column?: Annotation } {
  const { times, timeUnit = null, timeColumn } = session.options;
  if (times) {
    if (times.length === count) return { times, unit: timeUnit };
    throw new InputError(
      `${plural(times.length, 'time')} given for ${plural(count, 'sample')}. Give one for each, in the file's order.`,
    );
  }
  const guess = guessTimeColumn(all, names, session);
  const column = pick('timeColumn', all, guess ? [guess] : [], session).at(0);
  const suspect = names.parts.find(
    ({ values }) =>
      values.every((text) => /^[a-z]{0,2}\d{1,4}$/i.test(text) && parseTime(text)) &&
      distinct(values).length > 2 &&
      repeated(values).length > 0 &&
      values !== names.replicate?.values,
  );
  if (!column && !timeColumn && suspect) {
    session.note(
      `If ${listNames(distinct(suspect.values), 4)} in the names are times, and not a numbering, take the time from "${suspect.name}".`,
      'hint',
    );
  }
  if (!column) return { times: Array.from({ length: count }, () => null), unit: timeUnit };
  const timeline = readTimes(column, all, session);
  const known = timeline.times.filter((time) => time !== null);
  const shown = examples(column.values);
  if (isAge(column.name) && !timeColumn)
    session.warn(`"${column.name}" (${shown}) was taken for the time.`);
  else if (!names.parts.includes(column)) session.note(`Times are from "${column.name}".`);
  else if (names.marked || timeColumn)
    session.note(`Times were read from the sample names (${shown}).`);
  else session.warn(`The bare numbers in the sample names (${shown}) were taken for times.`);
  if (
    !timeColumn &&
    !column.where &&
    timeline.unit === null &&
    known.length > 2 &&
    isNumbering(known)
  ) {
    session.warn(
      'The times go up in steps of one. If they only number the time points, enter the real times.',
    );
  }
  return { ...timeline, column };
}

function noteUnknowns({ samples, timeUnit }: Design, session: Session): void {
  const untimed = samples.filter(({ time }) => time === null).map(({ name }) => name);
  if (untimed.length === samples.length)
    session.note('No times were found for the samples.', 'unknown');
  else if (untimed.length > 0)
    session.note(
      `No time was found for ${plural(untimed.length, 'sample')}: ${listNames(untimed, 10)}.`,
      'unknown',
    );
  if (timeUnit === null && untimed.length < samples.length)
    session.note('The unit of time is not stated, or is not one of s, min, h and d.', 'unknown');
}

/** For a table whose rows have no names: `wt t=15 r2`. */
function describe({ condition, time, replicate }: Omit<Sample, 'name'>, fallback: string): string {
  return time === null
    ? fallback
    : [condition, `t=${time}`, replicate].filter((part) => part !== null).join(' ');
}

/** Works out each sample's time, condition and replicate from the sheet, the file and the names. */
export function guessDesign(
  reading: Reading,
  sheet: readonly Annotation[],
  session: Session,
): Design {
  const count = reading.sampleNames.length;
  const given = [...sheet, ...reading.annotations];
  const unique = numberRepeats(given.map(({ name }) => name));
  const columns = given.map((column, at) => ({ ...column, name: unique[at] }));
  const titles = columns.find(
    ({ name }) => name === 'title' && reading.sampleNames.every((id) => /^GSM\d+$/.test(id)),
  );
  const names = reading.unnamed ? NO_NAMES : splitNames(titles?.values ?? reading.sampleNames);
  const all = [...columns, ...names.parts];

  const { times, unit, column: timeColumn } = findTimes(all, names, count, session);
  const rest = columns.filter((column) => column !== timeColumn);
  const nameParts = {
    ...names,
    replicate: names.replicate === timeColumn ? null : names.replicate,
    conditions: names.conditions.filter(
      (part) =>
        part !== timeColumn &&
        !(timeColumn?.name === DAY_AND_HOUR && parseTime(part.values[0])?.unit),
    ),
  };

  // A series column is the condition, unless there are conditions too: then it is followed within them.
  const series = rest.find(({ name }) => isSeries(name));
  const usualReplicate = guessReplicate(rest, nameParts);
  const others = rest.filter(
    (column) =>
      column !== series &&
      column !== usualReplicate &&
      column.name !== session.options.replicateColumn,
  );
  const guessed = guessConditions(others, series ? NO_NAMES : nameParts, times);
  const conditions = pick(
    'conditionColumn',
    all,
    series && guessed.length === 0 ? [series] : guessed,
    session,
  );
  const followsSeries =
    series !== undefined && conditions.length > 0 && !conditions.includes(series);
  const replicateGuess = followsSeries ? series : usualReplicate;
  const replicates = pick(
    'replicateColumn',
    all,
    replicateGuess && !conditions.includes(replicateGuess) ? [replicateGuess] : [],
    session,
  );
  const followed =
    session.options.followed ?? reading.followed ?? (followsSeries && replicates.includes(series));

  for (const [role, used] of [
    ['Conditions', conditions],
    ['Replicates', replicates],
  ] as const) {
    const sources = distinct(
      used.map((column) =>
        names.parts.includes(column) ? 'the sample names' : `"${column.name}"`,
      ),
    );
    if (sources.length > 0) session.note(`${role} are from ${sources.join(' and ')}.`);
  }
  const [conditionOf, replicateOf] = [conditions, replicates].map((used) =>
    combinedLevels(used, count),
  );
  const treatments = [...others.filter(({ name }) => isTreatment(name)), ...nameParts.conditions];
  for (const { name, values } of session.options.conditionColumn
    ? []
    : successiveGroups(treatments, conditionOf, times).slice(0, 1)) {
    session.warn(
      `${listNames(distinct(values).filter(Boolean))} share no time, and were taken as stages of one course. If they are not, take the condition from "${name}".`,
    );
  }
  if (timeColumn === names.time) for (const doubt of names.doubts) session.warn(doubt);
  const doubles = misspelt(conditionOf);
  if (doubles.length > 0)
    session.warn(`Conditions that differ only in spelling were kept apart: ${listNames(doubles)}.`);
  const unused = otherGroupings(
    [...others, ...(columns.length > 0 ? [] : nameParts.conditions)].filter(
      (column) => !conditions.includes(column) && !replicates.includes(column),
    ),
    conditionOf,
    times,
  );
  if (unused.length > 0)
    session.note(
      `The samples also differ in ${listNames(unused.map(({ name }) => `"${name}"`))}, which the design does not use.`,
      unused.some((column) => isTreatment(column.name) || nameParts.conditions.includes(column))
        ? 'check'
        : 'info',
    );
  if (
    session.options.followed === undefined &&
    !followed &&
    replicates.some(
      ({ name, values }) => (isSubject(name) || isRecurringId(name)) && repeated(values).length > 0,
    )
  ) {
    session.warn(
      `The same "${replicates[0].name}" occurs more than once. If each was sampled over time, say that replicates are followed.`,
    );
  }

  const samples = reading.sampleNames.map((name, at) => {
    const facts = {
      time: times[at],
      condition: conditionOf[at],
      replicate: replicateOf[at],
      included: true,
    };
    return { name: reading.unnamed ? describe(facts, name) : name, ...facts };
  });
  if (reading.unnamed)
    numberRepeats(samples.map(({ name }) => name)).forEach((name, at) => (samples[at].name = name));
  const design = { samples, timeUnit: unit, followed };
  noteUnknowns(design, session);
  return design;
}
