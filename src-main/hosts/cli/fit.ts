import { join } from 'node:path';
import { Command, Option } from 'commander';
import { InputError } from '../../../engine/errors.ts';
import { type Method, METHODS } from '../../../engine/model/methods.ts';
import { assessedResult } from '../../api/assessed.ts';
import type { FitProgress } from '../../api/index.ts';
import { Runner } from '../../api/runner.ts';
import { toCsv } from '../../export/csv.ts';
import { analysisTables } from '../../export/tables/checks.ts';
import { fitTables } from '../../export/tables/fit.ts';
import { makeFolder, writeText } from '../../files.ts';
import { toRecord } from '../../import/index.ts';
import { dataForModel, expressedNames, withMarkerIds } from '../../import/model-data.ts';
import { fitOnPool } from '../../jobs/fit.ts';
import { createPool, type Pool } from '../../jobs/index.ts';
import { compareOnPool } from '../../jobs/refits.ts';
import { DEFAULT_SEED, MAX_SEED } from '../../jobs/seed.ts';
import { check, type FitSettings } from '../../jobs/tasks/fit.ts';
import { isProjectPath } from '../../store/file.ts';
import { ProjectStore } from '../../store/index.ts';
import { analyse, showRefits, stateCount } from './fit-analyses.ts';
import {
  addCircuitOptions,
  type CircuitFlags,
  keepingMarkers,
  reportCircuit,
  withInputFlags,
  withToggleFlags,
} from './fit-circuit.ts';
import { reportFit, summarizeFit, type FitReport } from './fit-report.ts';
import {
  addImportOptions,
  loadDataset,
  requireCourse,
  type ImportFlags,
} from './import-options.ts';
import { readModelFile } from './model-file.ts';
import { inform, print, showStatus } from './output.ts';
import { numberList, wholeNumber } from './values.ts';

interface FitFlags extends ImportFlags, CircuitFlags {
  latent?: number | 'auto';
  check?: boolean;
  model?: string;
  method?: Method;
  predict?: number[];
  seed: number;
  json?: boolean;
  out?: string;
  project?: string;
}

interface Job {
  pool: Pool;
  settings: FitSettings;
  flags: FitFlags;
}

function showProgress(steps: FitProgress[]): void {
  const { iteration, objective } = steps[steps.length - 1];
  showStatus(`Iteration ${iteration}: ${objective.toFixed(3)}`);
}

/** Adds a run to the project, of the dataset that `choose` finds or adds. */
async function fitInProject(
  store: ProjectStore,
  choose: () => number,
  { pool, settings, flags }: Job,
): Promise<FitReport> {
  try {
    const runner = new Runner(pool, (_, event) => {
      if (event && 'steps' in event) showProgress(event.steps);
      const refits = event && 'kind' in event && runner.analyses.state(store, event).progress;
      if (refits) showRefits(refits);
    });
    const { run, finished } = await runner.start(store, choose(), settings);
    const fit = await finished;
    if (!fit) throw new Error('The fit was cancelled.');
    inform(`Saved as ${run.name} in ${store.path}.`);
    fit.result = await assessedResult(pool, store, run.id);
    const { runs } = store;
    const prepared = runs.prepared(run.id);
    return {
      ...reportFit(prepared, fit, flags.predict ?? []),
      ...(runs.hasPart(run.id, 'comparison') && { comparison: runs.part(run.id, 'comparison') }),
      ...(await reportCircuit(
        pool,
        prepared,
        { ...runs.settings(run.id), ...fit },
        { ...flags, save: (bootstrap) => runs.savePart(run.id, 'bootstrap', bootstrap) },
      )),
      ...(await analyse(pool, prepared, { ...runs.settings(run.id), ...fit }, flags)),
    };
  } finally {
    store.close();
  }
}

function fitProject(path: string, job: Job): Promise<FitReport> {
  const store = ProjectStore.open(path);
  function newestDataset(): number {
    const newest = store.datasets.list().at(-1);
    if (!newest) throw new InputError(`${path} has no dataset to fit.`);
    const { settings, flags } = job;
    settings.model = withInputFlags(settings.model, flags, store.datasets.prepared(newest.id));
    return newest.id;
  }
  return fitInProject(store, newestDataset, job);
}

