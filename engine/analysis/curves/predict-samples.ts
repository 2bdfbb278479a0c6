import type { Posterior } from '../../inference/posterior.ts';
import { type Band, predictGenes } from '../../inference/predict.ts';
import { buffers } from '../../linalg/kernels.ts';
import type { Targets } from './frame.ts';
import { curveBand, type CurveModel } from './gene-curves.ts';
import { fittedCurves } from './predictor.ts';

/** For each target, every fitted gene with the 95% range of a new sample. */
export function predictSamples(
  posterior: Posterior,
  model: CurveModel | undefined,
  targets: Targets,
): Band[] {
  const { series, times } = targets;
  if (!model || times.length === 0)
    return Array.from(times, (time, t) => predictGenes(posterior, series[t], time));
  const bands = Array.from(times, () => {
    const [mean, lower, upper] = buffers(3, posterior.course.genes.length);
    return { mean, lower, upper };
  });
  for (const { rows, curves } of fittedCurves(posterior, model, targets)) {
    const chunk = curveBand(curves, 'sample');
    for (const part of ['mean', 'lower', 'upper'] as const) {
      bands.forEach((band, t) =>
        rows.forEach((gene, row) => (band[part][gene] = chunk[part][row * times.length + t])),
      );
    }
  }
  return bands;
}
