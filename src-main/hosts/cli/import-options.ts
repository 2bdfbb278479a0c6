import { basename } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../../engine/errors.ts';
import { NORMALIZATIONS, type Normalization } from '../../../engine/expression/normalize.ts';
import { TIME_UNITS } from '../../../engine/samples/time.ts';
import { readBytes } from '../../files.ts';
import { fromDataFile } from '../../import/data-file.ts';
import { VALUE_KINDS, type Dataset, type ValueKind } from '../../import/dataset.ts';
import {
  DECIMALS,
  LAYOUTS,
  NO_COLUMN,
  REPEATS,
  STRANDS,
  type ImportOptions,
} from '../../import/options.ts';
import {
  asIsPreparation,
  DEFAULT_TOP,
  preparationFor,
  type GeneSelection,
  type Preparation,
} from '../../import/preparation.ts';
import { importFiles, type Imported } from '../../import/read.ts';
import { designProblem } from '../../import/series.ts';
import { Question, Session, type Note } from '../../import/session.ts';
import { readSourceFiles } from './source-files.ts';
import { numberList } from './values.ts';

/** The flags that are not named as their option is. */
const FLAGS = {
  sampleSheet: 'samples',
  transcriptMap: 'tx2gene',
  timeColumn: 'time',
  conditionColumn: 'condition',
  replicateColumn: 'replicate',
} as const;

export interface ImportFlags
  extends
    Omit<ImportOptions, keyof typeof FLAGS>,
    Partial<Record<(typeof FLAGS)[keyof typeof FLAGS], string>> {
  values?: ValueKind;
  normalize?: Normalization;
  log?: boolean;
  filter?: boolean;
  top?: GeneSelection;
  genes?: string[];
  markers?: string[];
  asIs?: boolean;
}

export const nameList = (text: string): string[] =>
  text
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);

function topGenes(text: string): GeneSelection {
  if (text === 'all') return { kind: 'all' };
  if (/^[1-9]\d*$/.test(text)) return { kind: 'top', count: Number(text) };
  throw new InvalidArgumentError('Give a whole number above zero, or all.');
}

const oneOf = (flags: string, help: string, values: readonly string[]): Option =>
  new Option(flags, help).choices(values);

export function addImportOptions(command: Command): Command {
  return command
    .optionsGroup('Design (guessed when absent):')
    .option('--samples <sheet>', 'a sample sheet, joined by name')
    .option('--time <column>', 'the column of times')
    .option('--condition <column>', 'the column of conditions; several joined with +, or none')
    .option('--replicate <column>', 'the column of replicates, or none')
    .addOption(
      new Option('--times <list>', "times in the samples' order, for a file that has none")
        .argParser(numberList)
        .conflicts('time'),
    )
    .addOption(oneOf('--time-unit <unit>', 'the unit of bare numbers', TIME_UNITS))
    .option('--followed', 'each replicate is one culture, cell or person over time')
    .option('--no-followed', 'replicates are separate samples of their condition')
    .option('--exclude <names>', 'samples to leave out', nameList)
    .optionsGroup('Reading (guessed when absent):')
    .option('--data-file <name>', 'which of several tables to read, or all to join them')
    .option('--worksheet <name>', 'the worksheet of a workbook')
    .addOption(oneOf('--layout <layout>', 'how the table is laid out', LAYOUTS))
    .addOption(
      oneOf('--header <answer>', 'whether a first row of numbers names the samples', ['yes', 'no']),
    )
    .addOption(oneOf('--decimal <mark>', 'the decimal mark', DECIMALS))
    .option('--gene-column <column>', 'the column of gene ids')
    .option(
      '--value-column <column>',
      'the values of a long table or per-sample files; an h5ad layer',
    )
    .option(
      '--sample-column <column>',
      'what names the sample in a long table, or pools h5ad cells',
    )
    .addOption(oneOf('--strand <strand>', "which of STAR's columns to read", STRANDS))
    .option(
      '--channels <names>',
      "each cell's columns in headerless traces, such as RFP,GFP",
      nameList,
    )
    .option('--tx2gene <table>', 'sum transcripts into genes by this table')
    .addOption(oneOf('--repeated-genes <action>', 'what to do with repeated ids', REPEATS))
    .optionsGroup('Preparation:')
    .addOption(oneOf('--values <kind>', 'what the values are', VALUE_KINDS))
    .addOption(oneOf('--normalize <method>', 'how to correct for depth', NORMALIZATIONS))
    .option('--log', 'take log2(value + 1)')
    .option('--no-log', 'take no log')
    .option('--filter', 'drop genes that are barely expressed')
    .option('--no-filter', 'drop no genes')
    .option(
      '--top <n>',
      `fit the n most variable genes, or all (default: ${DEFAULT_TOP})`,
      topGenes,
    )
    .addOption(
      new Option('--genes <names>', 'fit these genes').argParser(nameList).conflicts('top'),
    )
    .option('--markers <names>', 'genes that are always fitted', nameList)
    .addOption(
      new Option('--as-is', 'no normalisation, transform or gene filter').conflicts([
        'normalize',
        'log',
        'filter',
        'values',
      ]),
    )
    .optionsGroup('Options:');
}

