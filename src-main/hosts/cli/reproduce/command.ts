import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { type StartName, STARTS } from '../../../../engine/experiments/designs.ts';
import { summarise } from '../../../../engine/experiments/summary.ts';
import { plural } from '../../../../engine/words.ts';
import { makeFolder, writeText } from '../../../files.ts';
import { createPool } from '../../../jobs/index.ts';
import { DEFAULT_SEED, MAX_SEED } from '../../../jobs/seed.ts';
import { toCsv } from '../../../export/csv.ts';
import { inform, print, showStatus } from '../output.ts';
import { wholeNumber } from '../values.ts';
import { drawBoxPlots } from './box-plots.ts';
import { runExperiments } from './run.ts';
import { describeStart, errorTable, medianTable, summaryTable } from './tables.ts';

interface ReproduceFlags {
  simulations: number;
  start?: StartName;
  seed: number;
  threads?: number;
  out: string;
}

/** A terminal gets a running count, and a log a line for each tenth. */
function showProgress(done: number, total: number): void {
  const line = `Fitted ${done} of ${total} simulated courses`;
  if (process.stderr.isTTY) showStatus(line);
  else if ((10 * done) % total < 10) inform(line);
}

async function reproduce({
  simulations,
  start,
  seed,
  threads,
  out,
}: ReproduceFlags): Promise<void> {
  makeFolder(out);
  const starts = start ? [start] : (Object.keys(STARTS) as StartName[]);
  const outcomes = await runExperiments(
    createPool(threads),
    { seed, simulations, starts },
    showProgress,
  );
  const boxes = summarise(outcomes);
  writeText(join(out, 'errors.csv'), toCsv(errorTable(outcomes)));
  writeText(join(out, 'summary.csv'), toCsv(summaryTable(boxes)));
  for (const [name, own] of Map.groupBy(boxes, (box) => box.start)) {
    writeText(join(out, `${name}.svg`), drawBoxPlots(own));
    print(
      `Median squared errors over ${plural(simulations, 'simulation')}, from ${describeStart(name)}:\n`,
    );
    for (const part of Map.groupBy(own, (box) => box.measure).values())
      print(`${medianTable(part)}\n`);
  }
  inform(`The tables and box plots are in ${out}.`);
}

export function addReproduceCommand(program: Command): void {
  program
    .command('reproduce')
    .description('run the paper’s two experiments, and write their tables and box plots')
    .option('--simulations <n>', 'courses for each design', wholeNumber(1, 1000), 100)
    .addOption(
      new Option('--start <name>', 'only this starting state').choices(Object.keys(STARTS)),
    )
    .option('--seed <n>', 'the random seed', wholeNumber(0, MAX_SEED), DEFAULT_SEED)
    .option('--threads <n>', 'worker threads (default: one for each core)', wholeNumber(1, 256))
    .option('--out <dir>', 'where to write', 'experiments')
    .action(reproduce);
}
