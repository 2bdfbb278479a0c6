import { sampleStem } from '../../../engine/samples/file-names.ts';
import { best, distinct, occurrences, positions, range } from '../lists.ts';
import type { Annotation, Reading } from '../reading.ts';
import type { Session } from '../session.ts';
import type { Table } from '../table/table.ts';
import { columnAnnotation } from '../table/values.ts';
import { isReplicateLike, isSampleId, isTimeHeading } from '../vocabulary.ts';
import { listNames, plural } from '../../../engine/words.ts';

/** For each sample, the rows of a sheet that bear its name. */
type Rows = (readonly number[])[];

export interface SheetMatch {
  table: Table;
  column: number;
  rows: Rows;
  matched: number;
}

/** What survives R's make.names, a change of case, and the endings of file names. */
function looseKey(name: string): string {
  const key = /[/\\]|\.[a-z]/i.test(name)
    ? sampleStem(name) || (name.split(/[/\\]/).at(-2) ?? name)
    : name;
  return key
    .toLowerCase()
    .replace(/^x(?=[^a-z])/, '')
    .replace(/[^\p{L}\d]/gu, '.')
    .replace(/^\.+/, '');
}

/** Every run of whole words in a name, the longest first. */
function wordRuns(name: string): string[] {
  const words = name
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)
    .slice(0, 12);
  return range(words.length).flatMap((dropped) =>
    range(dropped + 1).map((start) => words.slice(start, start + words.length - dropped).join('.')),
  );
}

/** For each long name, the one short name that it contains, if no other long name contains it. */
function contained(long: readonly string[], short: readonly string[]): (number | undefined)[] {
  const places = positions(short.map((name) => wordRuns(name)[0] ?? ''));
  const found = long.map((name) => {
    const run = wordRuns(name).find(
      (words) => /\p{L}/u.test(words) && places.get(words)?.length === 1,
    );
    return run === undefined ? undefined : places.get(run)?.[0];
  });
  const claims = positions(found);
  return found.map((at) => (claims.get(at)?.length === 1 ? at : undefined));
}

function matchWhole(names: readonly string[], keys: readonly string[]): Rows {
  const exact = positions(keys);
  const loose = positions(keys.map(looseKey));
  const taken = new Set(names);
  return names.map((name) => {
    const rows =
      exact.get(name) ?? loose.get(looseKey(name))?.filter((row) => !taken.has(keys[row])) ?? [];
    // `a+` and `a-` look alike once mangled, and then neither is a match.
    return name !== '' && distinct(rows.map((row) => keys[row])).length === 1 ? rows : [];
  });
}

function matchWithin(names: readonly string[], keys: readonly string[]): Rows {
  const rows: Rows = contained(names, keys).map((row) => (row === undefined ? [] : [row]));
  if (rows.some((found) => found.length > 0)) return rows;
  contained(keys, names).forEach((sample, row) => sample !== undefined && (rows[sample] = [row]));
  return rows;
}

/** The column of a table that best names the samples; null when none names any. */
export function matchSheet(table: Table, reading: Reading): SheetMatch | null {
  const nameSets = [reading.sampleNames, ...(reading.aliases ?? [])];
  const columns = table.columns.filter(
    (column) => !isTimeHeading(table.headings[column]) && !isReplicateLike(table.headings[column]),
  );
  const attempt = (match: typeof matchWhole): SheetMatch | undefined =>
    best(
      columns.flatMap((column) =>
        nameSets.map((names) => {
          const rows = match(names, table.column(column));
          return { table, column, rows, matched: rows.filter((found) => found.length > 0).length };
        }),
      ),
      ({ matched, column }) => matched + 0.5 * Number(isSampleId(table.headings[column])),
    );
  const whole = attempt(matchWhole);
  if (whole && whole.matched > reading.sampleNames.length / 2) return whole;
  const within = table.rows <= 20_000 ? attempt(matchWithin) : undefined;
  // A part of a name is weak evidence, so it must hold for most samples.
  if (within && within.matched > reading.sampleNames.length / 2) return within;
  return whole && whole.matched > 0 ? whole : null;
}

/** The sheet's columns in the order of the samples. */
export function joinSheet(
  { table, column, rows }: SheetMatch,
  names: readonly string[],
  session: Session,
): Annotation[] {
  const before = occurrences(names);
  const namesakes = positions(names);
  // As many rows as samples of one name are taken in order; otherwise the rows must agree.
  const own = rows.map((found, sample) =>
    found.length === namesakes.get(names[sample])?.length ? [found[before[sample]]] : found,
  );

  session.note(
    `${table.source} was joined to the samples by its column "${table.header[column]}".`,
  );
  const unmatched = names.filter((_, sample) => own[sample].length === 0);
  if (unmatched.length > 0)
    session.warn(
      `Not in ${table.source}: ${plural(unmatched.length, 'sample')} (${listNames(unmatched, 50)}).`,
    );
  const used = new Set(own.flat());
  const spare = table.column(column).filter((_, row) => !used.has(row));
  if (spare.length > 0)
    session.note(`In ${table.source} but not in the data: ${listNames(spare, 10)}.`);
  const several = names.filter((_, sample) => own[sample].length > 1);
  if (several.length > 0) {
    session.warn(
      `${table.source} has several rows for ${listNames(several)}. Where they disagree, nothing was taken from them.`,
    );
  }

  return table.columns.map((at) => {
    const { name, values, numbers } = columnAnnotation(table, at, range(table.rows), session);
    const agreed = own.map((found) =>
      found.every((row) => values[row] === values[found[0]]) ? found.at(0) : undefined,
    );
    return {
      name,
      values: agreed.map((row) => (row === undefined ? '' : values[row])),
      numbers: () => {
        const all = numbers?.();
        return all
          ? Float64Array.from(agreed, (row) => (row === undefined ? NaN : all[row]))
          : null;
      },
    };
  });
}
