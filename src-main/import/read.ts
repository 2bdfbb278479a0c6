import { InputError } from '../../engine/errors.ts';
import { baseName, sampleStem } from '../../engine/samples/file-names.ts';
import { applySheet, applyTranscriptMap } from './companions.ts';
import type { Dataset, SourceFile } from './dataset.ts';
import { guessDesign } from './design/design.ts';
import { chooseStrand, STAR } from './formats/quantifiers.ts';
import { flagDates, settleRepeats } from './genes.ts';
import { distinct, repeated } from './lists.ts';
import { mergeReadings, sameIds } from './merge.ts';
import type { ImportOptions } from './options.ts';
import type { Reading } from './reading.ts';
import { selectData } from './select.ts';
import { Session } from './session.ts';
import { openFile } from './sources.ts';
import type { Source } from './sources.ts';
import { unpack } from './table/unpack.ts';
import { guessValueKind } from './value-kind.ts';
import { plain } from './vocabulary.ts';
import { listNames, plural } from '../../engine/words.ts';

export interface Imported {
  /** After the file, or the folder of the files. */
  name: string;
  /** For people: `featureCounts table`. */
  format: string;
  dataset: Dataset;
}

async function readAll(data: readonly Source[], session: Session): Promise<Reading> {
  let readings: Reading[] = [];
  for (const source of data) {
    session.progress({ label: `Reading ${source.name}`, fraction: readings.length / data.length });
    session.absorb(source.session);
    const reading = await source.read(session);
    if (reading.genes.length === 0 || reading.sampleNames.length === 0)
      throw new InputError(`${source.name} has no genes or no samples.`);
    // One list of ids serves all files that have the same.
    if (readings.length > 0 && sameIds(reading.genes, readings[0].genes))
      reading.genes = readings[0].genes;
    readings.push(reading);
  }
  if (data.every(({ quantifier }) => quantifier === STAR))
    readings = chooseStrand(readings, session);
  return mergeReadings(
    readings,
    data.map(({ name }) => name),
    session,
  );
}

function noteUnused(unused: readonly Source[], session: Session): void {
  const damaged = unused.filter(
    ({ error }) => error && /, (line|row) \d|damaged/.test(error.message),
  );
  const fewest = damaged.filter(({ name }) => /\.(csv|tsv|xlsx?)(\.gz)?$/i.test(name)).slice(0, 3);
  for (const { error } of fewest) session.warn(`Not used: ${error?.message}`);
  const names = distinct(
    unused.filter((source) => !fewest.includes(source)).map(({ name }) => baseName(name)),
  );
  if (names.length > 0)
    session.note(
      `Not used: ${listNames(names, 8)}.`,
      unused.some(({ role }) => role === 'data') ? 'check' : 'info',
    );
}

/** Leaves out the samples that the user named, and those in which nothing was measured. */
function leaveOut({ samples, values, valueKind }: Dataset, session: Session): void {
  const unwanted = new Set(session.options.exclude);
  const names = new Set(samples.map(({ name }) => name));
  const unknown = [...unwanted].filter((name) => !names.has(name));
  if (unknown.length > 0)
    throw new InputError(
      `There is no sample ${listNames(unknown)} to leave out. The samples are ${listNames([...names])}.`,
    );
  const isDeep = valueKind === 'counts' && values.length >= 100 * samples.length;
  const seen = new Uint8Array(samples.length);
  samples.forEach((_, sample) => {
    for (let at = sample; at < values.length && !seen[sample]; at += samples.length) {
      seen[sample] = Number(isDeep ? values[at] > 0 : !Number.isNaN(values[at]));
    }
  });
  if (!seen.includes(1))
    throw new InputError('Every value is missing or zero, so there is nothing to import.');
  // A gap in a short course stays: the model can estimate the states there.
  const empty = new Set(valueKind === 'other' ? [] : samples.filter((_, at) => !seen[at]));
  if (empty.size > 0)
    session.warn(
      `Left out, because nothing was measured in them: ${listNames([...empty].map(({ name }) => name))}.`,
    );
  for (const sample of samples) sample.included = !unwanted.has(sample.name) && !empty.has(sample);
}

function noteIdleOptions(session: Session): void {
  const asked = [
    'worksheet',
    'layout',
    'geneColumn',
    'valueColumn',
    'sampleColumn',
    'strand',
  ] as const;
  for (const option of asked) {
    const value = session.options[option];
    if (value === undefined || session.choices.some((choice) => choice.option === option)) continue;
    session.warn(
      `The ${plain(option)} "${value}" was asked for, but these files have no such choice.`,
    );
  }
}

function datasetName(data: readonly Source[], format: string): string {
  const paths = data.map(({ name }) => name.split(/[/\\]/));
  const shared = paths[0]
    .slice(0, -1)
    .findLast((folder, depth) => paths.every((path) => path[depth] === folder));
  // Beside the name of its folder, `counts.csv` says nothing.
  return data.length === 1 && !(shared && /^(|fluo|data|table)$/i.test(sampleStem(data[0].name)))
    ? baseName(data[0].name).replace(/(\.[a-z][a-z\d]{1,3})?(\.gz)?$/i, '') || 'Dataset'
    : (shared ?? `${plural(data.length, 'file')} of ${format}`);
}

/** Reads files into a dataset. The session keeps its notes and choices even when this throws. */
export async function importFiles(
  files: readonly SourceFile[],
  session: Session,
): Promise<Imported> {
  const unpacked = unpack(files);
  const sources: Source[] = [];
  for (const [at, file] of unpacked.entries()) {
    session.progress({ label: `Opening ${file.name}`, fraction: at / unpacked.length });
    sources.push(...(await openFile(file, unpacked, session)));
  }
  const data = selectData(sources, session);
  const isData = new Set(data);
  const others = sources.filter((source) => !isData.has(source));
  const mapped = applyTranscriptMap(await readAll(data, session), others, session);
  flagDates(mapped.reading.genes, session);
  const reading = settleRepeats(mapped.reading, session);
  const sheet = applySheet(
    reading,
    others.filter((source) => source !== mapped.used),
    session,
  );
  noteUnused(
    others.filter((source) => source !== mapped.used && source !== sheet.used),
    session,
  );

  const design = guessDesign(reading, sheet.columns, session);
  const namesakes = repeated(design.samples.map(({ name }) => name));
  if (namesakes.length > 0)
    session.note(`Repeated sample names were kept as separate samples: ${listNames(namesakes)}.`);
  const { genes, geneLabels, values, format } = reading;
  const dataset: Dataset = {
    ...design,
    genes,
    geneLabels,
    values,
    valueKind: guessValueKind(reading),
    notes: [],
  };
  leaveOut(dataset, session);
  const sentinel = [-999, -9999].find(
    (code) => values.includes(code) && !values.some((value) => value < 0 && value !== code),
  );
  if (sentinel)
    session.warn(
      `${sentinel} was read as a number. If it stands for a missing value, empty those cells.`,
    );
  noteIdleOptions(session);
  dataset.notes = session.notes.map(({ text }) => text);
  return { name: datasetName(data, format), format, dataset };
}

export async function readDataset(
  files: readonly SourceFile[],
  options: ImportOptions = {},
): Promise<Dataset> {
  return (await importFiles(files, new Session(options))).dataset;
}
