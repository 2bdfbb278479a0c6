import { smooth, type Posterior } from '../../engine/inference/posterior.ts';
import { band95 } from '../../engine/inference/predict.ts';
import { choleskyInPlace, solveCholesky } from '../../engine/linalg/cholesky.ts';
import type { StateTrajectory } from '../api/index.ts';
import type { FittedRun } from './fitted-run.ts';

/** Every `stride`th value from `offset` on. */
const strided = (data: Float64Array, offset: number, stride: number): Float64Array =>
  Float64Array.from({ length: data.length / stride }, (_, k) => data[k * stride + offset]);

/**
 * samples × n: the generalised least-squares states of each sample alone, (HᵀR⁻¹H)⁻¹HᵀR⁻¹(z − d).
 * NaN where its genes do not determine them.
 */
function statesOfSamples({ course, parameters }: Posterior): Float64Array {
  const n = parameters.mu0.length;
  const apart = {
    ...course,
    series: course.series.map((_, sample) => sample),
    seriesNames: Array.from(course.series, (series) => course.seriesNames[series]),
    inputs: undefined,
  };
  const { J, h, reference } = smooth(apart, { ...parameters, B: undefined }).evidence;
  for (let sample = 0; sample < course.times.length; sample++) {
    const factor = J.subarray(sample * n * n, (sample + 1) * n * n);
    const step = h.subarray(sample * n, (sample + 1) * n);
    if (choleskyInPlace(factor, n)) solveCholesky(factor, step, n);
    else step.fill(NaN);
  }
  return reference.map((value, at) => value + h[at]);
}

/** Over the samples at which `values` is present; NaN when either is constant. */
function correlation(values: Float64Array, state: Float64Array): number {
  // Sums are taken from the first sample, so that those of a constant are exactly zero.
  const first = values.findIndex((value) => !Number.isNaN(value));
  let [count, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (let sample = 0; sample < values.length; sample++) {
    const value = values[sample] - values[first];
    if (Number.isNaN(value)) continue;
    const level = state[sample] - state[first];
    count++;
    x += value;
    y += level;
    xx += value * value;
    yy += level * level;
    xy += value * level;
  }
  return (count * xy - x * y) / Math.sqrt((count * xx - x * x) * (count * yy - y * y));
}

function leadingGenes({
  course,
  parameters,
  timeline,
  smoothed,
}: Posterior): StateTrajectory['leadingGene'][] {
  const n = parameters.mu0.length;
  const samples = course.times.length;
  const taken = new Set<number>();
  return Array.from({ length: n }, (_, state) => {
    const path = Float64Array.from(timeline.pointOf, (point) => smoothed.mean[point * n + state]);
    let best = { gene: -1, score: 0 };
    for (let gene = 0; gene < course.genes.length; gene++) {
      const score = correlation(course.values.subarray(gene * samples, (gene + 1) * samples), path);
      if (Math.abs(score) > Math.abs(best.score) && !taken.has(gene)) best = { gene, score };
    }
    taken.add(best.gene);
    return best.gene < 0 ? null : { id: course.genes[best.gene], opposed: best.score < 0 };
  });
}

export function stateTrajectories({ posterior, paths }: FittedRun): StateTrajectory[] {
  const n = posterior.parameters.mu0.length;
  const alone = statesOfSamples(posterior);
  return leadingGenes(posterior).map((leadingGene, state) => ({
    leadingGene,
    values: strided(alone, state, n),
    curves: paths.map(({ times, states }) => ({
      times,
      ...band95(strided(states.mean, state, n), strided(states.covariance, state * (n + 1), n * n)),
    })),
  }));
}
