import { InputError } from '../errors.ts';
import { buildChain } from '../inference/chain.ts';
import { allocateEvidence, type Moments } from '../inference/evidence.ts';
import { GeneSweep, type Readout } from '../inference/gene-sweep.ts';
import { Smoother } from '../inference/smoother.ts';
import { isPositiveDefinite } from '../linalg/cholesky.ts';
import { diagonalMatrix, diagonalOf, product, scaled, sum, trace } from '../linalg/dense.ts';
import { eigen } from '../linalg/eigen.ts';
import { addFrom, addOuter, addScaled, buffers, dot, load } from '../linalg/kernels.ts';
import { type Constraint, isLearned, isUnconstrained } from '../model/constraints.ts';
import type { Parameters } from '../model/parameters.ts';
import { createRandom } from '../simulate/random.ts';
import { diagonalMetric, type Metric, metricOf, metricWeights } from './metric.ts';
import { type Problem, sampledPoints } from './problem.ts';
import { startReadout } from './start-readout.ts';

export interface Start {
  readonly parameters: Parameters;
  /** points × n: a guess at the states. */
  readonly states: Float64Array;
  readonly metric: Metric;
  /** False when the metric stays as it is: H is fixed, or some direction of the states moves no gene. */
  readonly metricFollowsH: boolean;
}

/** A P0 that cannot be learned is held at this many times the variance of the genes. */
export const HELD_START_VARIANCE = 10;

/**
 * Where the fit starts, for whatever the model gives no value: loadings from principal components, and
 * slow, uncoupled dynamics whose noise explains the states' changes. Attempts after the first turn the
 * components and draw the rates at random.
 */
export function chooseStart(problem: Problem, attempt = 0, seed = 1): Start {
  const { constraints, gap, geneScales } = problem;
  const n = constraints.states;
  const random = createRandom(seed, attempt);
  const draw = attempt === 0 ? null : random.normal;

  let readout = startReadout(problem, draw, attempt % 2 === 1);
  let rough = roughStates(problem, readout);
  const resize = constraints.H.value ? 1 : sizeImpliedByDynamics(problem, rough);
  if (resize !== 1) {
    readout = { ...readout, H: scaled(readout.H, resize) };
    rough = roughStates(problem, readout);
  }
  const { metric, states, noise, first, firstSpread } = rough;

  const units = diagonalOf(metric.S, n).map(Math.sqrt);
  const A = diagonalMatrix(units.map((_, i) => (-0.1 * (1 + i / n)) / gap)).map((entry, at) =>
    draw
      ? entry + (0.4 * draw() * units[Math.floor(at / n)]) / (units[at % n] * gap * Math.sqrt(n))
      : entry,
  );
  const P0 = problem.holdsP0
    ? scaled(metric.S, HELD_START_VARIANCE)
    : sum(firstSpread, metric.S, 0.1);
  const mu0 = constraints.mu0.value ?? first;
  if (!constraints.d.value) {
    // A given mu0 says where the states start, so the baselines make up the difference.
    const shift = sum(first, mu0, -1);
    addScaled(readout.d, product(readout.H, shift, n));
    states.forEach((entry, at) => (states[at] = entry - shift[at % n]));
  }
  const parameters: Parameters = {
    ...readout,
    R: startCovariance(constraints.R, readout.R, geneScales.length),
    A: startRates(problem, constraints.A.value ?? A),
    Qc: startCovariance(constraints.Qc, noise, n),
    mu0,
    P0:
      problem.holdsP0 && constraints.P0.value
        ? constraints.P0.value
        : startCovariance(constraints.P0, P0, n),
    ...(constraints.B.free.length > 0 && {
      B: constraints.B.value ?? new Float64Array(constraints.B.free.length),
    }),
  };
  return { parameters, states, metric, metricFollowsH: rough.regular && isLearned(constraints.H) };
}

interface RoughStates {
  readonly metric: Metric;
  /** Whether every direction of the states moves some gene. */
  readonly regular: boolean;
  readonly states: Float64Array;
  /** The variance that the states gain per unit of time. */
  readonly noise: Float64Array;
  /** The mean and covariance of the series' first states. */
  readonly first: Float64Array;
  readonly firstSpread: Float64Array;
}

