/** A new model from an earlier run. */
import { InputError } from '../../engine/errors.ts';
import { reportParameters } from '../../engine/model/parameters.ts';
import {
  DEFAULT_STATES,
  PARAMETER_NAMES,
  type ModelSpec,
  type ParameterName,
} from '../../engine/model/spec.ts';
import { convert } from '../../engine/samples/time.ts';
import type { Reuse, ReusedModel } from '../api/index.ts';
import { plural } from '../../engine/words.ts';
import type { ProjectStore, Snapshot } from '../store/index.ts';

type Nested<Cell> = Cell[] | Cell[][];

const OF_GENES: readonly ParameterName[] = ['H', 'd', 'R'];
const RATES: readonly ParameterName[] = ['A', 'Qc', 'B'];
/** The toggle-switch model finds the others from its markers. */
const TOGGLE_STARTS: readonly ParameterName[] = ['A', 'mu0', 'P0'];

function keepGenes<Cell>(name: ParameterName, cells: Nested<Cell>, rows: number[]): Nested<Cell> {
  if (!OF_GENES.includes(name)) return cells;
  return rows.map((row) => {
    const cell = cells[row];
    return name === 'R' && Array.isArray(cell) ? rows.map((column) => cell[column]) : cell;
  }) as Nested<Cell>;
}

/** How many of the run's time units make one of the target's. */
function unitRatio({ timeUnit: from }: Snapshot, { timeUnit: to }: Snapshot): number {
  const ratio = from === to ? 1 : from && to && convert(1, to, from);
  if (ratio) return ratio;
  throw new InputError(
    'Only one of the two datasets has a time unit, so the rates cannot be carried over. Give the other its unit.',
  );
}

function withParameters(
  store: ProjectStore,
  runId: number,
  target: Snapshot,
  hold: boolean,
): Omit<ReusedModel, 'seed'> {
  const { name, status, latent } = store.runs.summary(runId);
  if (status !== 'done') throw new InputError(`${name} has no parameters: it is ${status}.`);
  const { model: before } = store.runs.settings(runId);
  const source = store.runs.prepared(runId);
  const { parameters, rows } = store.runs.result(runId);
  const values = reportParameters(parameters);
  if (!values.A)
    throw new InputError(`${name} is a discrete-time fit that has no Interactions (A).`);
  if (source.scale.label !== target.scale.label) {
    throw new InputError(
      `${name} was fitted to “${source.scale.label}”, and this dataset has “${target.scale.label}”. Prepare both in the same way.`,
    );
  }
  const ratio = unitRatio(source, target);
  const present = new Set(target.expressed.genes);
  const kept = [...rows.keys()].filter((k) => present.has(source.course.genes[rows[k]]));
  const genes = kept.map((k) => source.course.genes[rows[k]]);
  if (genes.length === 0) {
    throw new InputError(
      `None of the genes of ${name} (such as ${source.course.genes[0]}) is in this dataset, whose ids look like ${target.expressed.genes[0]}.`,
    );
  }

  const { geneCurves, inputs, method, toggle } = before;
  // A run that only smoothed is started from with everything free, or nothing would be learned.
  const learnedAny = PARAMETER_NAMES.some((key) => values[key] && before[key]?.fixed !== true);
  const pinned = !hold && !!toggle;
  const model: ModelSpec & { latent: number } = hold
    ? { latent, geneCurves, inputs, ...(method === 'discrete' && { method }) }
    : { ...before, latent };
  if (!pinned) model.genes = genes;
  if (inputs?.changes) {
    const changes = inputs.changes.map((change) => ({
      ...change,
      time: change.time && change.time / ratio,
    }));
    model.inputs = { ...inputs, changes };
  }
  for (const key of pinned ? TOGGLE_STARTS : PARAMETER_NAMES) {
    const fitted = values[key];
    if (!fitted) continue;
    const value = RATES.includes(key)
      ? (fitted as number[][]).map((row) => row.map((rate) => rate * ratio))
      : keepGenes(key, fitted, kept);
    const fixed = learnedAny ? before[key]?.fixed : undefined;
    const mask = Array.isArray(fixed)
      ? keepGenes(
          key,
          fixed,
          kept.map((k) => rows[k]),
        )
      : fixed;
    const full = key === 'R' && Array.isArray(value[0]) && { structure: 'full' as const };
    model[key] = hold ? { value, fixed: true, ...full } : { ...before[key], value, fixed: mask };
  }

  const lost = rows.length - genes.length;
  const origin = [
    hold
      ? `Every parameter was fixed at its value in ${name}, so that fitting only smooths these data.`
      : `Learning starts from the parameters of ${name}.`,
    !pinned &&
      `The genes are ${lost > 0 ? 'its own' : `its ${plural(genes.length, 'gene')}`}, matched by id.`,
    lost > 0 &&
      `Of its ${plural(rows.length, 'gene')}, ${lost} ${lost === 1 ? 'is' : 'are'} left out: absent here, or filtered out.`,
    ratio !== 1 && `Rates were converted from per ${source.timeUnit} to per ${target.timeUnit}.`,
    inputs && 'The inputs are that run’s: check that they describe these samples.',
  ];
  return { model, genes, origin: origin.filter((sentence) => typeof sentence === 'string') };
}

export function reuseRun(
  store: ProjectStore,
  runId: number,
  datasetId: number,
  how: Reuse,
): ReusedModel {
  const { model, seed } = store.runs.settings(runId);
  const target = store.datasets.prepared(datasetId);
  if (how !== 'settings') return { ...withParameters(store, runId, target, how === 'hold'), seed };
  const { name, latent } = store.runs.summary(runId);
  const genes = [...store.runs.prepared(runId).course.genes];
  // Values given gene by gene mean nothing for another selection of genes.
  const tied =
    !model.toggle &&
    OF_GENES.some((key) => model[key]?.value) &&
    genes.join('\n') !== target.course.genes.join('\n');
  return {
    model: { ...model, latent: latent || DEFAULT_STATES, ...(tied && { genes }) },
    seed,
    genes,
    origin: [
      `The settings started as a copy of those of ${name}.`,
      ...(tied || model.genes ? ['So did the genes to fit.'] : []),
    ],
  };
}
