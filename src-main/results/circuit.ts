import { type Circuit, describeCircuit } from '../../engine/analysis/toggle/circuit.ts';
import { rankTargets } from '../../engine/analysis/toggle/targets.ts';
import { curvatureIntervals } from '../../engine/analysis/uncertainty/curvature.ts';
import { clockOf, timeScaleIntervals } from '../../engine/analysis/uncertainty/durations.ts';
import type { Uncertainty } from '../../engine/analysis/uncertainty/interval.ts';
import { InputError } from '../../engine/errors.ts';
import type { FitResult } from '../../engine/fit/result.ts';
import type { Posterior } from '../../engine/inference/posterior.ts';
import type { ModelSpec } from '../../engine/model/spec.ts';
import type { NamedTarget, Portrait, RunIntervals } from '../api/index.ts';
import type { Snapshot } from '../store/prepared.ts';
import type { FittedRun } from './fitted-run.ts';

/** A finished run, with the bootstrap if it has one. */
export interface AssessedRun {
  snapshot: Snapshot;
  model: ModelSpec;
  result: FitResult;
  posterior: Posterior;
  bootstrap?: Uncertainty;
}

/** A run that was saved without quick intervals gets them now. */
const quickOf = ({ snapshot, model, result }: AssessedRun): Uncertainty =>
  result.uncertainty ?? curvatureIntervals(snapshot.course, model, result);

export function runIntervals(run: AssessedRun): RunIntervals {
  const shown = run.bootstrap ?? quickOf(run);
  const clock = clockOf(run.posterior.timeline, run.snapshot.timeUnit);
  const { method, replicates, parameters, notes } = shown;
  return { method, replicates, parameters, notes, timeScales: timeScaleIntervals(shown, clock) };
}

export function runCircuit(run: AssessedRun): Circuit {
  const { snapshot, model, result, posterior, bootstrap } = run;
  if (!model.toggle) throw new InputError('This run is not of the toggle-switch model.');
  return describeCircuit({
    course: snapshot.course,
    toggle: model.toggle,
    result,
    intervals: [quickOf(run), ...(bootstrap ? [bootstrap] : [])],
    clock: clockOf(posterior.timeline, snapshot.timeUnit),
    labelOf: (id) => snapshot.geneLabels?.[snapshot.expressed.genes.indexOf(id)] || id,
  });
}

/** Every expressed gene that could be ranked, clearest first. */
export function runTargets(
  { snapshot, posterior }: AssessedRun,
  { sides }: Circuit,
): NamedTarget[] {
  const { expressed, geneLabels } = snapshot;
  const labels = new Map(geneLabels?.map((label, gene) => [expressed.genes[gene], label]));
  const markers = sides.flatMap((side) => side.markers);
  return rankTargets(posterior, expressed, markers).map((target) => ({
    ...target,
    label: labels.get(target.gene) || null,
  }));
}

export function runPortrait({ posterior, paths }: FittedRun, { sides }: Circuit): Portrait {
  const { course, parameters } = posterior;
  const [restX, restY] = sides.map(({ markers }) => parameters.d[course.genes.indexOf(markers[0])]);
  return {
    A: [...parameters.A],
    rest: [restX, restY],
    driven: !!parameters.B,
    paths: paths.map(({ times, states: { mean } }) => ({
      x: times.map((_, k) => restX + mean[2 * k]),
      y: times.map((_, k) => restY + mean[2 * k + 1]),
    })),
  };
}