async function fitFiles(paths: string[], job: Job): Promise<FitReport> {
  const { pool, settings, flags } = job;
  const loaded = await loadDataset(paths, flags);
  requireCourse(loaded.dataset);
  const record = toRecord(keepingMarkers(loaded, settings.model));
  const named = withMarkerIds(settings.model, expressedNames(record.prepared));
  settings.model = withInputFlags(named, flags, record.prepared);
  const { timeUnit } = record.dataset;
  const prepared = dataForModel({ ...record.prepared, timeUnit }, settings.model);
  const { course, steps } = prepared;
  // Before anything is printed or saved.
  check({ course, model: settings.model });
  const store = flags.project ? ProjectStore.openOrCreate(flags.project) : null;
  for (const note of [...record.dataset.notes, ...steps]) inform(note);
  if (store) return fitInProject(store, () => store.datasets.add(record).id, job);
  const comparison =
    settings.model.latent === 'auto'
      ? await compareOnPool(pool, { course, ...settings }, { onProgress: showRefits })
      : undefined;
  if (comparison) settings.model.latent = comparison.chosen;
  const fit = await fitOnPool(pool, { course, ...settings }, { onProgress: showProgress });
  return {
    ...reportFit(prepared, fit, flags.predict ?? []),
    comparison,
    ...(await reportCircuit(pool, prepared, { ...settings, ...fit }, flags)),
    ...(await analyse(pool, prepared, { ...settings, ...fit }, flags)),
  };
}

/** What goes with data files would be ignored with a project, so it is refused. */
function checkProjectArguments(project: string, paths: string[], command: Command): void {
  if (paths.length > 1)
    throw new InputError(`${project} is a project: give it without other files.`);
  const forFiles = addImportOptions(new Command().option('--project <file>')).options;
  const given = forFiles.find(
    (option) => command.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (given) {
    throw new InputError(
      `${given.long} goes with data files. A project is fitted as it was imported.`,
    );
  }
}

async function fit(paths: string[], flags: FitFlags, command: Command): Promise<void> {
  const project = paths.find(isProjectPath);
  if (project) checkProjectArguments(project, paths, command);
  const model = withToggleFlags(flags.model ? readModelFile(flags.model) : {}, flags);
  if (flags.latent) model.latent = flags.latent;
  if (flags.method) model.method = flags.method;
  const { out } = flags;
  if (out) makeFolder(out);

  const pool = createPool();
  pool.warm();
  const job = { pool, settings: { model, seed: flags.seed }, flags };
  const report = await (project ? fitProject(project, job) : fitFiles(paths, job));
  // The threads give their memory back before the output takes its own.
  await pool.close();

  for (const warning of report.warnings) inform(`Warning: ${warning}`);
  if (out) {
    for (const [name, table] of Object.entries({
      ...fitTables(report),
      ...analysisTables(report),
    })) {
      writeText(join(out, `${name}.csv`), toCsv(table));
    }
  }
  if (flags.predict && !flags.json && !out) inform('Add --json or --out to see the predictions.');
  print(flags.json ? JSON.stringify(report) : summarizeFit(report));
}

export function addFitCommand(program: Command): void {
  const command = program
    .command('fit')
    .description('fit a model to data files, or to the newest dataset of a project')
    .argument('<files...>', 'data files, or one project');
  addImportOptions(command)
    .option('--latent <n>', 'the number of states, or auto (default: 2)', stateCount)
    .option('--model <file>', 'a model file')
    .addOption(new Option('--method <name>', 'how to fit (default: exact)').choices(METHODS))
    .option('--predict <times>', 'also predict every fitted gene at these times', numberList)
    .option('--check', 'also refit with times held out, and look for outlying samples')
    .option('--seed <n>', 'the random seed', wholeNumber(0, MAX_SEED), DEFAULT_SEED)
    .option('--json', 'print the result as JSON')
    .option('--out <dir>', 'write the results as CSV tables')
    .option('--project <file>', 'add the dataset and the run to this project')
    .action(fit);
  addCircuitOptions(command);
}
