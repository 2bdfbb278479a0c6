import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../../engine/errors.ts';
import type { RunSummary } from '../../api/index.ts';
import { readRun, readSource } from '../../export/saved-run.ts';
import { makeFolder, writeWhole } from '../../files.ts';
import { listNames, plural } from '../../../engine/words.ts';
import { createPool } from '../../jobs/index.ts';
import { checkHeldOut } from '../../jobs/refits.ts';
import { ProjectStore } from '../../store/index.ts';
import { showRefits } from './fit-analyses.ts';
import { nameList } from './import-options.ts';
import { inform, print } from './output.ts';

interface ExportFlags {
  out: string;
  run?: string;
  genes?: string[];
  logTime?: boolean;
  check?: boolean;
}

/** By name, or else by number. Without either, the newest that is done. */
function chooseRun(runs: RunSummary[], path: string, wanted?: string): RunSummary {
  if (wanted === undefined) {
    const newest = runs.findLast(({ status }) => status === 'done');
    if (!newest) throw new InputError(`${path} has no finished run to export.`);
    return newest;
  }
  const named = runs.filter(({ name }) => name === wanted);
  const [found] = named.length > 0 ? named : runs.filter(({ id }) => String(id) === wanted);
  const choices = listNames(
    (named.length > 0 ? named : runs).map(({ id, name }) => `${id} (${name})`),
    20,
  );
  if (named.length > 1)
    throw new InputError(`Several runs are called ${wanted}. Give the number of one: ${choices}.`);
  if (!found)
    throw new InputError(`${path} has no run "${wanted}". Its runs: ${choices || 'none'}.`);
  return found;
}

async function runExport(
  path: string,
  { out, genes, logTime, ...flags }: ExportFlags,
): Promise<void> {
  const store = ProjectStore.open(path);
  let run, source;
  try {
    const { id } = chooseRun(store.runs.list(), path, flags.run);
    [run, source] = [readRun(store, id), readSource(store, id)];
  } finally {
    store.close();
  }
  const { summary, snapshot, model, seed } = run;
  if (summary.stale)
    inform(
      `The dataset has been changed since ${summary.name}. Its data are exported as they were fitted.`,
    );
  makeFolder(out);
  const pool = createPool();
  if (flags.check) {
    const refit = { course: snapshot.course, model, seed };
    run.heldOut ??= await checkHeldOut(pool, refit, { onProgress: showRefits });
  }
  const files = Object.entries(
    await pool.run('runFolder', { run, source, options: { genes, logTime } }),
  );
  for (const [name, content] of files) {
    makeFolder(dirname(join(out, name)));
    writeWhole(join(out, name), content);
  }
  print(
    `Wrote ${plural(files.length, 'file')} of ${summary.name}. Open ${join(out, 'report.html')}.`,
  );
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description("write a run's report, tables and figures, and the files that repeat it")
    .argument('<project>', 'a project file')
    .requiredOption('--out <dir>', 'the folder to write in')
    .option('--run <name>', "a run's name or number (default: the newest that has finished)")
    .option('--genes <names>', 'the genes to draw (default: the six best explained)', nameList)
    .option('--log-time', 'draw time on a log-like axis')
    .option('--check', 'also refit with times held out, unless the run has been checked')
    .action(runExport);
}
