import {
  collapseCorrelated,
  groupByPattern,
  type Pattern,
  PatternReadout,
} from '../inference/correlated-noise.ts';
import type { Evidence, Moments } from '../inference/evidence.ts';
import type { Readout } from '../inference/gene-sweep.ts';
import { cholesky, inverseFromCholesky, logDeterminant } from '../linalg/cholesky.ts';
import { congruence, diagonalOf, product, selectRows, sum, transpose } from '../linalg/dense.ts';
import { addFrom, addOuter, addScaled, dot, symmetrise } from '../linalg/kernels.ts';
import { isLearned } from '../model/constraints.ts';
import { type GeneModel, type LoadingForces, regressorMoments } from './gene-model.ts';
import { metricWeights } from './metric.ts';
import { NO_NOISE_PRIOR, NOISE_FLOOR, noisePrior } from './noise-prior.ts';
import type { GeneSet } from './problem.ts';
import { solveRegression } from './regression.ts';

/** Expected sums over samples of the noise v and of φ = (x, 1); a missing gene's noise is inferred. */
interface NoiseSums {
  /** m × m, with R's prior included */
  readonly vv: Float64Array;
  /** m × (n + 1) */
  readonly vPhi: Float64Array;
  /** (n + 1) × (n + 1) */
  readonly phiPhi: Float64Array;
  /** The samples behind `vv`. */
  readonly samples: number;
}

/** A few genes with a full R. */
export class CorrelatedGenes implements GeneModel {
  readonly readout: Readout;
  private readonly set: GeneSet;
  private readonly patterns: Pattern[];
  private readonly n: number;
  private readonly m: number;
  private prior = NO_NOISE_PRIOR;

  constructor(set: GeneSet, readout: Readout) {
    this.readout = readout;
    this.set = set;
    this.patterns = groupByPattern(set.course, set.timeline);
    this.n = set.constraints.states;
    this.m = readout.d.length;
  }

  get logPrior(): number {
    return this.prior.logDensity;
  }

  collapse(evidence: Evidence): void {
    collapseCorrelated(this.patterns, this.readout, evidence);
    this.refreshPrior();
  }

  refreshPrior(): void {
    const { m } = this;
    const { regularize, constraints, geneScales } = this.set;
    if (!regularize || !isLearned(constraints.R)) return;
    const factor = cholesky(this.readout.R, m);
    const logShares = geneScales.reduce(
      (total, v) => total - Math.log(v),
      logDeterminant(factor, m),
    );
    this.prior = noisePrior(
      m,
      logShares,
      dot(geneScales, diagonalOf(inverseFromCholesky(factor, m), m)),
    );
  }

  update(states: Moments, forces: LoadingForces, evidence: Evidence): void {
    const { n, m } = this;
    const { H, d, R } = this.readout;
    const sums = this.expectedSums(states);
    const change = this.bestChange(sums, forces);
    for (let g = 0; g < m; g++) {
      for (let i = 0; i < n; i++) H[g * n + i] += change[g * (n + 1) + i];
      d[g] += change[g * (n + 1) + n];
    }
    if (isLearned(this.set.constraints.R)) {
      const cross = product(change, transpose(sums.vPhi, n + 1), n + 1);
      const squares = sum(sum(sums.vv, cross, -2), congruence(change, sums.phiPhi, n + 1));
      symmetrise(squares, m);
      addScaled(R.fill(0), squares, 1 / sums.samples);
      this.set.geneScales.forEach((scale, g) => (R[g * (m + 1)] += NOISE_FLOOR * scale));
    }
    evidence.reference.set(states.mean);
    this.collapse(evidence);
  }

  differentiate(states: Moments, bar: Readout): void {
    const { n, m } = this;
    const { R } = this.readout;
    const { vv, vPhi, samples } = this.expectedSums(states);
    const precision = inverseFromCholesky(cholesky(R, m), m);
    const slope = product(precision, vPhi, m);
    for (let g = 0; g < m; g++) {
      bar.H.set(slope.subarray(g * (n + 1), g * (n + 1) + n), g * n);
      bar.d[g] = slope[g * (n + 1) + n];
    }
    addScaled(bar.R.fill(0), congruence(precision, sum(vv, R, -samples), m), 0.5);
  }

  /** The change of [H d] that generalised least squares asks for; zero at fixed entries. */
  private bestChange({ vPhi, phiPhi }: NoiseSums, { metricBar }: LoadingForces): Float64Array {
    const { n, m } = this;
    const q = n + 1;
    const { H, R } = this.readout;
    const { constraints, geneScales } = this.set;
    const precision = inverseFromCholesky(cholesky(R, m), m);
    const rhs = product(precision, vPhi, m);
    const pull = product(H, metricBar, n);
    const free = new Uint8Array(m * q);
    metricWeights(geneScales).forEach((weight, g) => {
      for (let i = 0; i < n; i++) rhs[g * q + i] += 2 * weight * pull[g * n + i];
      free.set([...constraints.H.free.subarray(g * n, (g + 1) * n), constraints.d.free[g]], g * q);
    });
    if (!free.includes(0))
      return product(product(R, rhs, m), inverseFromCholesky(cholesky(phiPhi, q), q), q);

    const normal = new Float64Array((m * q) ** 2).map((_, at) => {
      const [a, b] = [Math.floor(at / (m * q)), at % (m * q)];
      return precision[Math.floor(a / q) * m + Math.floor(b / q)] * phiPhi[(a % q) * q + (b % q)];
    });
    const theta = new Float64Array(m * q);
    solveRegression({ normal, rhs, free, theta });
    return theta;
  }

  private expectedSums(states: Moments): NoiseSums {
    const { n, m } = this;
    const q = n + 1;
    const { R } = this.readout;
    const regressors = regressorMoments(states, n);
    const vv = new Float64Array(m * m);
    const vPhi = new Float64Array(m * q);
    const phiPhi = new Float64Array(q * q);
    let { samples } = this.prior;
    this.set.geneScales.forEach(
      (scale, g) => (vv[g * (m + 1)] = samples * this.prior.share * scale),
    );

    for (const pattern of this.patterns) {
      // Given the genes present, v = gain · (their residuals) + noise of covariance R − gain · R[present].
      const size = pattern.genes.length;
      const part = new PatternReadout(this.readout, pattern);
      const present = selectRows(R, pattern.genes, m);
      const gain = product(transpose(present, m), inverseFromCholesky(part.factor, size), size);
      const spread = new Float64Array(n * n);
      for (const { point, values } of pattern.samples) {
        const v = product(gain, part.residuals(values, states.mean, point), size);
        addOuter(vv, v, v);
        addOuter(vPhi, v, Float64Array.of(...states.mean.subarray(point * n, (point + 1) * n), 1));
        addFrom(phiPhi, regressors, point);
        addFrom(spread, states.covariance, point);
      }
      const sensitivity = product(gain, part.H, size);
      addScaled(vv, congruence(sensitivity, spread, n));
      addScaled(vv, sum(R, product(gain, present, size), -1), pattern.samples.length);
      product(sensitivity, spread, n).forEach(
        (entry, at) => (vPhi[at + Math.floor(at / n)] -= entry),
      );
      samples += pattern.samples.length;
    }
    return { vv, vPhi, phiPhi, samples };
  }
}
