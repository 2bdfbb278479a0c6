import { InputError } from '../errors.ts';
import { congruence, product, scaled, sum } from '../linalg/dense.ts';
import { addScaled, store, symmetrise } from '../linalg/kernels.ts';
import type { DiscreteStep } from '../model/parameters.ts';
import { allocateMoments, type Moments, momentsAt } from './evidence.ts';
import type { Posterior } from './posterior.ts';

/**
 * The states of a discrete-time model at any times. It knows them only at the samples, and after the
 * last at every mean gap. In between they follow a straight line, with a random walk's uncertainty.
 */
export function discreteStatesAt(
  { course, timeline, smoothed, filtered, lagCovariance }: Posterior,
  step: DiscreteStep,
  { series, times, causal }: { series: number; times: Float64Array; causal: boolean },
): Moments {
  const n = Math.sqrt(step.F.length);
  const first = timeline.seriesStart[series];
  const known = timeline.times.subarray(first, timeline.seriesStart[series + 1]);

  function stateAt(time: number): Moments {
    const before = known.findLastIndex((at) => at <= time);
    if (before < 0) {
      throw new InputError(
        `A discrete-time model cannot predict before the first sample of series ` +
          `"${course.seriesNames[series]}", at ${known[0]}. Choose a later time, or another method.`,
      );
    }
    const k = first + before;
    const inside = before + 1 < known.length;
    const steps = (time - known[before]) / (inside ? known[before + 1] - known[before] : step.gap);
    if (inside && !causal) {
      const lag = lagCovariance.subarray((k + 1) * n * n, (k + 2) * n * n);
      return bridge([momentsAt(smoothed, k, n), momentsAt(smoothed, k + 1, n)], lag, step.Q, steps);
    }
    const from = forecast(momentsAt(filtered, k, n), step, Math.floor(steps));
    const lag = product(step.F, from.covariance, n);
    return bridge([from, forecast(from, step, 1)], lag, step.Q, steps % 1);
  }

  const out = allocateMoments(times.length, n);
  times.forEach((time, index) => {
    const { mean, covariance } = stateAt(time);
    store(out.mean, index, mean);
    store(out.covariance, index, covariance);
  });
  return out;
}

/** By doubling, so that a far time costs no more than a near one. */
function forecast({ mean, covariance }: Moments, { F, Q }: DiscreteStep, steps: number): Moments {
  const n = mean.length;
  for (let left = steps; left > 0 && left < Infinity; left = Math.floor(left / 2)) {
    if (left % 2) [mean, covariance] = [product(F, mean, n), sum(congruence(F, covariance, n), Q)];
    [F, Q] = [product(F, F, n), sum(congruence(F, Q, n), Q)];
  }
  return { mean, covariance };
}

/** The share w of the way along a Brownian bridge whose ends have the covariance `lag`. */
function bridge([from, to]: Moments[], lag: Float64Array, Q: Float64Array, w: number): Moments {
  const covariance = sum(scaled(from.covariance, (1 - w) ** 2), to.covariance, w * w);
  addScaled(covariance, sum(Q, lag, 2), w * (1 - w));
  symmetrise(covariance, from.mean.length);
  return { mean: sum(scaled(from.mean, 1 - w), to.mean, w), covariance };
}
