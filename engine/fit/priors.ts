import {
  cholesky,
  choleskyInPlace,
  inverseFromCholesky,
  logDeterminant,
} from '../linalg/cholesky.ts';
import { congruence, product, scaled, sum, trace, transpose } from '../linalg/dense.ts';
import { addOuter, addScaled, buffers, dot, symmetrise } from '../linalg/kernels.ts';
import { type Constraint, isLearned } from '../model/constraints.ts';
import { Discretiser } from '../model/discretise.ts';
import type { Timeline } from '../model/timeline.ts';
import type { Metric } from './metric.ts';
import { type Problem, sampledPoints } from './problem.ts';
import type { WorkingModel } from './working-model.ts';

// All in the units of the metric, with time in median gaps.
/** The standard deviation of each entry of A. */
const RATE_SPREAD = 1;
/** The angle that a cycle turns in one gap at which it costs one unit of log-likelihood. */
const QUARTER_TURN = Math.PI / 2;
/** The variance of one imagined extra start. */
const START_VARIANCE = 0.1;
/** The standard deviation of the start about the resting level, and of an input's effect. */
const LEVEL_SPREAD = 5;
/** The weight of the barrier that keeps A stable, in units of log-likelihood. */
const BARRIER = 0.01;
/** A stable A has faded by this many times the sum of the distinct gaps. */
const FOREVER = 1e8;

/** A function's derivatives by the metric and by its inverse. */
export type MetricGradient = Metric;

/** One term of the objective: returns its value and adds its derivatives to `bar` and `metricBar`. */
export type Penalty = (
  at: { model: WorkingModel; metric: Metric },
  bar: WorkingModel,
  metricBar: MetricGradient,
) => number;

/** The priors on the dynamics, and the barrier for a stable A, as far as the problem has them. */
export function dynamicsPenalties(problem: Problem): Penalty[] {
  const { constraints, gap, timeline, holdsP0 } = problem;
  const { states: n, A, Qc, H, d, mu0, P0, B } = constraints;
  const penalties = problem.spec.stable && isLearned(A) ? [stabilityBarrier(n, timeline)] : [];
  if (!problem.regularize) return penalties;

  // Learned loadings move the metric, and with it the size of even a fixed parameter.
  const moves = (constraint: Constraint): boolean => isLearned(constraint) || isLearned(H);
  const definite = ({ value, free }: Constraint): boolean =>
    !value ||
    choleskyInPlace(
      value.map((entry, at) => (free[at] ? +(at % (n + 1) === 0) : entry)),
      n,
    );
  if (moves(A)) penalties.push(ratePrior(n, (gap / RATE_SPREAD) ** 2));
  if (isLearned(A) && definite(Qc)) penalties.push(rotationPrior(n, gap / QUARTER_TURN));
  if (moves(Qc) && definite(Qc)) {
    // One imagined extra gap, of a random walk that covers the genes' spread over all the gaps.
    const gaps = Math.max(sampledPoints(timeline) - problem.course.seriesNames.length, 1);
    penalties.push(covariancePrior('Qc', n, 1 / (gaps * gap)));
  }
  const followsMetric = holdsP0 && !P0.value;
  if (!followsMetric && (holdsP0 ? isLearned(H) : moves(P0))) {
    const held = holdsP0 ? { ...P0, free: new Uint8Array(n * n) } : P0;
    if (definite(held)) penalties.push(covariancePrior('P0', n, START_VARIANCE));
  }
  if (moves(mu0) && isLearned(d))
    penalties.push(columnPrior('mu0', Float64Array.of(1 / LEVEL_SPREAD)));
  if (isLearned(B))
    penalties.push(columnPrior('B', scaled(inputSizes(timeline), gap / LEVEL_SPREAD)));
  return penalties;
}

/** Each input's largest level, or 1 when it is never applied. */
export function inputSizes({ inputs, inputCount }: Timeline): Float64Array {
  const sizes = new Float64Array(inputCount);
  inputs.forEach((level, at) => {
    sizes[at % inputCount] = Math.max(sizes[at % inputCount], Math.abs(level));
  });
  return sizes.map((size) => size || 1);
}

