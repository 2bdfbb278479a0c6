import { curveBand } from '../../engine/analysis/curves/gene-curves.ts';
import type { Curves } from '../../engine/analysis/curves/mixture.ts';
import { Predictor, type Readout } from '../../engine/analysis/curves/predictor.ts';
import { geneBand } from '../../engine/inference/predict.ts';
import { selectGenes } from '../../engine/model/course.ts';
import type { Curve, GeneTrajectory } from '../api/index.ts';
import type { FittedRun } from './fitted-run.ts';

const predictors = new WeakMap<FittedRun, Predictor>();

function predictorOf(run: FittedRun): Predictor {
  const { posterior, result, paths } = run;
  const predictor =
    predictors.get(run) ??
    new Predictor(posterior, result.curves, {
      series: Int32Array.from(
        paths.flatMap(({ times }, series) => Array.from(times, () => series)),
      ),
      times: Float64Array.from(paths.flatMap(({ times }) => [...times])),
    });
  predictors.set(run, predictor);
  return predictor;
}

function bySeries({ paths }: FittedRun, curves: Curves): Curve[] {
  const band = curveBand(curves, 'curve');
  let end = 0;
  return paths.map(({ times }) => {
    end += times.length;
    const part = (values: Float64Array): Float64Array => values.slice(end - times.length, end);
    return { times, mean: part(band.mean), lower: part(band.lower), upper: part(band.upper) };
  });
}

/** What is drawn for one expressed gene, on the run's fine grid of times. */
export function drawnCurves(
  run: FittedRun,
  gene: number,
  readout: Readout,
): Pick<GeneTrajectory, 'curves' | 'shared'> {
  if (run.filtered) {
    // A gene's own departure is smoothed from both sides, so only its shared part can be filtered.
    const gene = { ...run.result.parameters, ...readout };
    const curves = run.paths.map(({ times, states }) => ({ times, ...geneBand(gene, states, 0) }));
    return { curves, shared: [] };
  }
  const predictor = predictorOf(run);
  const own = predictor.curves(selectGenes(run.snapshot.expressed, [gene]), readout);
  return {
    curves: bySeries(run, own),
    shared: run.result.curves ? bySeries(run, predictor.shared(readout)) : [],
  };
}
