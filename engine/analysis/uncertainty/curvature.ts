import { groupGenes, readoutSize } from '../../fit/gene-groups.ts';
import { Objective } from '../../fit/objective.ts';
import { usesDefaultMethod } from '../../fit/other-methods.ts';
import {
  defineProblem,
  type Equip,
  hasFreeBasis,
  type Problem,
  sampledPoints,
} from '../../fit/problem.ts';
import { QuasiNewton } from '../../fit/quasi-newton.ts';
import type { FitResult } from '../../fit/result.ts';
import { Z_95 } from '../../inference/predict.ts';
import { allFinite, product, scaled, sum, transpose } from '../../linalg/dense.ts';
import { symmetricEigen } from '../../linalg/eigen.ts';
import { dot, symmetrise } from '../../linalg/kernels.ts';
import { isLearned } from '../../model/constraints.ts';
import type { Course } from '../../model/course.ts';
import type { ModelSpec } from '../../model/spec.ts';
import { longestOf, shortestOf } from '../../model/timeline.ts';
import { createRandom } from '../../simulate/random.ts';
import { bounded, type Interval, middle95, type Uncertainty, withoutBounds } from './interval.ts';
import { Quantities, startAt } from './quantities.ts';

/** The step of the central differences. Coordinates are of order one. */
const STEP = 1e-5;
/** A direction with less curvature, a standard deviation of 30, is flat. */
const FLAT = 1e-3;
/** A quantity with this share of its squared slope along flat directions is not identified. */
const FLAT_SHARE = 1e-3;
/** A fit that is further below the top, in log-likelihood, is not described by the curvature there. */
const NEAR_TOP = 1;
/** A variance whose interval spans more than this factor each way is only known to be small. */
const WIDEST_FACTOR = 1e3;
const DRAWS = 1000;

/** The problem that a run's intervals are about. Only the default method has priors. */
export function problemOf(course: Course, spec: ModelSpec, { parameters }: FitResult): Problem {
  const problem = defineProblem(course, { ...spec, latent: parameters.mu0.length });
  return usesDefaultMethod(problem) ? problem : { ...problem, regularize: false };
}

/** Student's 97.5% quantile: exact for 1 and 2 degrees of freedom, and then Cornish and Fisher's series. */
export function studentQuantile(df: number): number {
  if (df <= 1) return Math.tan(0.475 * Math.PI);
  if (df <= 2) return 0.95 / Math.sqrt(2 * 0.975 * 0.025);
  const s = Z_95 ** 2;
  const terms = [
    1,
    (s + 1) / 4,
    ((5 * s + 16) * s + 3) / 96,
    (((3 * s + 19) * s + 17) * s - 15) / 384,
    ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160,
  ];
  return Z_95 * terms.reduce((total, term, power) => total + term / df ** power, 0);
}

/**
 * Standard errors to either side. As in a regression of each state on the one before, the gaps between
 * sampled times are the observations: replicates add none.
 */
export function reachOf({ timeline, course, constraints }: Problem): number {
  const { A, B, d, states } = constraints;
  const learned = [...A.free, ...B.free].reduce((a, b) => a + b) / states + Number(isLearned(d));
  const gaps = Math.max(sampledPoints(timeline) - course.seriesNames.length, 1);
  const df = Math.max(Math.floor(gaps - learned), 1);
  return studentQuantile(df) * Math.sqrt(gaps / df);
}

/** 95% intervals from the curvature of the objective at its top. */
export function curvatureIntervals(
  course: Course,
  spec: ModelSpec,
  fit: FitResult,
  equip: Equip = (problem) => problem,
): Uncertainty {
  const problem = equip(problemOf(course, spec, fit));
  const { parameters } = fit;
  const quantities = new Quantities(problem, parameters.A);
  const { readout } = groupGenes(problem, quantities.genes, parameters);
  const estimates = quantities.measure({ ...parameters, ...readout });
  const finish = (intervals: Interval[], notes: string[]): Uncertainty => ({
    method: 'curvature',
    ...quantities.arrange(intervals),
    notes,
  });
  const none = (reason: string): Uncertainty =>
    finish(
      estimates.map((estimate) => withoutBounds(estimate, 'unavailable')),
      [`There are no intervals: ${reason}.`],
    );
  const { gaps } = problem.timeline;
  const { discrete } = parameters;
  if (discrete && !(discrete.converts && longestOf(gaps) < 1.01 * shortestOf(gaps))) {
    return none('the discrete method’s steps do not stand for rates in these data');
  }

  const start = startAt(problem, { ...parameters, discrete: undefined });
  const objective = new Objective(problem, start, quantities.genes);
  const newton = new QuasiNewton(objective, objective.coordinates.read(objective.own));
  const height = newton.value;
  if (newton.u.length > 0) newton.climb(200, 1e-9);
  const atTop = (fit.converged && usesDefaultMethod(problem)) || newton.value - height < NEAR_TOP;
  const shape = atTop && differentiate(objective, newton.u, quantities);
  if (!shape) return none('the fit is not at a maximum of the likelihood');

  const reach = reachOf(problem);
  const entries = estimates.slice(0, quantities.entries.length);
  const draws = drawDerived(shape, quantities, reach / Z_95).map((draw) => entries.concat(draw));
  // With fewer genes than states only the priors hold the basis, and draws would stray far along it.
  const looseBasis = isLearned(problem.constraints.H) && !start.metricFollowsH;
  const intervals = estimates.map((estimate, q): Interval => {
    const slope = shape.slopes[q];
    const flat = product(shape.flat, slope, slope.length);
    const loadings = product(shape.axes, slope, slope.length);
    const kind = quantities.kinds[q];
    if (dot(flat, flat) > FLAT_SHARE * dot(slope, slope)) {
      return withoutBounds(estimate, 'unidentified');
    }
    const status =
      problem.regularize && priorShare(objective, newton.u, shape, loadings) > 0.5
        ? 'prior'
        : 'estimated';
    const derived = kind === 'dynamic' || kind === 'ratio';
    if (derived && !isLearned(problem.constraints.A)) return withoutBounds(estimate, 'fixed');
    if (derived && !looseBasis) {
      return bounded(
        estimate,
        quantities.rangeOf(q, (of) => middle95(draws.map(of))),
        status,
      );
    }
    const half = reach * Math.sqrt(dot(loadings, loadings));
    if (kind !== 'variance') return bounded(estimate, [estimate - half, estimate + half], status);
    const factor = Math.exp(half / estimate);
    if (status === 'prior' || !(factor < WIDEST_FACTOR)) return withoutBounds(estimate, 'prior');
    return bounded(estimate, [estimate / factor, estimate * factor]);
  });
  return finish(intervals, notesOn(problem, quantities));
}

