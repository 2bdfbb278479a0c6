import type { Evidence, Moments } from '../inference/evidence.ts';
import { GeneSweep, type Readout } from '../inference/gene-sweep.ts';
import { cholesky, inverseFromCholesky } from '../linalg/cholesky.ts';
import { addFrom, apply, buffers, load, quadraticForm, store } from '../linalg/kernels.ts';
import {
  type GeneModel,
  type LoadingForces,
  regressorMoments,
  weightedTotal,
} from './gene-model.ts';
import { metricWeights } from './metric.ts';
import { NO_NOISE_PRIOR, NOISE_FLOOR, noisePrior } from './noise-prior.ts';
import type { GeneSet } from './problem.ts';
import { type Regression, solveLasso, solveRegression } from './regression.ts';

/** A stack over points, and its total under the usual weights. */
interface Totalled {
  readonly stack: Float64Array;
  readonly usual: Float64Array;
}

/** Genes with a diagonal or scalar R. Given the states, each is a regression of its own. */
export class IndependentGenes implements GeneModel {
  readonly readout: Readout;
  private readonly set: GeneSet;
  private readonly n: number;
  private readonly sweep: GeneSweep;
  private readonly weights: Float64Array;
  private readonly regression: Regression;
  private readonly spread: Float64Array;
  private readonly work: Float64Array;
  private prior = NO_NOISE_PRIOR;

  constructor(set: GeneSet, readout: Readout) {
    const n = set.constraints.states;
    const [rhs, theta] = buffers(2, n + 1);
    this.readout = readout;
    this.set = set;
    this.n = n;
    this.sweep = new GeneSweep(set.observations, n);
    this.weights = metricWeights(set.geneScales);
    this.regression = {
      normal: new Float64Array((n + 1) ** 2),
      rhs,
      theta,
      free: new Uint8Array(n + 1),
    };
    this.spread = new Float64Array(n * n);
    this.work = new Float64Array(n);
  }

  get logPrior(): number {
    return this.prior.logDensity;
  }

  collapse(evidence: Evidence): void {
    this.sweep.collapse(this.readout, evidence);
    this.refreshPrior();
  }

  update(states: Moments, forces: LoadingForces, evidence: Evidence): void {
    const { sweep, n } = this;
    const { d, R } = this.readout;
    const { observations, constraints, geneScales } = this.set;
    const { samples, share } = this.prior;
    const regressors = this.totalled(regressorMoments(states, n));
    const covariances = this.totalled(states.covariance);
    const usualInverse = inverseFromCholesky(cholesky(regressors.usual, n + 1), n + 1);
    const shared = constraints.R.structure === 'scalar' && constraints.R.free[0] === 1;
    let pooled = 0;

    sweep.begin(states.mean, evidence);
    for (let g = 0; g < observations.genes; g++) {
      sweep.select(g);
      this.regress(g, regressors, usualInverse, forces);
      const squares = sweep.residualSquares(d[g]);
      if (constraints.R.free[g]) {
        const expected =
          squares + quadraticForm(this.total(covariances, g, this.spread), sweep.loadings, n);
        const variance =
          (expected + samples * share * geneScales[g]) / (observations.counts[g] + samples);
        if (shared) pooled += expected;
        else R[g] = Math.max(variance, NOISE_FLOOR * geneScales[g]);
      }
      sweep.absorb(evidence, R[g], squares);
    }
    sweep.finish(evidence);
    if (shared) {
      const values = observations.counts.reduce((a, b) => a + b);
      R.fill(Math.max(pooled / values, NOISE_FLOOR * geneScales.reduce((a, b) => Math.min(a, b))));
      sweep.collapse(this.readout, evidence);
    }
    this.refreshPrior();
  }

