import { timeScales } from '../../engine/analysis/time-scales.ts';
import { alignedBand, alignedDrift, alignStates } from '../../engine/analysis/truth.ts';
import { InputError } from '../../engine/errors.ts';
import type { ModelSpec } from '../../engine/model/spec.ts';
import { statesOnPaths } from '../../engine/simulate/truth.ts';
import type { TruthComparison } from '../api/index.ts';
import type { DatasetTruth } from '../import/simulated/dataset.ts';
import type { FittedRun } from './fitted-run.ts';

/** For each of the run's series, the true path that its samples were drawn from. */
function truePaths({ snapshot }: FittedRun, truth: DatasetTruth): Float64Array[] {
  const origins = new Map(truth.samples.map((sample) => [sample.name, sample]));
  const { times, series } = snapshot.course;
  const paths: Float64Array[] = [];
  snapshot.samples.forEach(({ name }, sample) => {
    const origin = origins.get(name);
    const path = origin && (paths[series[sample]] ??= truth.paths[origin.series]);
    const kept = origin?.time === times[sample] && path === truth.paths[origin.series];
    if (!kept || snapshot.timeUnit !== truth.timeUnit) {
      throw new InputError(
        `The name, time or series of "${name}" was changed after it was simulated, so this fit cannot be set against the truth.`,
      );
    }
  });
  return paths;
}

export function compareWithTruth(
  run: FittedRun,
  model: ModelSpec,
  truth: DatasetTruth,
): TruthComparison {
  const { posterior } = run;
  const { A, discrete } = posterior.parameters;
  const { times, stateNames } = truth;
  const paths = truePaths(run, truth);
  const oneToOne = !!model.toggle;
  const rows = alignStates(posterior, statesOnPaths({ times, paths }, posterior.course), oneToOne);
  const hasRates = discrete?.converts ?? true;
  const aligned = hasRates ? alignedDrift(A, rows) : null;
  return {
    label: truth.label,
    alignment: oneToOne ? 'oneToOne' : 'mixed',
    states: rows.map((row, state) => ({
      name: stateNames[state],
      explained: row.explained,
      series: run.paths.map((fitted, series) => ({
        truth: { x: times, y: times.map((_, k) => paths[series][k * rows.length + state]) },
        fitted: { times: fitted.times, ...alignedBand(posterior, fitted.states, row) },
      })),
    })),
    drifts: [
      { name: 'Fitted', A: aligned, timeScales: hasRates ? timeScales(A) : [] },
      ...truth.drifts.map((drift) => ({ ...drift, timeScales: timeScales(drift.A) })),
    ],
    notes: truth.notes,
  };
}
