import { InputError } from '../../engine/errors.ts';
import { joinSheet, matchSheet } from './design/sheet.ts';
import { matchTranscripts, sumTranscripts } from './genes.ts';
import { best } from './lists.ts';
import { NO_COLUMN } from './options.ts';
import type { Annotation, Reading } from './reading.ts';
import type { Session } from './session.ts';
import type { Source } from './sources.ts';
import { listNames } from '../../engine/words.ts';

/** The file that an option names; it must be a table. */
function named(sources: readonly Source[], name: string | undefined): Source | undefined {
  if (name === undefined || name === NO_COLUMN) return undefined;
  const source = sources.find((one) => one.name === name);
  if (!source?.table)
    throw source?.error ?? new InputError(`${name} is not a table of samples or transcripts.`);
  return source;
}

/** Sums transcripts into genes where one of the other files says how. */
export function applyTranscriptMap(
  reading: Reading,
  others: readonly Source[],
  session: Session,
): { reading: Reading; used?: Source } {
  const wanted = named(others, session.options.transcriptMap);
  for (const source of wanted
    ? [wanted]
    : others.filter(({ name }) => name !== session.options.sampleSheet)) {
    const map =
      source.table &&
      (wanted || source.role !== 'data' || source.table.columns.length < 4) &&
      matchTranscripts(source.table, wanted ? { ...reading, transcripts: true } : reading);
    if (!map) continue;
    const value = session.choose(
      'transcriptMap',
      'Transcripts to genes',
      [{ value: NO_COLUMN, label: 'Keep transcripts' }, source.name],
      source.name,
    );
    return {
      reading: value === NO_COLUMN ? reading : sumTranscripts(reading, map, session),
      used: source,
    };
  }
  if (wanted)
    throw new InputError(
      `${wanted.name} has no column of the data's transcripts (${listNames(reading.genes.slice(0, 2))}) beside one of genes.`,
    );
  if (reading.transcripts)
    session.note('The rows are transcripts. Add a transcript-to-gene table to sum them by gene.');
  return { reading };
}

/** The columns of the sample sheet that names most samples. */
export function applySheet(
  reading: Reading,
  others: readonly Source[],
  session: Session,
): { columns: Annotation[]; used?: Source } {
  const wanted = named(others, session.options.sampleSheet);
  const matches = others.flatMap((source) => {
    const isCandidate =
      source.table &&
      (source === wanted ||
        (source.table.columns.length < 200 &&
          source.table.rows < 50 * reading.sampleNames.length + 5000));
    const match = isCandidate && source.table ? matchSheet(source.table, reading) : null;
    return match ? { source, match } : [];
  });
  const stranger =
    wanted ?? (matches.length === 0 ? others.find(({ role }) => role === 'sheet') : undefined);
  if (stranger?.table && !matches.some(({ source }) => source === stranger)) {
    const message = `No column of ${stranger.name} matches the sample names. The samples are ${listNames(reading.sampleNames, 3)}; its first column has ${listNames(stranger.table.column(0), 3)}.`;
    if (wanted) throw new InputError(message);
    session.warn(message);
    return { columns: [], used: stranger };
  }
  const guess = best(
    matches,
    ({ match, source }) => match.matched + 0.5 * Number(source.role === 'sheet'),
  );
  if (!guess) return { columns: [] };
  const name = session.choose(
    'sampleSheet',
    'Sample sheet',
    [{ value: NO_COLUMN, label: 'None' }, ...matches.map(({ source }) => source.name)],
    guess.source.name,
  );
  const chosen = matches.find(({ source }) => source.name === name);
  if (!chosen) return { columns: [] };
  for (const { text, level } of chosen.source.session.notes) session.note(text, level);
  return { columns: joinSheet(chosen.match, reading.sampleNames, session), used: chosen.source };
}