  /** By Fisher's identity, the expected derivatives of the complete-data log-likelihood. */
  differentiate(states: Moments, bar: Readout): void {
    const { sweep, n, work } = this;
    const { H, d, R } = this.readout;
    const { observations, geneScales } = this.set;
    const { samples, share } = this.prior;
    const { rhs } = this.regression;
    const covariances = this.totalled(states.covariance);
    sweep.begin(states.mean);
    for (let g = 0; g < observations.genes; g++) {
      sweep.select(g);
      load(sweep.loadings, H, g);
      const spread = this.total(covariances, g, this.spread);
      const expected = sweep.residualSquares(d[g]) + quadraticForm(spread, sweep.loadings, n);
      sweep.correlateResiduals(rhs);
      apply(work, spread, sweep.loadings, n);
      for (let i = 0; i < n; i++) bar.H[g * n + i] = (rhs[i] - work[i]) / R[g];
      bar.d[g] = sweep.residualTotal() / R[g];
      const squares = expected + samples * share * geneScales[g];
      bar.R[g] = (squares / R[g] - observations.counts[g] - samples) / (2 * R[g]);
    }
  }

  /** Updates gene g's loadings and baseline, and leaves the loadings in the sweep. */
  private regress(
    g: number,
    regressors: Totalled,
    usualInverse: Float64Array,
    forces: LoadingForces,
  ): void {
    const { sweep, n, regression, work } = this;
    const { H, d, R } = this.readout;
    const { observations, constraints, geneScales } = this.set;
    const { normal, rhs, theta, free } = regression;
    const { loadings } = sweep;
    load(loadings, H, g);
    let unknowns = (free[n] = constraints.d.free[g]);
    for (let i = 0; i < n; i++) unknowns += free[i] = constraints.H.free[g * n + i];
    if (unknowns === 0) return;

    const strength = R[g] * this.weights[g];
    sweep.correlateValues(rhs);
    apply(work, forces.metricBar, loadings, n);
    for (let i = 0; i < n; i++) rhs[i] += 2 * strength * work[i];
    rhs[n] = 0;

    if (unknowns > n && forces.lasso === 0 && this.isUsual(g)) {
      apply(theta, usualInverse, rhs, n + 1);
    } else {
      for (let i = 0; i < n; i++) theta[i] = loadings[i];
      theta[n] = d[g] - observations.centres[g];
      load(normal, this.total(regressors, g, normal), 0);
      if (forces.damping) this.damp(forces.damping, strength);
      if (forces.lasso === 0) solveRegression(regression);
      else solveLasso(regression, (forces.lasso * R[g]) / Math.sqrt(geneScales[g]), n);
    }
    load(loadings, theta, 0);
    store(H, g, loadings);
    if (free[n]) d[g] = theta[n] + observations.centres[g];
  }

  private damp(damping: Float64Array, strength: number): void {
    const { n } = this;
    const { normal, rhs, theta } = this.regression;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        normal[i * (n + 1) + j] += strength * damping[i * n + j];
        rhs[i] += strength * damping[i * n + j] * theta[j];
      }
    }
  }

  private totalled(stack: Float64Array): Totalled {
    return { stack, usual: weightedTotal(stack, this.set.observations.usualWeights) };
  }

  private isUsual(g: number): boolean {
    const { exceptionStart } = this.set.observations;
    return exceptionStart[g] === exceptionStart[g + 1];
  }

  /** The total under gene g's weights; `scratch` holds it if they are not the usual ones. */
  private total({ stack, usual }: Totalled, g: number, scratch: Float64Array): Float64Array {
    if (this.isUsual(g)) return usual;
    const { exceptionStart, exceptionPoint, exceptionWeight } = this.set.observations;
    load(scratch, usual, 0);
    for (let e = exceptionStart[g]; e < exceptionStart[g + 1]; e++) {
      addFrom(scratch, stack, exceptionPoint[e], exceptionWeight[e]);
    }
    return scratch;
  }

  refreshPrior(): void {
    const { regularize, constraints, geneScales } = this.set;
    if (!regularize || constraints.R.structure === 'scalar') return;
    const { R } = this.readout;
    let genes = 0;
    let logShares = 0;
    let inverseShares = 0;
    for (let g = 0; g < R.length; g++) {
      if (!constraints.R.free[g]) continue;
      genes++;
      logShares += Math.log(R[g] / geneScales[g]);
      inverseShares += geneScales[g] / R[g];
    }
    this.prior = noisePrior(genes, logShares, inverseShares);
  }
}