/** The states under a loose random walk, which follows the data and bridges what is missing. */
function roughStates(problem: Problem, readout: Readout): RoughStates {
  const { timeline, gap, observations } = problem;
  const n = problem.constraints.states;
  const weights = metricWeights(problem.geneScales);
  const regular = metricOf(readout.H, weights, 1e-8);
  const metric = regular ?? diagonalMetric(readout.H, weights);
  const evidence = allocateEvidence(timeline.points, n);
  new GeneSweep(observations, n).collapse(readout, evidence);
  const walk = {
    A: new Float64Array(n * n),
    Qc: scaled(metric.S, 1 / gap),
    mu0: new Float64Array(n),
    P0: scaled(metric.S, regular ? 1e6 : 100),
  };
  const smoother = new Smoother(timeline, n);
  smoother.run(buildChain(timeline, walk), evidence);
  const summary = summarise(problem, smoother.smoothed);
  addScaled(summary.noise, metric.S, 1e-4 / gap);
  return { metric, regular: !!regular, states: smoother.smoothed.mean, ...summary };
}

function summarise(
  { timeline, gap }: Problem,
  { mean }: Moments,
): Pick<RoughStates, 'noise' | 'first' | 'firstSpread'> {
  const n = mean.length / timeline.points;
  const starts = timeline.seriesStart.subarray(0, -1);
  const gaps = Math.max(sampledPoints(timeline) - starts.length, 1);
  const [noise, firstSpread] = buffers(2, n * n);
  const [first, change] = buffers(2, n);
  for (const k of starts) addFrom(first, mean, k, 1 / starts.length);
  for (let k = 0; k < timeline.points; k++) {
    load(change, mean, k);
    if (timeline.gapOf[k] < 0) {
      addScaled(change, first, -1);
      addOuter(firstSpread, change, change, 1 / starts.length);
    } else {
      addFrom(change, mean, k - 1, -1);
      addOuter(noise, change, change, 1 / (gaps * gap));
    }
  }
  return { noise, first, firstSpread };
}

/** The factor on principal components that makes the states about as large as a given Qc or mu0 says. */
function sizeImpliedByDynamics({ constraints }: Problem, { noise, first }: RoughStates): number {
  const { states: n, Qc, mu0 } = constraints;
  const ratios = [
    Qc.value && trace(noise, n) / trace(Qc.value, n),
    mu0.value && dot(first, first) / dot(mu0.value, mu0.value),
  ];
  return Math.sqrt(ratios.find((ratio) => ratio && Number.isFinite(ratio)) ?? 1);
}

/** The given value, lifted off zero where it is learned; otherwise the guess, in the model's structure. */
function startCovariance(constraint: Constraint, guess: Float64Array, size: number): Float64Array {
  const { value, free, structure } = constraint;
  const stride = free.length === size ? 1 : size + 1;
  const variances = guess.length === size ? guess : diagonalOf(guess, size);
  const typical = Math.exp(
    variances.reduce((total, variance) => total + Math.log(variance) / size, 0),
  );
  const diagonal = new Float64Array(free.length);
  variances.forEach(
    (variance, i) => (diagonal[i * stride] = structure === 'scalar' ? typical : variance),
  );
  if (!value) return isUnconstrained(constraint) && guess.length === free.length ? guess : diagonal;
  if (structure === 'full' && isPositiveDefinite(value, size)) return value.slice();
  return value.map((entry, at) =>
    free[at] && (structure === 'full' || entry === 0) ? entry + 0.1 * diagonal[at] : entry,
  );
}

/** When A must be stable, moves its learned diagonal down until it is. */
function startRates({ constraints, spec, gap }: Problem, rates: Float64Array): Float64Array {
  const { states: n, A } = constraints;
  const start = rates.slice();
  if (!spec.stable) return start;
  for (let shift = 0.1 / gap; Math.max(...eigen(start, n).real) > -1e-9 / gap; shift *= 2) {
    if (shift > 1e9 / gap) {
      throw new InputError(
        'Interactions (A) is to be stable, but its value is not, and lowering its learned diagonal ' +
          'entries does not make it so. Give a stable value, or turn that option off.',
      );
    }
    for (let at = 0; at < n * n; at += n + 1) if (A.free[at]) start[at] -= shift;
  }
  return start;
}
