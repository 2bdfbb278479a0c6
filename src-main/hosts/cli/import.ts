import type { Command } from 'commander';
import { toDataFile } from '../../import/data-file.ts';
import type { Dataset, ValueKind } from '../../import/dataset.ts';
import { distinct } from '../../import/lists.ts';
import { prepareValues } from '../../import/prepare.ts';
import { toRecord } from '../../import/record.ts';
import { listNames, plural } from '../../../engine/words.ts';
import { ProjectStore } from '../../store/index.ts';
import {
  addImportOptions,
  loadDataset,
  requireCourse,
  type ImportFlags,
  type LoadedDataset,
} from './import-options.ts';
import { inform, print } from './output.ts';

const KINDS: Record<ValueKind, string> = {
  counts: 'read counts',
  abundance: 'linear abundances, such as TPM',
  logged: 'on a log scale already',
  other: 'measurements to fit as they stand',
};

function describeDesign({ samples, timeUnit }: Dataset): string[] {
  const included = samples.filter((sample) => sample.included);
  const times = distinct(included.flatMap(({ time }) => time ?? [])).sort((a, b) => a - b);
  const line = (label: string, values: string[]): string[] =>
    values.length > 0 ? [`${label}: ${listNames(values, 24)}`] : [];
  return [
    ...line(timeUnit ? `Times (${timeUnit})` : 'Times', times.map(String)),
    ...line('Conditions', distinct(included.flatMap(({ condition }) => condition ?? []))),
    ...line('Replicates', distinct(included.flatMap(({ replicate }) => replicate ?? []))),
  ];
}

function summarize({ format, dataset, preparation }: LoadedDataset): string {
  return [
    `${format}: ${plural(dataset.genes.length, 'gene')} in ${plural(dataset.samples.length, 'sample')}.`,
    ...describeDesign(dataset),
    `Values: ${KINDS[preparation.valueKind]}.`,
    ...prepareValues(dataset, preparation).steps,
  ].join('\n');
}

async function runImport(
  paths: string[],
  flags: ImportFlags & { json?: boolean; project?: string },
): Promise<void> {
  const loaded = await loadDataset(paths, flags);
  for (const { level, text } of loaded.notes) {
    if (level !== 'info' || !flags.json) inform(level === 'check' ? `Check: ${text}` : text);
  }
  const output = flags.json
    ? toDataFile({ dataset: loaded.dataset, format: loaded.format })
    : summarize(loaded);
  if (flags.project) {
    requireCourse(loaded.dataset);
    const record = toRecord(loaded);
    const store = ProjectStore.openOrCreate(flags.project);
    try {
      store.datasets.add(record);
    } finally {
      store.close();
    }
    inform(`Saved in ${flags.project}.`);
  }
  print(output);
}

export function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .description('read expression data, and say what was found')
    .argument('<files...>', 'tables, workbooks, per-sample files or folders');
  addImportOptions(command)
    .option('--json', 'print the values as read, with the design')
    .option('--project <file>', 'add the dataset to this project, which is made if need be')
    .action(runImport);
}
