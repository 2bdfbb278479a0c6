import { InputError } from '../errors.ts';
import type { Readout } from '../inference/gene-sweep.ts';
import {
  diagonalOf,
  gram,
  identity,
  inverse,
  product,
  scaled,
  selectRows,
  sum,
  trace,
  transpose,
} from '../linalg/dense.ts';
import { invertInPlace } from '../linalg/invert.ts';
import { dot } from '../linalg/kernels.ts';
import { metricOf, metricWeights } from './metric.ts';
import { leadingComponents, orthonormalise } from './principal-components.ts';
import { type GeneSet, type Problem } from './problem.ts';

const LEAST_NOISE_SHARE = 0.05;

/** Starting values of H, d and a diagonal R. With `draw`, principal components are turned at random. */
export function startReadout(
  problem: Problem,
  draw: (() => number) | null,
  mirror: boolean,
): Readout {
  const { constraints, observations, geneScales } = problem;
  const { states: n, H, d, R } = constraints;
  const m = geneScales.length;
  const noise = R.value && (R.value.length === m ? R.value : diagonalOf(R.value, m));
  const baselines = (d.value ?? observations.centres).slice();
  if (H.value && !needsComponents(problem, H.value, !!draw)) {
    return { H: H.value.slice(), d: baselines, R: noise ?? scaled(geneScales, 0.2) };
  }

  const components = standardisedComponents(problem);
  const unexplained = geneScales.map((scale, g) => {
    const row = components.subarray(g * n, (g + 1) * n);
    return scale * Math.max(1 - dot(row, row), LEAST_NOISE_SHARE);
  });
  fillBeyondRank(components, n);
  const turned = draw ? product(components, randomTurn(n, draw, mirror), n) : components;
  const deviation = (at: number): number => Math.sqrt(geneScales[Math.floor(at / n)]);
  const given = H.value?.map((entry, at) => entry / deviation(at));
  const loadings = given ? alignWith(given, turned, pinnedRows(problem), n) : turned;
  return {
    H: loadings.map((entry, at) => (H.value && !H.free[at] ? H.value[at] : entry * deviation(at))),
    d: baselines,
    R: noise ?? unexplained,
  };
}

/** The genes with a fixed loading. */
export function pinnedRows({ constraints: { states: n, H, d } }: GeneSet): number[] {
  return [...d.free.keys()].filter((g) => H.free.subarray(g * n, (g + 1) * n).includes(0));
}

/** True when most genes are free, so that the few with fixed loadings only choose the basis. */
export function pinsOnlyBasis(problem: Problem): boolean {
  const pinned = pinnedRows(problem).length;
  return (
    pinned > 0 && problem.geneScales.length - pinned >= Math.max(pinned, problem.constraints.states)
  );
}

/** Given loadings of free genes give way to components on later attempts, or if they are mere zeros. */
function needsComponents(problem: Problem, given: Float64Array, later: boolean): boolean {
  const { geneScales, constraints } = problem;
  const pinned = new Set(pinnedRows(problem));
  if (pinned.size > 0 && !pinsOnlyBasis(problem)) return false;
  const others = [...geneScales.keys()].filter((g) => !pinned.has(g));
  const loadings = selectRows(given, others, constraints.states);
  if (later || loadings.every((entry) => entry === 0)) return true;
  return (
    pinned.size > 0 && !metricOf(loadings, metricWeights(selectRows(geneScales, others, 1)), 1e-8)
  );
}

/** The components in the basis, nearest their own, in which the pinned rows are as given. */
function alignWith(
  given: Float64Array,
  components: Float64Array,
  pinned: number[],
  n: number,
): Float64Array {
  const [from, to] = [selectRows(components, pinned, n), selectRows(given, pinned, n)];
  const squares = gram(from, n);
  const size = Math.sqrt(dot(to, to) / trace(squares, n));
  if (!(size > 0 && size < Infinity)) return components;
  const ridge = inverse(sum(squares, identity(n, 1e-4 * trace(squares, n))), n);
  const change = product(
    ridge,
    product(transpose(from, n), sum(to, from, -size), pinned.length),
    n,
  );
  return product(components, sum(identity(n, size), change), n);
}

/** A state beyond the data's rank would start unseen, at a saddle; it gets a faint copy of another. */
function fillBeyondRank(components: Float64Array, n: number): void {
  const rank = diagonalOf(gram(components, n), n).filter((squares) => squares > 0).length;
  if (rank === 0)
    throw new InputError(
      'No gene changes from one time to another, so there are no states to find.',
    );
  for (let at = 0; at < components.length; at++) {
    const i = at % n;
    if (i >= rank) components[at] = 0.3 * components[at - i + (i % rank)];
  }
}

/** Loadings, in each gene's standard deviations, on principal components of unit variance. */
function standardisedComponents({
  observations,
  timeline,
  constraints,
  geneScales,
}: Problem): Float64Array {
  const { genes, points, means, centres } = observations;
  const n = constraints.states;
  const weights = timeline.replicates.map((count) => Math.sqrt(count / timeline.pointOf.length));
  const Z = new Float64Array(means.length);
  for (let g = 0; g < genes; g++) {
    const offset = constraints.d.free[g] ? 0 : centres[g] - (constraints.d.value?.[g] ?? 0);
    const unit = geneScales[g] ** -0.5;
    for (let k = 0; k < points; k++)
      Z[g * points + k] = (means[g * points + k] + offset) * unit * weights[k];
  }
  const loadings = leadingComponents(Z, points, n);
  const signs = skewSigns(loadings, n);
  return loadings.map((entry, at) => entry * signs[at % n]);
}

/** For each column, the sign that makes its large entries positive, whatever the order of the rows. */
export function skewSigns(loadings: Float64Array, n: number): Float64Array {
  const skew = new Float64Array(n);
  for (let at = 0; at < loadings.length; at++)
    skew[at % n] += loadings[at] * loadings[at] * loadings[at];
  return skew.map((value) => (value < 0 ? -1 : 1));
}

/** An orthogonal matrix. A fit cannot pass from a basis to its mirror image, so both hands are tried. */
function randomTurn(n: number, draw: () => number, mirror: boolean): Float64Array {
  const turn = new Float64Array(n * n).map(draw);
  orthonormalise(turn, n);
  if (invertInPlace(turn.slice(), n) < 0 !== mirror) for (let j = 0; j < n; j++) turn[j] = -turn[j];
  return turn;
}
