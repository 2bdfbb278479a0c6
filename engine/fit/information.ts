import type { Moments } from '../inference/evidence.ts';
import { cholesky } from '../linalg/cholesky.ts';
import { identity, inverse, product, scaled, sum, transpose } from '../linalg/dense.ts';
import { addFrom, addOuter, addScaled, buffers, quadraticForm } from '../linalg/kernels.ts';
import { toRows } from '../linalg/rows.ts';
import { regressorMoments, weightedTotal } from './gene-model.ts';
import type { Problem } from './problem.ts';
import { clear, type WorkingModel } from './working-model.ts';

/** A gap says no more about the rates for being longer than this many median gaps. */
const LONGEST_GAP = 3;

export interface InformationSource {
  readonly problem: Problem;
  readonly model: WorkingModel;
  readonly states: Moments;
  /** A gradient by `model`, to be filled in. */
  readonly bar: WorkingModel;
  readonly size: number;
  /** Turns `bar` into a gradient by the coordinates. */
  pullBack(out: Float64Array): void;
}

/**
 * Roughly the Fisher information that the coordinates would have if the states were seen and the gaps
 * short. It is a sum of squares Σ v vᵀ of simple gradients by the model, so pulling each back serves
 * for every constraint. One is added to its diagonal, for directions that it does not see.
 */
export function approximateInformation(source: InformationSource): Float64Array {
  const { size, bar } = source;
  const information = identity(size);
  const v = new Float64Array(size);
  const add: AddSquare = (fill) => {
    clear(bar);
    fill(bar);
    source.pullBack(v);
    for (let i = 0; i < size; i++) {
      if (v[i] !== 0) for (let j = 0; j < size; j++) information[i * size + j] += v[i] * v[j];
    }
  };
  addDynamics(source, add);
  if (source.model.d.length > 0) addReadout(source, add);
  return information;
}

type AddSquare = (fill: (bar: WorkingModel) => void) => void;

const rowsOf = (a: Float64Array, n: number): Float64Array[] =>
  toRows(a, n).map((row) => Float64Array.from(row));
/** Vectors w with Σ w wᵀ = a. */
const roots = (a: Float64Array, n: number): Float64Array[] =>
  rowsOf(transpose(cholesky(a, n), n), n);
/** Vectors w with Σ w wᵀ = a⁻¹; none when a is singular. */
const inverseRoots = (a: Float64Array, n: number): Float64Array[] =>
  rowsOf(inverse(cholesky(a, n), n), n).filter((row) => row.every(Number.isFinite));

function addDynamics({ problem, model, states }: InformationSource, add: AddSquare): void {
  const { timeline, gap } = problem;
  const n = model.mu0.length;
  const p = timeline.inputCount;
  const series = timeline.seriesStart.length - 1;

  // The drift regresses on φ = (x − level, u, 1).
  const q = n + p + 1;
  const phiPhi = new Float64Array(q * q);
  const phi = new Float64Array(q).fill(1);
  const [spread, startSpread] = buffers(2, n * n);
  for (let k = 0; k < timeline.points; k++) {
    addFrom(spread, states.covariance, k, 1 / timeline.points);
    if (timeline.gapOf[k] < 0) {
      addFrom(startSpread, states.covariance, k, 1 / series);
      continue;
    }
    for (let i = 0; i < n; i++) phi[i] = states.mean[(k - 1) * n + i] - model.level[i];
    for (let j = 0; j < p; j++) phi[n + j] = timeline.inputs[k * p + j];
    addOuter(phiPhi, phi, phi, Math.min(timeline.gaps[timeline.gapOf[k]], LONGEST_GAP * gap));
  }

  // What the samples leave uncertain counts as noise, or a small Qc would promise far too much.
  const noise = inverseRoots(sum(model.Qc, spread, 1 / (LONGEST_GAP * gap)), n);
  const regressors = roots(phiPhi, q);
  for (const w of noise) {
    const levelSlope = product(w, model.A, n);
    for (const root of regressors) {
      add((bar) => {
        addOuter(bar.A, w, root.subarray(0, n));
        addOuter(bar.B, w, root.subarray(n, n + p));
        addScaled(bar.level, levelSlope, -root[n + p]);
      });
    }
  }
  addCovariance('Qc', noise, timeline.points - series, add);

  const start = inverseRoots(sum(model.P0, startSpread), n);
  for (const w of start) {
    add((bar) => {
      bar.mu0.set(scaled(w, Math.sqrt(series)));
      bar.level.set(bar.mu0);
    });
  }
  addCovariance('P0', start, series, add);
}

/** (draws / 2) · tr(C⁻¹ dC C⁻¹ dC), from the roots of C⁻¹. */
function addCovariance(
  name: 'Qc' | 'P0' | 'R',
  w: Float64Array[],
  draws: number,
  add: AddSquare,
): void {
  for (let i = 0; i < w.length; i++) {
    for (let j = 0; j <= i; j++) {
      const weight = Math.sqrt(i === j ? draws / 2 : draws) / 2;
      add((bar) => {
        addOuter(bar[name], w[i], w[j], weight);
        addOuter(bar[name], w[j], w[i], weight);
      });
    }
  }
}

function addReadout({ problem, model, states }: InformationSource, add: AddSquare): void {
  const { replicates, pointOf } = problem.timeline;
  const n = model.mu0.length;
  const m = model.d.length;
  const full = model.R.length > m;
  const regressors = roots(weightedTotal(regressorMoments(states, n), replicates), n + 1);
  // Among few genes, the states' own noise cannot be told from a gene's.
  const blurred = model.d.map((_, g) => {
    const fromStates = problem.gap * quadraticForm(model.Qc, model.H.subarray(g * n), n);
    return model.R[full ? g * (m + 1) : g] + fromStates / problem.course.genes.length;
  });
  const R = model.R.slice();
  blurred.forEach((variance, g) => {
    for (const root of regressors) {
      add((bar) => {
        bar.H.set(scaled(root.subarray(0, n), variance ** -0.5), g * n);
        bar.d[g] = root[n] * variance ** -0.5;
      });
    }
    if (full) R[g * (m + 1)] = variance;
    else add((bar) => (bar.R[g] = Math.sqrt(pointOf.length / 2) / variance));
  });
  if (full) addCovariance('R', inverseRoots(R, m), pointOf.length, add);
}
