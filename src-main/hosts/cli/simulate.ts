import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../../engine/errors.ts';
import type { Course } from '../../../engine/model/course.ts';
import { toPlainParameters } from '../../../engine/model/parameters.ts';
import { PAPER_RATES, type TogglePoint } from '../../../engine/model/toggle-switch.ts';
import {
  simulateToggleSwitch,
  type ToggleSimulationOptions,
} from '../../../engine/simulate/toggle-switch.ts';
import { writeText } from '../../files.ts';
import { EXAMPLES } from '../../import/examples.ts';
import { DEFAULT_SEED, MAX_SEED } from '../../jobs/seed.ts';
import type { Table } from '../../../engine/table.ts';
import { toCsv } from '../../export/csv.ts';
import { writeExample } from './example-files.ts';
import { print } from './output.ts';
import { numberList, positiveNumber, wholeNumber } from './values.ts';

interface SimulateFlags extends Omit<ToggleSimulationOptions, 'circuit' | 'counts' | 'start'> {
  circuit?: boolean;
  volume?: number;
  mrnaLifetime?: number;
  start?: TogglePoint[];
  counts?: boolean;
  dispersion?: number;
  out?: string;
  truth?: string;
  example?: string;
}

function courseTable({ genes, values, times, series, seriesNames }: Course): Table {
  const rows = Array.from(times, (time, sample) => [
    seriesNames[series[sample]],
    time,
    ...genes.map((_, gene) => values[gene * times.length + sample]),
  ]);
  return [['series', 'time', ...genes], ...rows];
}

function addStart(text: string, earlier: TogglePoint[] = []): TogglePoint[] {
  const [r1, r2, ...rest] = numberList(text);
  if (r2 === undefined || rest.length > 0) {
    throw new InvalidArgumentError('Give one number for each repressor, such as 60,5.');
  }
  return [...earlier, [r1, r2]];
}

function optionsOf(flags: SimulateFlags): ToggleSimulationOptions {
  const { circuit, volume, mrnaLifetime, start, counts, dispersion, ...shared } = flags;
  if (!circuit && (volume || mrnaLifetime || (start && start.length > 1))) {
    throw new InputError('--volume, --mrna-lifetime and more than one --start need --circuit.');
  }
  if (!counts && dispersion) throw new InputError('--dispersion needs --counts.');
  return {
    ...shared,
    ...(circuit ? { circuit: { volume, starts: start } } : { start: start?.[0] }),
    ...(mrnaLifetime && { rates: { ...PAPER_RATES, mrnaDecay: 1 / mrnaLifetime } }),
    ...(counts && { counts: { dispersion } }),
  };
}

function simulate({ out, truth, example, ...flags }: SimulateFlags, command: Command): void {
  if (example) {
    const given = (name: string): boolean => command.getOptionValueSource(name) === 'cli';
    if (['truth', ...Object.keys(flags)].some(given)) {
      throw new InputError('An example is fixed, so --example takes no option but --out.');
    }
    return writeExample(example, out ?? '.').forEach((path) => print(path));
  }
  const { course, parameters } = simulateToggleSwitch(optionsOf(flags));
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
    .description('simulate the toggle switch, as a course table with times in minutes')
    .option('--times <list>', 'the times (default: 17 over eight hours)', numberList)
    .option(
      '--genes <n>',
      'genes that read out the two states (default: 10)',
      wholeNumber(1, 100_000),
    )
    .option('--series <n>', 'independent trajectories (default: 1)', wholeNumber(1, 100_000))
    .option('--replicates <n>', 'samples at each time (default: 1)', wholeNumber(1, 1000))
    .option('--speed <factor>', 'multiplies the interactions, A (default: 1)', positiveNumber)
    .addOption(
      new Option('--circuit', 'simulate every reaction, not the linearisation').conflicts([
        'speed',
        'truth',
      ]),
    )
    .option('--volume <size>', 'molecules per nM in the circuit (default: 1)', positiveNumber)
    .option('--mrna-lifetime <minutes>', 'in the circuit (default: 5)', positiveNumber)
    .option('--start <r1,r2>', 'where a series starts; with --circuit, repeat for each', addStart)
    .option('--markers', 'the first two genes are the repressors’ own')
    .option('--noise <sd>', 'of Gaussian values (default: 1)', positiveNumber)
    .addOption(
      new Option('--counts', 'negative-binomial counts, not Gaussian values').conflicts([
        'noise',
        'truth',
      ]),
    )
    .option('--dispersion <value>', 'of the counts (default: 0.05)', positiveNumber)
    .option('--seed <n>', 'the random seed', wholeNumber(0, MAX_SEED), DEFAULT_SEED)
    .option('--out <file>', 'write the table here, not to standard output')
    .option('--truth <file>', 'write the true parameters here, as a model file')
    .addOption(
      new Option(
        '--example <name>',
        'write an example’s count table and sample sheet into the folder --out',
      ).choices(EXAMPLES.map(({ id }) => id)),
    )
    .action(simulate);
}
