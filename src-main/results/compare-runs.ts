import { isDeepStrictEqual } from 'node:util';
import { criteriaOf } from '../../engine/analysis/check/choose-states.ts';
import type { Course } from '../../engine/model/course.ts';
import { labelOf, PARAMETER_NAMES } from '../../engine/model/spec.ts';
import type { ComparedRow, RunComparison } from '../api/index.ts';
import { plural } from '../../engine/words.ts';
import type { SavedRun } from '../export/saved-run.ts';
import { toFittedRun } from './fitted-run.ts';
import { listGenes } from './genes.ts';
import { runOverview } from './overview.ts';
import { describeSettings, INPUTS_LABEL } from './settings.ts';

type Pair<Item> = [Item, Item];

/** A difference in AIC below this is no reason to prefer either. */
const CLEAR_AIC = 2;

const both = <From, To>([one, other]: Pair<From>, map: (item: From) => To): Pair<To> => [
  map(one),
  map(other),
];

const fixed = (value: number, digits: number): string =>
  value
    .toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })
    .replace('-', '−');

function rowsOf(columns: Pair<Record<string, string>>): ComparedRow[] {
  const names = new Set(columns.flatMap((column) => Object.keys(column)));
  return [...names].map((name) => ({
    name,
    values: both(columns, (column) => column[name] ?? '–'),
  }));
}

/** How two sets of fitted values differ, or null when they do not. The order of the genes is no difference. */
function difference([one, other]: Pair<Course>): string | null {
  const rows = new Map(other.genes.map((id, row) => [id, row]));
  if (one.genes.length !== other.genes.length || one.genes.some((id) => !rows.has(id)))
    return 'genes';
  const samples = one.times.length;
  if (samples !== other.times.length) return 'samples';
  const valuesOf = ({ values }: Course, row = 0): Float64Array =>
    values.subarray(row * samples, (row + 1) * samples);
  const same = one.genes.every((id, row) =>
    valuesOf(one, row).every((value, s) => Object.is(value, valuesOf(other, rows.get(id))[s])),
  );
  return same ? null : 'values';
}

function settingsOf(runs: Pair<SavedRun>): ComparedRow[] {
  const rows = rowsOf(
    both(runs, (run) => ({
      Dataset: run.dataset.name + (run.summary.stale ? ', before it was changed' : ''),
      Samples: String(run.snapshot.samples.length),
      'Genes fitted': plural(run.result.rows.length, 'gene'),
      Preparation: run.snapshot.steps.join(' '),
      ...describeSettings(run, run.summary.latent),
    })),
  );
  // "Fixed" beside "Fixed" would hide that the values differ.
  for (const key of [...PARAMETER_NAMES, 'inputs'] as const) {
    const row = rows.find(({ name }) => name === (key === 'inputs' ? INPUTS_LABEL : labelOf(key)));
    const [one, other] = both(runs, ({ model }) =>
      key === 'inputs' ? model.inputs : model[key]?.value,
    );
    if (row && row.values[0] === row.values[1] && !isDeepStrictEqual(one, other))
      row.values[1] += ', with other values';
  }
  return rows;
}

function judge(runs: Pair<SavedRun>, aic: Pair<number>): string[] {
  const names = both(runs, ({ summary }) => summary.name);
  const lead = Math.abs(aic[0] - aic[1]);
  const [one, other] = both(runs, ({ heldOut }) => heldOut?.error);
  const sentences = [
    lead < CLEAR_AIC
      ? 'By AIC, which charges for each learned parameter, there is nothing to choose between them.'
      : `${names[aic[0] < aic[1] ? 0 : 1]} fits better by AIC, which charges for each learned parameter: by ${fixed(lead, 1)}.`,
    one !== undefined &&
      other !== undefined &&
      (Math.abs(one / other - 1) < 0.005
        ? 'They predict held-out times equally well.'
        : `${names[one < other ? 0 : 1]} predicts held-out times better, with ${fixed(100 * (1 - Math.min(one, other) / Math.max(one, other)), 1)}% less error.`),
    runs.some(({ model }) => PARAMETER_NAMES.some((key) => model[key]?.fixed)) &&
      'AIC takes fixed values as known: if they were learned from these data, it flatters that run.',
    ...runs.map(
      ({ result, summary }) =>
        !result.converged && `${summary.name} has not converged, so its scores may still improve.`,
    ),
  ];
  return sentences.filter((sentence) => typeof sentence === 'string');
}

export function compareRuns(saved: Pair<SavedRun>): RunComparison {
  const runs = both(saved, (run) => ({ ...run, fitted: toFittedRun(run.snapshot, run.result) }));
  const criteria = both(runs, ({ snapshot, model, result }) =>
    criteriaOf(snapshot.course, model, result),
  );
  const differs = difference(both(runs, ({ fitted }) => fitted.posterior.course));
  const scores = both([0, 1], (side) => {
    const { heldOut, result, fitted } = runs[side];
    const { logLikelihood, parameters, aic, bic } = criteria[side];
    return {
      'Log-likelihood': fixed(logLikelihood, 2),
      'Learned parameters': fixed(parameters, 0),
      AIC: fixed(aic, 1),
      BIC: fixed(bic, 1),
      'Held-out error': heldOut ? heldOut.error.toPrecision(4) : 'Not checked',
      Converged: `${result.converged ? 'Yes' : 'No'}, after ${plural(result.iterations, 'iteration')}`,
      'Time scales': runOverview(fitted)
        .findings.map(({ text }) => text)
        .join(' '),
    };
  });
  const inOther = new Set(runs[1].snapshot.expressed.genes);
  return {
    settings: settingsOf(runs),
    scores: rowsOf(scores),
    comparable: differs === null,
    sentences: differs
      ? [
          `These runs were fitted to different ${differs}, so their likelihoods, AIC, BIC and held-out errors cannot be compared. Their time scales and curves can.`,
        ]
      : judge(
          runs,
          both(criteria, ({ aic }) => aic),
        ),
    genes: listGenes(runs[0].fitted, { genes: [], geneLabels: null })
      .filter(({ id }) => inOther.has(id))
      .map(({ id, label }) => ({ id, label })),
  };
}