function notesOn(problem: Problem, { genes }: Quantities): string[] {
  const conditioned = genes.length < problem.geneScales.length && readoutSize(problem) > 0;
  const whose = genes.length > 0 ? 'other genes’' : 'genes’';
  return [
    hasFreeBasis(problem) &&
      `The entries of A, Qc, H, μ0${problem.timeline.inputCount > 0 ? ', P0 and B' : ' and P0'} depend on the choice of states, so they have no intervals.`,
    conditioned && `The intervals take the ${whose} loadings, baselines and noise as known.`,
  ].filter((note) => note !== false);
}

interface Shape {
  /** A at the top. */
  readonly A: Float64Array;
  /** Rows of one standard deviation along each curved direction: the covariance is axesᵀ axes. */
  readonly axes: Float64Array;
  /** Unit rows along the other directions. */
  readonly flat: Float64Array;
  /** The gradient of each quantity, and of each entry of A. */
  readonly slopes: Float64Array[];
  readonly slopesOfA: Float64Array[];
}

/** Null where the objective cannot be evaluated. */
function differentiate(
  objective: Objective,
  u: Float64Array,
  quantities: Quantities,
): Shape | null {
  const size = u.length;
  const count = quantities.kinds.length;
  const look = (coordinate: number, step: number): [Float64Array, Float64Array] => {
    const gradient = new Float64Array(size);
    const moved = u.map((entry, at) => (at === coordinate ? entry + step : entry));
    if (Number.isNaN(objective.evaluate(moved, gradient))) gradient.fill(NaN);
    return [gradient, Float64Array.of(...quantities.measure(objective.own), ...objective.own.A)];
  };
  look(0, 0);
  const A = objective.own.A.slice();
  const information = new Float64Array(size * size);
  const slopes = Array.from({ length: count + A.length }, () => new Float64Array(size));
  for (let i = 0; i < size; i++) {
    const [[ahead, above], [behind, below]] = [look(i, STEP), look(i, -STEP)];
    information.set(scaled(sum(behind, ahead, -1), 0.5 / STEP), i * size);
    slopes.forEach((slope, q) => (slope[i] = (above[q] - below[q]) / (2 * STEP)));
  }
  if (!allFinite(information)) return null;
  symmetrise(information, size);
  const [axes, flat]: number[][] = [[], []];
  if (size > 0) {
    const { values, vectors } = symmetricEigen(information, size);
    values.forEach((value, k) => {
      const vector = vectors.subarray(k * size, (k + 1) * size);
      if (value > FLAT) axes.push(...scaled(vector, value ** -0.5));
      else flat.push(...vector);
    });
  }
  return {
    A,
    axes: Float64Array.from(axes),
    flat: Float64Array.from(flat),
    slopes: slopes.slice(0, count),
    slopesOfA: slopes.slice(count),
  };
}

/** The priors' share of the curvature along the line on which a quantity is least well known. */
function priorShare(
  objective: Objective,
  u: Float64Array,
  { axes }: Shape,
  loadings: Float64Array,
): number {
  const deviation = Math.sqrt(dot(loadings, loadings));
  if (deviation === 0) return 0;
  const step = 0.02;
  const line = product(loadings, axes, loadings.length);
  const [below, middle, above] = [-step, 0, step].map((move) =>
    objective.logPrior(sum(u, line, move / deviation)),
  );
  return (2 * middle - below - above) / step ** 2;
}

/** Eigenvalues and ratios are far from linear in A, so A is drawn from its normal approximation. */
function drawDerived(shape: Shape, quantities: Quantities, widening: number): number[][] {
  const { A, axes, slopesOfA } = shape;
  const size = slopesOfA[0].length;
  if (axes.length === 0) return [quantities.derive(A)];
  const slopes = Float64Array.from(slopesOfA.flatMap((slope) => [...slope]));
  const factor = product(slopes, transpose(axes, size), size);
  const random = createRandom(1);
  const white = new Float64Array(axes.length / size);
  return Array.from({ length: DRAWS }, () =>
    quantities.derive(sum(A, product(factor, white.map(random.normal), white.length), widening)),
  );
}
