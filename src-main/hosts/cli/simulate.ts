import type { Command } from 'commander';
import type { Course } from '../../../engine/model/course.ts';
import { toPlainParameters } from '../../../engine/model/parameters.ts';
import {
  simulateToggleSwitch,
  type ToggleSimulationOptions,
} from '../../../engine/simulate/toggle-switch.ts';
import { writeText } from '../../files.ts';
import { DEFAULT_SEED, MAX_SEED } from '../../jobs/seed.ts';
import { toCsv, type Table } from './csv.ts';
import { print } from './output.ts';
import { numberList, positiveNumber, wholeNumber } from './values.ts';

interface SimulateFlags extends ToggleSimulationOptions {
  out?: string;
  truth?: string;
}

function courseTable({ genes, values, times, series, seriesNames }: Course): Table {
  const rows = Array.from(times, (time, sample) => [
    seriesNames[series[sample]],
    time,
    ...genes.map((_, gene) => values[gene * times.length + sample]),
  ]);
  return [['series', 'time', ...genes], ...rows];
}

function simulate({ out, truth, ...options }: SimulateFlags): void {
  const { course, parameters } = simulateToggleSwitch(options);
  if (truth) {
    const entries = Object.entries(toPlainParameters(parameters));
    const fixed = Object.fromEntries(
      entries.map(([name, value]) => [name, { value, fixed: true }]),
    );
    const model = { latent: parameters.mu0.length, regularize: false, geneCurves: false, ...fixed };
    writeText(truth, `${JSON.stringify(model)}\n`);
  }
  const csv = toCsv(courseTable(course));
  if (out) writeText(out, csv);
  else print(csv.trimEnd());
}

export function addSimulateCommand(program: Command): void {
  program
    .command('simulate')
    .description('simulate the linearised toggle switch, as a course table with times in minutes')
    .option('--times <list>', 'the times (default: 17 over eight hours)', numberList)
    .option(
      '--genes <n>',
      'genes that read out the two states (default: 10)',
      wholeNumber(1, 100_000),
    )
    .option('--series <n>', 'independent trajectories (default: 1)', wholeNumber(1, 100_000))
    .option('--replicates <n>', 'samples at each time (default: 1)', wholeNumber(1, 1000))
    .option('--speed <factor>', 'multiplies the interactions, A (default: 1)', positiveNumber)
    .option('--seed <n>', 'the random seed', wholeNumber(0, MAX_SEED), DEFAULT_SEED)
    .option('--out <file>', 'write the table here, not to standard output')
    .option('--truth <file>', 'write the true parameters here, as a model file')
    .action(simulate);
}
