import { best, determines, distinct, positions } from '../lists.ts';
import type { Annotation } from '../reading.ts';
import { isMissing, looksNumeric } from '../table/numbers.ts';
import * as headings from '../vocabulary.ts';
import type { NameParts } from './names.ts';

type Times = readonly (number | null)[];

const MAX_UNNAMED_LEVELS = 8;

/** Each sample's level of several columns taken together; null where none has a value. */
export function combinedLevels(columns: readonly Annotation[], samples: number): (string | null)[] {
  // `none` and `-` are fair names for a treatment, so only the plainest spellings mean unknown.
  const isKnown = (text: string): boolean => !/^(|NA|NaN|#?N\/A|<NA>|null)$/i.test(text);
  return Array.from(
    { length: samples },
    (_, at) =>
      columns
        .map(({ values }) => values[at])
        .filter(isKnown)
        .join(' ')
        .normalize() || null,
  );
}

/** Levels that differ only in case, spaces or full stops, and so are probably one. */
export function misspelt(levels: readonly (string | null)[]): string[] {
  const names = distinct(levels.filter((level) => level !== null));
  const alike = positions(
    names.map((name) =>
      name
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[\s_]|\.$/g, ''),
    ),
  );
  return [...alike.values()]
    .filter((places) => places.length > 1)
    .map((places) => places.map((at) => `"${names[at]}"`).join(' and '));
}

/** How many levels are seen at more than one time. */
function coursesIn(levels: readonly (string | null)[], times: Times): number {
  return [...positions(levels).values()].filter(
    (samples) => distinct(samples.flatMap((at) => times[at] ?? [])).length > 1,
  ).length;
}

/** Adds each column that divides the samples further, while the groups remain time courses. */
function dividing(candidates: readonly Annotation[], times: Times): Annotation[] {
  const isCourse = distinct(times.filter((time) => time !== null)).length > 1;
  const chosen: Annotation[] = [];
  for (const column of candidates) {
    const [before, after] = [chosen, [...chosen, column]].map((columns) =>
      combinedLevels(columns, times.length),
    );
    const groups = distinct(after).length;
    if (determines(before, after) || groups > times.length / 2) continue;
    const needed =
      headings.isCondition(column.name) && chosen.length === 0 ? 1 : coursesIn(before, times) + 1;
    if (!isCourse || coursesIn(after, times) >= needed) chosen.push(column);
  }
  return chosen;
}

/** Where the same id comes at several times, it names a subject and not a sample. */
export const isRecurringId = (heading: string): boolean =>
  /^(id|sample)([ _.]?id)?$/i.test(heading);

export function guessReplicate(
  columns: readonly Annotation[],
  names: NameParts,
): Annotation | null {
  const tests = [headings.isReplicate, headings.isReplicateLike, headings.isSubject, isRecurringId];
  const rank = ({ name }: Annotation): number => tests.findIndex((test) => test(name));
  const named = columns.filter(
    (column) =>
      rank(column) >= 0 &&
      !column.values.every(isMissing) &&
      (!isRecurringId(column.name) || distinct(column.values).length <= column.values.length / 2),
  );
  return best(named, (column) => -rank(column)) ?? names.replicate;
}

export function guessConditions(
  columns: readonly Annotation[],
  names: NameParts,
  times: Times,
): Annotation[] {
  const { isCondition, isTreatment, isSampleFact, isDesignHeading } = headings;
  const usable = columns.filter(({ name }) => !isSampleFact(name));
  const stated = usable.filter(({ name }) => isCondition(name));
  const isCourse = distinct(times.filter((time) => time !== null)).length > 1;
  // Pooling a knockout with its control would be a silent error, so unfamiliar headings count too.
  const unfamiliar = usable.filter(
    ({ name, values }) =>
      isCourse &&
      !isDesignHeading(name) &&
      !values.includes('') &&
      !values.every(looksNumeric) &&
      distinct(values).length <= MAX_UNNAMED_LEVELS,
  );
  const treatments = usable.filter(({ name }) => isTreatment(name) && !isCondition(name));
  const outright = dividing(stated, times);
  const found = dividing(
    [...stated, ...treatments, ...(outright.length > 0 ? [] : unfamiliar)],
    times,
  );
  if (found.length > 0) return found;
  const constant = stated.filter(({ values }) => distinct(values).length === 1);
  return constant.length > 0 ? constant.slice(0, 1) : dividing(names.conditions, times);
}

/** Groups that follow one another in time, such as untreated at 0 h and treated after. */
export function successiveGroups(
  columns: readonly Annotation[],
  levels: readonly (string | null)[],
  times: Times,
): Annotation[] {
  if (times.includes(null)) return [];
  const most = Math.min(MAX_UNNAMED_LEVELS, distinct(times).length - 1);
  return columns.filter(
    ({ values }) =>
      distinct(values).length <= most && !determines(levels, values) && determines(times, values),
  );
}

/** Columns that were not used, but split the samples into a few groups. */
export function otherGroupings(
  columns: readonly Annotation[],
  levels: readonly (string | null)[],
  times: Times,
): Annotation[] {
  return columns.filter(({ values }) => {
    const count = distinct(values).length;
    return (
      count > 1 &&
      count <= Math.min(MAX_UNNAMED_LEVELS, values.length / 2) &&
      !determines(levels, values) &&
      !determines(times, values)
    );
  });
}
