import type { Posterior } from '../../inference/posterior.ts';
import { choleskyInPlace, solveCholesky } from '../../linalg/cholesky.ts';
import { addFrom, addOuter, addScaled, buffers, dot, load } from '../../linalg/kernels.ts';
import { fittedReadout, type Readout } from '../curves/predictor.ts';

/** A gene as H x + d. */
export interface SharedPart extends Readout {
  /** 1 − (squares about the shared part) / (squares about the mean), and no less than zero. */
  readonly explained: number;
}

/**
 * The shared part of a gene with these values at the posterior's samples. A fitted gene, given by its
 * `row` of H, keeps its own parameters. Any other (−1) is regressed on the states; NaN if it has too
 * few values for that.
 */
export function sharedPart(posterior: Posterior, values: Float64Array, row: number): SharedPart {
  const { parameters, timeline, smoothed } = posterior;
  const readout = row >= 0 ? fittedReadout(parameters, [row]) : regress(posterior, values);
  const x = new Float64Array(readout.H.length);
  let [count, mean, total, residual] = [0, 0, 0, 0];
  for (let sample = 0; sample < values.length; sample++) {
    const value = values[sample];
    if (Number.isNaN(value)) continue;
    load(x, smoothed.mean, timeline.pointOf[sample]);
    residual += (value - readout.d[0] - dot(readout.H, x)) ** 2;
    const step = value - mean;
    mean += step / ++count;
    total += step * (value - mean);
  }
  return { ...readout, explained: total > 0 ? Math.max(0, 1 - residual / total) : 0 };
}

/** Least squares in expectation over the states, as the fit itself updates H, d and R. */
function regress({ parameters, timeline, smoothed }: Posterior, values: Float64Array): Readout {
  const n = parameters.mu0.length;
  const [x, centre, pull] = buffers(3, n);
  const spread = new Float64Array(n * n);
  let [count, mean, squares] = [0, 0, 0];
  for (let sample = 0; sample < values.length; sample++) {
    if (Number.isNaN(values[sample])) continue;
    const k = timeline.pointOf[sample];
    load(x, smoothed.mean, k);
    addScaled(x, centre, -1);
    const step = values[sample] - mean;
    const weight = count / ++count;
    mean += step / count;
    addScaled(centre, x, 1 / count);
    squares += weight * step * step;
    addScaled(pull, x, weight * step);
    addOuter(spread, x, x, weight);
    addFrom(spread, smoothed.covariance, k);
  }
  const H = pull.slice();
  choleskyInPlace(spread, n);
  solveCholesky(spread, H, n);
  if (count <= n + 1) H.fill(NaN);
  return {
    H,
    d: Float64Array.of(mean - dot(H, centre)),
    R: Float64Array.of(Math.max(squares - dot(H, pull), 0) / (count - n - 1)),
  };
}
