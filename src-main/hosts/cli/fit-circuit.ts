/** The part of `driftline fit` that is about the toggle switch, inputs and intervals. */
import { join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { VERDICT_LABELS } from '../../../engine/analysis/toggle/verdict.ts';
import { MAX_REPLICATES, MIN_REPLICATES } from '../../../engine/analysis/uncertainty/interval.ts';
import { WITHOUT_INTERVAL } from '../../../engine/analysis/uncertainty/durations.ts';
import { InputError } from '../../../engine/errors.ts';
import { fitPosterior } from '../../../engine/fit/fit-posterior.ts';
import type { FitResult } from '../../../engine/fit/result.ts';
import { markerSets } from '../../../engine/model/markers.ts';
import type { ModelSpec } from '../../../engine/model/spec.ts';
import type { Circuit, Interval, NamedTarget, RunIntervals, Uncertainty } from '../../api/index.ts';
import { toCsv } from '../../export/csv.ts';
import { circuitTables } from '../../export/tables/circuit.ts';
import { readBytes, writeText } from '../../files.ts';
import type { PreparedDataset } from '../../import/index.ts';
import { readInputTables } from '../../import/input-tables.ts';
import { numberRepeats } from '../../import/lists.ts';
import { groupsOf, withMarkerIds } from '../../import/model-data.ts';
import type { RecordInput } from '../../import/record.ts';
import { bootstrapOnPool } from '../../jobs/bootstrap.ts';
import type { Pool } from '../../jobs/index.ts';
import type { FitSettings } from '../../jobs/tasks/fit.ts';
import { runCircuit, runIntervals, runTargets } from '../../results/circuit.ts';
import type { Snapshot } from '../../store/prepared.ts';
import { showRefits } from './fit-analyses.ts';
import { inform } from './output.ts';
import { wholeNumber } from './values.ts';

const TARGETS_REPORTED = 100;

export interface CircuitFlags {
  toggle?: [string, string];
  sharedDecay?: boolean;
  joint?: boolean;
  inputs?: string[];
  conditionInputs?: boolean;
  bootstrap?: number;
  out?: string;
}

export interface CircuitReport {
  intervals?: RunIntervals;
  /** The names of B's columns. */
  inputs?: readonly string[];
  toggle?: Circuit & { targets: NamedTarget[] };
}

function markerPair(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (names.length === 2 && !names.includes('')) return names;
  throw new InvalidArgumentError(
    'Give two genes, such as lacI,tetR, or two sets, such as a+b,c+d.',
  );
}

export const addCircuitOptions = (command: Command): Command =>
  command
    .option('--toggle <gene1,gene2>', 'the toggle-switch model on these markers', markerPair)
    .option('--shared-decay', 'with --toggle: one decay rate for both sides')
    .option('--joint', 'with --toggle: let every gene inform the states')
    .option(
      '--inputs <file>',
      'a table of treatments over time; repeat it for several',
      (file, files: string[] = []) => [...files, file],
    )
    .option('--condition-inputs', 'give each condition a resting level of its own')
    .option(
      '--bootstrap <n>',
      'take the intervals from this many refits of simulated data',
      wholeNumber(MIN_REPLICATES, MAX_REPLICATES),
    );

/** The model with what the flags add to it, once the data are there to read the inputs against. */
export function withInputFlags(
  model: ModelSpec,
  { inputs, conditionInputs }: CircuitFlags,
  data: PreparedDataset,
): ModelSpec {
  if (!inputs && !conditionInputs) return model;
  const files = inputs?.map((name) => ({ name, text: new TextDecoder().decode(readBytes(name)) }));
  const table = files && readInputTables(files, groupsOf(data));
  return {
    ...model,
    inputs: { ...model.inputs, ...table, ...(conditionInputs && { fromCondition: true }) },
  };
}

export function withToggleFlags(model: ModelSpec, flags: CircuitFlags): ModelSpec {
  const { sharedDecay, joint } = flags;
  const markers = flags.toggle ?? model.toggle?.markers;
  if (markers) {
    const options = { ...(sharedDecay && { sharedDecay }), ...(joint && { joint }) };
    return { ...model, toggle: { ...model.toggle, markers, ...options } };
  }
  if (!sharedDecay && !joint) return model;
  throw new InputError(`${joint ? '--joint' : '--shared-decay'} goes with --toggle.`);
}

/** Keeps a model's markers from the expression filter. */
export function keepingMarkers(input: RecordInput, model: ModelSpec): RecordInput {
  const { dataset, preparation } = input;
  const names = { genes: numberRepeats(dataset.genes), labels: dataset.geneLabels };
  const { toggle } = withMarkerIds(model, names);
  if (!toggle) return input;
  const markers = [...new Set([...preparation.markers, ...markerSets(toggle).flat()])];
  return { ...input, preparation: { ...preparation, markers } };
}

/** Runs the bootstrap if it is wanted and hands it to `save`, and writes the targets under `--out`. */
export async function reportCircuit(
  pool: Pool,
  snapshot: Snapshot,
  { model, seed, result }: FitSettings & { result: FitResult },
  flags: CircuitFlags & { save?: (bootstrap: Uncertainty) => void },
): Promise<CircuitReport> {
  const { course } = snapshot;
  let bootstrap: Uncertainty | undefined;
  if (flags.bootstrap) {
    const input = { course, model, seed, result };
    try {
      bootstrap = await bootstrapOnPool(pool, input, { onProgress: showRefits }, flags.bootstrap);
      flags.save?.(bootstrap);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      inform(`Warning: ${error.message} The intervals are the quick ones.`);
    }
  }
  const run = { snapshot, model, result, bootstrap, posterior: fitPosterior(course, result) };
  const report: CircuitReport = { intervals: runIntervals(run), inputs: course.inputs?.names };
  const circuit = model.toggle && runCircuit(run);
  const targets = circuit && runTargets(run, circuit);
  if (circuit && targets)
    report.toggle = { ...circuit, targets: targets.slice(0, TARGETS_REPORTED) };
  if (!flags.out) return report;
  for (const [name, table] of Object.entries(circuitTables(report, result, targets))) {
    writeText(join(flags.out, `${name}.csv`), toCsv(table));
  }
  return report;
}

function inWords({ estimate, lower, upper, status }: Interval): string {
  if (status !== 'estimated') return WITHOUT_INTERVAL[status];
  const [value, from, to] = [estimate, lower, upper].map((x) => Number(x?.toPrecision(3)));
  return `${value} (${from} to ${to})`;
}

/** Lines for a person. */
export function summarizeCircuit({ toggle, intervals }: CircuitReport): string[] {
  if (!toggle) return intervals?.timeScales[0].rate.status === 'unavailable' ? intervals.notes : [];
  const { verdict, sentence, advice, sides, a12, a21, loopGain, loopGainText, cautions } = toggle;
  const [one, other] = sides.map(({ name }) => name);
  return [
    '',
    `${VERDICT_LABELS[verdict]}: ${sentence}`,
    ...(advice ? [advice] : []),
    `With 95% intervals from the ${toggle.intervals}:`,
    `  Effect of ${one} on ${other} (A21): ${inWords(a21)}`,
    `  Effect of ${other} on ${one} (A12): ${inWords(a12)}`,
    ...sides.map(
      ({ name, rate, halfLife }) =>
        `  ${rate.estimate > 0 ? 'Doubling time' : 'Half-life'} of ${name}: ${halfLife.text}`,
    ),
    `  Loop gain: ${inWords(loopGain)}`,
    loopGainText,
    ...cautions,
  ];
}
