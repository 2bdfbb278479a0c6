import { cholesky, logDeterminant } from '../linalg/cholesky.ts';
import { scaled, sum } from '../linalg/dense.ts';
import { isUnconstrained } from '../model/constraints.ts';
import type { LoadingForces } from './gene-model.ts';
import type { Metric } from './metric.ts';
import type { Problem } from './problem.ts';

/** The mean size of a state's standardised loadings, at which the penalty holds them. */
const MEAN_LOADING = 0.3;

export interface Sparsity {
  value(H: Float64Array, metric: Metric): number;
  /** This penalty's forces on the loadings, with the rest of the objective's pull on the metric. */
  forces(metric: Metric, metricBar: Float64Array): LoadingForces;
}

/**
 * The L1 penalty −λ Σ |H| / sd over the learned loadings, with λ = sparsity × samples. Where all are
 * learned it could be dodged by shrinking H and growing the states, so ½ λ m MEAN_LOADING log det G is
 * added. That fixes the states' scale, and keeps two of them from becoming the same.
 */
export function sparsityOf({ spec, course, constraints, geneScales }: Problem): Sparsity {
  const n = constraints.states;
  const lasso = (spec.sparsity ?? 0) * course.times.length;
  if (lasso === 0)
    return { value: () => 0, forces: (_, metricBar) => ({ metricBar, lasso, damping: null }) };
  const volume = isUnconstrained(constraints.H)
    ? (lasso * geneScales.length * MEAN_LOADING) / 2
    : 0;
  return {
    value(H, { G }) {
      let size = 0;
      H.forEach((entry, at) => {
        if (constraints.H.free[at])
          size += Math.abs(entry) / Math.sqrt(geneScales[Math.floor(at / n)]);
      });
      return -lasso * size + (volume && volume * logDeterminant(cholesky(G, n), n));
    },
    forces: ({ S }, metricBar) => ({
      metricBar: sum(metricBar, S, volume),
      lasso,
      damping: scaled(S, 2 * volume),
    }),
  };
}
