import { readoutSize, anchoredRows } from '../../fit/gene-groups.ts';
import { diagonalMetric, metricOf, metricWeights } from '../../fit/metric.ts';
import { hasFreeBasis, type Problem } from '../../fit/problem.ts';
import type { Start } from '../../fit/start.ts';
import { smooth } from '../../inference/posterior.ts';
import { identity } from '../../linalg/dense.ts';
import { eigen } from '../../linalg/eigen.ts';
import { isLearned } from '../../model/constraints.ts';
import type { Parameters } from '../../model/parameters.ts';
import { PARAMETER_NAMES, type ParameterName } from '../../model/spec.ts';
import { type TimeScale, timeScales } from '../time-scales.ts';
import type { Interval, Uncertainty } from './interval.ts';

/** Beyond this many learned entries in H, d and R, the states are so well seen that they matter little. */
const MAX_READOUT = 160;
const MAX_ANCHORS = 30;

/** A model whose H, d and R are those of the `genes` of its `Quantities`. */
export type Measured = Pick<Parameters, ParameterName>;

interface Entry {
  readonly name: ParameterName;
  readonly row: number;
  readonly column: number | null;
  /** Its place in a `Measured`. */
  readonly at: number;
  readonly isVariance: boolean;
}

/** `dynamic` is a time scale's rate or frequency, and `ratio` the loop gain. */
export type Kind = 'entry' | 'variance' | 'dynamic' | 'ratio';

export const loopGainOf = (A: Float64Array): number => (A[1] * A[2]) / (A[0] * A[3]) || 0;

/** A fitted model as a place to climb from. */
export function startAt(problem: Problem, parameters: Parameters): Start {
  const weights = metricWeights(problem.geneScales);
  const regular = metricOf(parameters.H, weights, 1e-8);
  // Canonical states are of size one, and some of them may move no gene at all.
  const unit = identity(parameters.mu0.length);
  const standIn = hasFreeBasis(problem)
    ? { G: unit, S: unit }
    : diagonalMetric(parameters.H, weights);
  return {
    parameters,
    states: smooth(problem.course, parameters).smoothed.mean,
    metric: regular ?? standIn,
    metricFollowsH: !!regular && isLearned(problem.constraints.H),
  };
}

/** Everything that gets an interval, as one list: the learned entries, and then what follows from A. */
export class Quantities {
  /** The fitted genes whose own parameters are among them. */
  readonly genes: number[];
  readonly entries: Entry[];
  readonly kinds: Kind[];
  private readonly scales: TimeScale[];
  private readonly isToggle: boolean;

  constructor(problem: Problem, A: Float64Array) {
    this.genes = genesWithIntervals(problem);
    this.entries = learnedEntries(problem, this.genes);
    this.scales = timeScales(A);
    this.isToggle = !!problem.spec.toggle;
    this.kinds = [
      ...this.entries.map(({ isVariance }): Kind => (isVariance ? 'variance' : 'entry')),
      ...this.scales.flatMap((): Kind[] => ['dynamic', 'dynamic']),
      ...(this.isToggle ? (['ratio'] as const) : []),
    ];
  }

  measure(model: Measured): number[] {
    return [...this.entries.map(({ name, at }) => model[name]?.[at] ?? 0), ...this.derive(model.A)];
  }

  /** The quantities after the entries. */
  derive(A: Float64Array): number[] {
    return [...matchTimeScales(this.scales, A), ...(this.isToggle ? [loopGainOf(A)] : [])];
  }

  /**
   * The 95% range of a quantity over draws of them all. Two real eigenvalues that are nearly equal push each
   * other apart in any estimate, so where they may meet, a rate's range takes in that of their mean.
   */
  rangeOf(q: number, range: (of: (draw: readonly number[]) => number) => number[]): number[] {
    const first = this.entries.length;
    const own = range((draw) => draw[q]);
    const scale = this.kinds[q] === 'dynamic' ? this.scales[(q - first) / 2] : undefined;
    if (scale?.frequency !== 0) return own;
    const ranges = this.scales.flatMap((other, at) => {
      const p = first + 2 * at;
      if (p === q || other.frequency > 0) return [];
      const [low, high] = range((draw) => draw[p]);
      return low < own[1] && own[0] < high ? range((draw) => (draw[p] + draw[q]) / 2) : [];
    });
    return [Math.min(...own, ...ranges), Math.max(...own, ...ranges)];
  }

