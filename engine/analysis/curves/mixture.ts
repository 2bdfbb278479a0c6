import { buffers, dot } from '../../linalg/kernels.ts';
import type { Frame } from './frame.ts';
import { type CurveComponent, GeneRegression } from './gene-regression.ts';

/** Components with their prior weights. Each gene averages over them by how well they explain it. */
export type Mixture = readonly (CurveComponent & { readonly weight: number })[];

/** Curves of some genes at some targets. */
export interface Curves {
  /** genes × targets; NaN for a gene without values. */
  readonly mean: Float64Array;
  /** genes × targets: the variance of the curve, without measurement noise. */
  readonly variance: Float64Array;
  /** Each gene's measurement noise variance. */
  readonly noise: Float64Array;
}

const ROUNDS = 30;
/** Imagined genes spread evenly over the components, so that a few real ones cannot rule any out. */
const PRIOR_GENES = 2;
const KEPT = 12;

/** Learns the candidates' weights across the frame's genes, by EM, and keeps the heaviest. */
export function learnMixture(
  frame: Frame,
  candidates: readonly CurveComponent[],
  unexplained: number,
): Mixture {
  const { variances } = frame.observations;
  const genes = [...variances.keys()].filter((g) => variances[g] > 0);
  const scores = buffers(genes.length, candidates.length);
  candidates.forEach((component, c) => {
    const regression = new GeneRegression(frame, component, unexplained);
    genes.forEach((g, row) => (scores[row][c] = regression.fit(g)));
  });
  const all = mixingWeights(scores, [...candidates.keys()]);
  const kept = [...all.keys()].sort((a, b) => all[b] - all[a]).slice(0, KEPT);
  return Array.from(mixingWeights(scores, kept), (weight, i) => ({
    ...candidates[kept[i]],
    weight,
  }));
}

function mixingWeights(scores: readonly Float64Array[], among: readonly number[]): Float64Array {
  const count = among.length;
  const likelihoods = scores.map((row) => {
    const likelihood = new Float64Array(count);
    let best = -Infinity;
    for (let c = 0; c < count; c++) best = Math.max(best, row[among[c]]);
    for (let c = 0; c < count; c++) likelihood[c] = Math.exp(row[among[c]] - best);
    return likelihood;
  });
  let weights = new Float64Array(count).fill(1 / count);
  for (let round = 0; round < ROUNDS; round++) {
    const claimed = new Float64Array(count).fill(PRIOR_GENES / count);
    for (const row of likelihoods) {
      const total = dot(row, weights);
      for (let c = 0; c < count; c++) claimed[c] += (row[c] * weights[c]) / total;
    }
    weights = claimed.map((share) => share / (scores.length + PRIOR_GENES));
  }
  return weights;
}

/** The frame's genes at its targets. One component is held at a time, so memory is that of the result. */
export function mixtureCurves(frame: Frame, mixture: Mixture, unexplained: number): Curves {
  const { genes, variances, centres, counts } = frame.observations;
  const size = frame.targets.length;
  const [mean, variance] = buffers(2, genes * size);
  const [ownMean, ownVariance] = buffers(2, size);
  const noise = new Float64Array(genes);
  const logTotal = new Float64Array(genes).fill(-Infinity);
  for (const component of mixture) {
    const regression = new GeneRegression(frame, component, unexplained);
    for (let g = 0; g < genes; g++) {
      if (variances[g] === 0) continue;
      const score = regression.fit(g) + Math.log(component.weight);
      const share = 1 / (1 + Math.exp(logTotal[g] - score));
      if (share < 1e-6) continue;
      logTotal[g] = score - Math.log(share);
      noise[g] += share * (regression.noise - noise[g]);
      regression.curve(ownMean, ownVariance);
      const at = g * size;
      mixInto(
        { mean: mean.subarray(at), variance: variance.subarray(at) },
        { mean: ownMean, variance: ownVariance },
        share,
      );
    }
  }
  for (let g = 0; g < genes; g++) {
    for (let at = g * size; at < (g + 1) * size; at++) mean[at] += counts[g] > 0 ? centres[g] : NaN;
  }
  return { mean, variance, noise };
}

type MeanAndVariance = Pick<Curves, 'mean' | 'variance'>;

/** Makes `into` the moments of a mixture in which `other` has the given share. */
export function mixInto(into: MeanAndVariance, other: MeanAndVariance, share: number): void {
  for (let i = 0; i < other.mean.length; i++) {
    const apart = other.mean[i] - into.mean[i];
    into.mean[i] += share * apart;
    into.variance[i] +=
      share * (other.variance[i] - into.variance[i] + (1 - share) * apart * apart);
  }
}
