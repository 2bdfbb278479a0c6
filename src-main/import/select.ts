import { InputError } from '../../engine/errors.ts';
import { baseName } from '../../engine/samples/file-names.ts';
import { best, positions, share } from './lists.ts';
import type { Session } from './session.ts';
import type { Source } from './sources.ts';
import { isDesignHeading } from './vocabulary.ts';
import { listNames, plural } from '../../engine/words.ts';

const ALL = 'all';
const DOCUMENT = /read_?me|info|notes?|log|source|licen[cs]e|md5|summary|sample|meta|design/i;

/** A table describes the samples of another if it names them, or is the smaller and has design columns. */
function isSheetBeside({ table, layout }: Source, other: Source, isLarger: boolean): boolean {
  if (!table || table === other.table || layout === 'long' || layout === 'traces') return false;
  const theirs = new Set(other.table?.headings);
  const isAlike = share(table.headings, (heading) => theirs.has(heading)) > 0.8;
  const namesTheirColumns = table.columns
    .slice(0, 50)
    .some(
      (column) =>
        table.kinds[column] === 'text' &&
        share(table.head(column), (text) => theirs.has(text)) > 0.5,
    );
  return (
    !isAlike &&
    (namesTheirColumns ||
      (isLarger &&
        layout === 'samples-in-rows' &&
        table.columns.length < 50 &&
        table.headings.some(isDesignHeading)))
  );
}

/** Tables of the same genes and different samples. */
function arePartsOfOne(sources: readonly Source[]): boolean {
  const tables = sources.flatMap(({ table, layout }) =>
    table && layout === 'genes-in-rows' ? table : [],
  );
  if (tables.length < sources.length) return false;
  const samples = tables.flatMap((table) =>
    table.headings.filter((_, column) => table.kinds[column] === 'number' && column > 0),
  );
  const shared = [...positions(samples).values()].filter((places) => places.length > 1).length;
  const ids = new Set(tables[0].column(0));
  return (
    shared < samples.length / (2 * tables.length) &&
    tables.every(
      (table) => table.rows === tables[0].rows && table.column(0).every((id) => ids.has(id)),
    )
  );
}

/** A damaged file that belongs with the data must stop the import, or a sample would go missing. */
function belongsWith(broken: Source, chosen: readonly Source[]): boolean {
  if (DOCUMENT.test(baseName(broken.name))) return false;
  const ending = (name: string): string => baseName(name).replace(/^[^.]*/, '');
  if (chosen[0].family) return chosen.every(({ name }) => ending(name) === ending(broken.name));
  return (
    broken.size > chosen[0].size &&
    /, (line|row) \d|damaged|limit/.test(broken.error?.message ?? '')
  );
}

/** The files that hold the measurements. */
export function selectData(sources: readonly Source[], session: Session): Source[] {
  const { sampleSheet, transcriptMap, dataFile } = session.options;
  const free = sources.filter(({ name }) => name !== sampleSheet && name !== transcriptMap);
  if (free.length === 0) throw new InputError('There is no file of expression values to read.');
  const data = free.filter(({ role }) => role === 'data');
  const largest = best(
    data,
    ({ size, family }) =>
      (family ? data.filter((other) => other.family === family).length : 1) * size,
  );
  if (!largest) {
    // Reading it will say what it is.
    return [
      best(free, ({ size, name }) => size / (DOCUMENT.test(baseName(name)) ? 1e6 : 1)) ?? free[0],
    ];
  }
  const main = data.find((source) => isSheetBeside(largest, source, false)) ?? largest;
  const candidates = data.filter((source) => !isSheetBeside(source, main, true));
  const groups = [...positions(candidates.map((source) => source.family ?? source)).values()].map(
    (places) => places.map((at) => candidates[at]),
  );

  let chosen = groups[0];
  if (groups.length > 1 || dataFile) {
    const nameOf = (group: Source[]): string => group[0].name;
    const merit = (group: Source[]): number =>
      group.length +
      (group[0].quantifier ? 1e6 + 0.5 * Number(!group[0].quantifier.transcripts) : 0);
    const family = best(
      groups.filter(
        (group) =>
          group.length > 1 && (group[0].quantifier || groups.every(([{ family }]) => family)),
      ),
      merit,
    );
    const question = `Several files hold measurements: ${listNames(groups.map(nameOf))}. Choose one, or all to join them.`;
    const alternatives = groups.map((group) => ({
      value: nameOf(group),
      label: group.length > 1 ? `${nameOf(group)} and ${group.length - 1} like it` : nameOf(group),
    }));
    const name = session.choose(
      'dataFile',
      'Data file',
      [...alternatives, { value: ALL, label: 'All, joined' }],
      family ? nameOf(family) : arePartsOfOne(candidates) ? ALL : { question },
    );
    chosen = groups.find((group) => nameOf(group) === name) ?? candidates;
  }
  const lost = free.find((source) => source.role === 'broken' && belongsWith(source, chosen));
  if (lost) return [lost];
  if (chosen.length > 1) session.note(`${plural(chosen.length, 'file')} were joined.`);
  return chosen;
}