  /** Sorts one interval for each quantity into their places. */
  arrange(intervals: Interval[]): Pick<Uncertainty, 'parameters' | 'timeScales' | 'loopGain'> {
    const derived = intervals.slice(this.entries.length);
    return {
      parameters: this.entries.map(({ name, row, column }, at) => ({
        ...intervals[at],
        name,
        row,
        column,
      })),
      timeScales: this.scales.map((_, at) => ({
        rate: derived[2 * at],
        frequency: derived[2 * at + 1],
      })),
      ...(this.isToggle && { loopGain: derived[2 * this.scales.length] }),
    };
  }
}

function genesWithIntervals(problem: Problem): number[] {
  const size = readoutSize(problem);
  if (size === 0 || problem.spec.sparsity) return [];
  if (size <= MAX_READOUT) return [...problem.geneScales.keys()];
  const anchors = problem.constraints.R.structure === 'diagonal' ? anchoredRows(problem) : [];
  return anchors.length <= MAX_ANCHORS ? anchors : [];
}

function learnedEntries(problem: Problem, genes: readonly number[]): Entry[] {
  const { constraints, holdsP0 } = problem;
  const names = hasFreeBasis(problem) ? (['d', 'R'] as const) : PARAMETER_NAMES;
  return names.flatMap((name) => {
    if (name === 'P0' && holdsP0) return [];
    const { free, structure } = constraints[name];
    const ofGenes = ['H', 'd', 'R'].includes(name);
    const isCovariance = ['Qc', 'P0', 'R'].includes(name);
    const isList = name === 'd' || name === 'mu0' || (name === 'R' && structure !== 'full');
    const width = free.length / (ofGenes ? problem.geneScales.length : constraints.states);
    const rows = ofGenes ? genes : [...Array(constraints.states).keys()];
    return rows.flatMap((row, place) =>
      [...Array(width).keys()]
        .filter((column) => free[row * width + column] && !(isCovariance && column > row))
        .map((column) => ({
          name,
          row,
          column: isList ? null : column,
          at: place * width + column,
          isVariance: isCovariance && (isList || row === column),
        })),
    );
  });
}

/** For each of the given time scales, the rate and frequency of its counterpart in another A. */
export function matchTimeScales(scales: readonly TimeScale[], A: Float64Array): number[] {
  const wanted = scales.flatMap(({ rate, frequency }, scale) =>
    (frequency > 0 ? [frequency, -frequency] : [0]).map((turn) => ({ rate, turn, scale })),
  );
  const { real, imaginary } = eigen(A, wanted.length);
  const order = [...wanted.keys()];
  const cost = (i: number, j: number): number =>
    (wanted[i].rate - real[order[j]]) ** 2 + (wanted[i].turn - imaginary[order[j]]) ** 2;
  for (let improved = true; improved;) {
    improved = false;
    for (let i = 0; i < order.length; i++) {
      for (let j = 0; j < i; j++) {
        if (!(cost(i, j) + cost(j, i) < (1 - 1e-12) * (cost(i, i) + cost(j, j)))) continue;
        [order[i], order[j]] = [order[j], order[i]];
        improved = true;
      }
    }
  }
  const matched = new Array<number>(2 * scales.length).fill(0);
  wanted.forEach(({ scale, turn }, i) => {
    const share = turn === 0 ? 1 : 0.5;
    matched[2 * scale] += share * real[order[i]];
    matched[2 * scale + 1] += share * Math.abs(imaginary[order[i]]);
  });
  return matched;
}
