import { choleskyInPlace, inverseFromCholesky } from '../../linalg/cholesky.ts';
import { addFrom, apply, buffers, dot, load, quadraticForm } from '../../linalg/kernels.ts';
import { DepartureFilter, type DepartureShape } from './departure.ts';
import type { Frame } from './frame.ts';

/** One account of how a gene's values arise. */
export interface CurveComponent extends DepartureShape {
  /** The prior variance of its shared part over that of its departure and noise; 0 ignores the states. */
  readonly shared: number;
}

/** The prior on a gene's unshared variance is worth this many samples. */
const PRIOR_SAMPLES = 3;

/**
 * One gene at a time under one component: values = baseline + loadings · states + departure + noise. The
 * baseline, the loadings and the noise variance are integrated out, so a curve's variance carries them.
 * The states' own uncertainty enters the likelihood in expectation.
 */
export class GeneRegression {
  /** The noise variance of the gene last fitted. */
  noise = 0;

  private readonly frame: Frame;
  private readonly component: CurveComponent;
  /** The typical share of a gene's variance that the states leave unexplained. */
  private readonly unexplained: number;
  private readonly filter: DepartureFilter;
  private readonly regressors: Float64Array[];
  /** For each regressor, the part that a departure would not follow. */
  private readonly distinct: Float64Array[];
  private readonly points: Float64Array[];
  private readonly coefficients: Float64Array;
  private readonly pull: Float64Array;
  private readonly stateCovariance: Float64Array;
  /** The coefficients' covariance, in units of the noise variance. */
  private covariance: Float64Array = new Float64Array(0);
  private logDeterminant = 0;
  private hasUsualWeights = false;

  constructor(frame: Frame, component: CurveComponent, unexplained: number) {
    const count = frame.elapsed.length;
    this.frame = frame;
    this.component = component;
    this.unexplained = unexplained;
    this.filter = new DepartureFilter(frame, component);
    this.regressors = component.shared > 0 ? frame.regressors : frame.regressors.slice(-1);
    this.distinct = buffers(this.regressors.length, count);
    this.points = buffers(3, count);
    [this.coefficients, this.pull] = buffers(2, this.regressors.length);
    this.stateCovariance = new Float64Array((this.regressors.length - 1) ** 2);
  }

  /** Fits a gene that varies, and returns its log marginal likelihood, up to a constant of the gene's. */
  fit(gene: number): number {
    const { means, counts, variances, scatter } = this.frame.observations;
    const { regressors, pull, coefficients } = this;
    const values = this.points[0];
    const solved = this.points[1];
    this.weigh(gene);
    load(values, means, gene);
    this.filter.solve(values, solved, this.points[2]);
    for (let i = 0; i < pull.length; i++) pull[i] = dot(regressors[i], solved);
    apply(coefficients, this.covariance, pull, pull.length);

    const prior = (PRIOR_SAMPLES * this.unexplained * variances[gene]) / (1 + this.component.ratio);
    const squares =
      Math.max(dot(values, solved) - dot(pull, coefficients), 0) + scatter[gene] + prior;
    const freedom = PRIOR_SAMPLES + counts[gene] - 1;
    this.noise = squares / (freedom - 2);
    return (
      (PRIOR_SAMPLES * Math.log(prior) - freedom * Math.log(squares) - this.logDeterminant) / 2
    );
  }

  /** The curve of the gene last fitted, less its centre, at each target. */
  curve(mean: Float64Array, variance: Float64Array): void {
    const { frame, distinct, pull, coefficients, stateCovariance } = this;
    const departure = this.points[2];
    const size = pull.length;
    for (let target = 0; target < mean.length; target++) {
      const k = frame.targets[target];
      for (let i = 0; i < size; i++) pull[i] = distinct[i][k];
      load(stateCovariance, frame.stateCovariance, k);
      mean[target] = departure[k] + dot(pull, coefficients);
      variance[target] =
        this.noise * (this.filter.variance[k] + quadraticForm(this.covariance, pull, size)) +
        quadraticForm(stateCovariance, coefficients, size - 1);
    }
  }

  /** Does all that depends on where the gene has values, unless that is as for the last gene. */
  private weigh(gene: number): void {
    const { usualWeights, exceptionStart, exceptionPoint, exceptionWeight } =
      this.frame.observations;
    const usual = exceptionStart[gene] === exceptionStart[gene + 1];
    if (usual && this.hasUsualWeights) return;
    this.hasUsualWeights = usual;
    const { filter, regressors, distinct, frame, stateCovariance } = this;
    const [weights, solved] = this.points;
    weights.set(usualWeights);
    for (let e = exceptionStart[gene]; e < exceptionStart[gene + 1]; e++)
      weights[exceptionPoint[e]] += exceptionWeight[e];
    filter.setWeights(weights);

    const size = regressors.length;
    const n = size - 1;
    const priorVariance = (this.component.shared * (1 + this.component.ratio)) / n;
    stateCovariance.fill(0);
    for (let k = 0; k < weights.length; k++)
      addFrom(stateCovariance, frame.stateCovariance, k, filter.precision[k]);
    addFrom(stateCovariance, frame.stateSpread, 0, 1 / priorVariance);
    const normal = new Float64Array(size * size);
    regressors.forEach((regressor, i) => {
      filter.solve(regressor, solved, distinct[i]);
      for (let k = 0; k < weights.length; k++) distinct[i][k] = regressor[k] - distinct[i][k];
      for (let j = 0; j <= i; j++)
        normal[i * size + j] =
          dot(regressors[j], solved) + (i < n ? stateCovariance[i * n + j] : 0);
    });
    choleskyInPlace(normal, size);
    this.covariance = inverseFromCholesky(normal, size);
    this.logDeterminant = filter.logDeterminant;
    for (let i = 0; i < size; i++) {
      // A state that never moves has a null column, and no say.
      const pivot = normal[i * (size + 1)];
      if (pivot > 0) this.logDeterminant += Math.log(pivot * pivot * (i < n ? priorVariance : 1));
    }
  }
}