/** −½ precision · tr(G A S Aᵀ) */
function ratePrior(n: number, precision: number): Penalty {
  return ({ model: { A }, metric: { G, S } }, bar, metricBar) => {
    const pull = product(product(G, A, n), S, n);
    addScaled(bar.A, pull, -precision);
    addScaled(metricBar.G, congruence(A, S, n), -precision / 2);
    addScaled(metricBar.S, congruence(transpose(A, n), G, n), -precision / 2);
    return (-precision / 2) * dot(pull, A);
  };
}

/**
 * −Σ (scale · κ)⁶ over the rates κ at which A turns the states: ±iκ are the eigenvalues of its rotating
 * part K = (A − Qc Aᵀ Qc⁻¹) / 2. They bound A's frequencies and, unlike those, are smooth in A.
 *
 * A cycle that comes round once between samples looks like rest, so it can mimic a transient that dies
 * away. The steep power forbids that, and leaves well sampled cycles alone.
 */
function rotationPrior(n: number, scale: number): Penalty {
  const times = (a: Float64Array, b: Float64Array): Float64Array => product(a, b, n);
  return ({ model: { A, Qc } }, bar) => {
    const precision = inverseFromCholesky(cholesky(Qc, n), n);
    const K = scaled(sum(A, times(times(Qc, transpose(A, n)), precision), -1), scale / 2);
    const square = times(K, K);
    const fifth = times(times(square, square), K);
    const KBar = scaled(transpose(fifth, n), 1.5 * scale);
    addScaled(bar.A, sum(KBar, times(times(precision, transpose(KBar, n)), Qc), -1));
    const direct = times(times(KBar, precision), A);
    const QcBar = sum(times(times(precision, times(times(A, Qc), KBar)), precision), direct, -1);
    symmetrise(QcBar, n);
    addScaled(bar.Qc, QcBar);
    return trace(times(fifth, K), n) / 2;
  };
}

/** The log-likelihood of one draw with covariance `mode` · S, less its maximum. */
function covariancePrior(name: 'Qc' | 'P0', n: number, mode: number): Penalty {
  return ({ model, metric: { G, S } }, bar, metricBar) => {
    const factor = cholesky(model[name], n);
    const logSize = logDeterminant(factor, n) + logDeterminant(cholesky(G, n), n);
    if (!Number.isFinite(logSize)) return NaN;
    const precision = inverseFromCholesky(factor, n);
    addScaled(bar[name], sum(precision, congruence(precision, S, n), -mode), -0.5);
    addScaled(metricBar.G, S, -0.5);
    addScaled(metricBar.S, precision, -mode / 2);
    return -(logSize - n * Math.log(mode) + mode * dot(S, precision) - n) / 2;
  };
}

/** −½ Σ weight² bᵀ G b over the parameter's columns b. */
function columnPrior(name: 'mu0' | 'B', weights: Float64Array): Penalty {
  const columns = weights.length;
  return ({ model, metric: { G } }, bar, metricBar) => {
    const n = model.mu0.length;
    let value = 0;
    weights.forEach((weight, j) => {
      const column = model.mu0.map((_, i) => weight * model[name][i * columns + j]);
      const pull = product(G, column, n);
      pull.forEach((entry, i) => (bar[name][i * columns + j] -= weight * entry));
      addOuter(metricBar.G, column, column, -0.5);
      value -= dot(pull, column) / 2;
    });
    return value;
  };
}

/** −BARRIER · log tr(G X), where X, the variance that noise S builds up for ever, is finite only if A is stable. */
function stabilityBarrier(n: number, { gaps }: Timeline): Penalty {
  const span = gaps.reduce((total, gap) => total + gap, 0);
  const forever = new Discretiser(n, Float64Array.of(FOREVER * span));
  const [none, noiseBar] = buffers(2, n * n);
  return ({ model, metric: { G, S } }, bar, metricBar) => {
    const { F, Q, Phi } = forever.update(model.A, S);
    if (!(dot(F, F) < 1e-20)) return NaN;
    const size = dot(G, Q);
    forever.pullBack({ F: none, Q: scaled(G, -BARRIER / size), Phi }, bar.A, noiseBar.fill(0));
    addScaled(metricBar.S, noiseBar);
    addScaled(metricBar.G, Q, -BARRIER / size);
    return -BARRIER * Math.log(size / span);
  };
}