function toPreparation(dataset: Dataset, flags: ImportFlags): Preparation {
  const usual = flags.asIs
    ? asIsPreparation()
    : preparationFor(flags.values ?? dataset.valueKind, dataset.genes.length);
  return {
    valueKind: usual.valueKind,
    normalization: flags.normalize ?? usual.normalization,
    log: flags.log ?? usual.log,
    filter: flags.filter ?? usual.filter,
    selection: flags.genes ? { kind: 'list', genes: flags.genes } : (flags.top ?? usual.selection),
    markers: flags.markers ?? [],
  };
}

function withFlag({ message, choice }: Question): InputError {
  const name = (FLAGS as Record<string, string>)[choice.option] ?? choice.option;
  return new InputError(
    `${message} (See --${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}.)`,
  );
}

export interface LoadedDataset extends Imported {
  preparation: Preparation;
  notes: Note[];
}

/** Driftline's own data file says everything itself, so an option that it would ignore is refused. */
function loadDataFile(path: string, flags: ImportFlags): LoadedDataset {
  const { dataset, preparation } = fromDataFile(new TextDecoder().decode(readBytes(path)), path);
  const ignored = addImportOptions(new Command()).options.find(
    (option) =>
      option.attributeName() in flags &&
      (preparation || option.helpGroupHeading !== 'Preparation:'),
  );
  if (ignored)
    throw new InputError(`${ignored.long} cannot be used with ${path}, which settles that itself.`);
  return {
    name: basename(path, '.json'),
    format: 'Driftline data file',
    dataset,
    notes: [],
    preparation: preparation ?? toPreparation(dataset, flags),
  };
}

/** The design may still lack times: `requireCourse` asks for them. */
export async function loadDataset(paths: string[], flags: ImportFlags): Promise<LoadedDataset> {
  if (paths.length === 1 && /\.json$/i.test(paths[0])) return loadDataFile(paths[0], flags);
  const companions = [flags.samples, flags.tx2gene].flatMap((path) =>
    path && path !== NO_COLUMN ? path : [],
  );
  const { files, nameOf } = readSourceFiles([...paths, ...companions]);
  const wanted = flags.dataFile && nameOf(flags.dataFile);
  const session = new Session({
    ...flags,
    sampleSheet: flags.samples && nameOf(flags.samples),
    transcriptMap: flags.tx2gene && nameOf(flags.tx2gene),
    dataFile: files.find(({ name }) => name.endsWith(`/${wanted}`))?.name ?? wanted,
    timeColumn: flags.time,
    conditionColumn: flags.condition,
    replicateColumn: flags.replicate,
  });
  const imported = await importFiles(files, session).catch((error: unknown) => {
    throw error instanceof Question ? withFlag(error) : error;
  });
  return { ...imported, notes: session.notes, preparation: toPreparation(imported.dataset, flags) };
}

/** Refuses a design that cannot be fitted, naming the flags that would mend it. */
export function requireCourse(dataset: Dataset): void {
  const problem = designProblem(dataset);
  if (problem !== null)
    throw new InputError(`${problem} (See --times, --samples, --time and --exclude.)`);
}
