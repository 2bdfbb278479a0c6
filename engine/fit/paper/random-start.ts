import { cholesky } from '../../linalg/cholesky.ts';
import {
  congruence,
  gram,
  identity,
  inverse,
  product,
  scaled,
  sum,
  transpose,
} from '../../linalg/dense.ts';
import type { Random } from '../../simulate/random.ts';
import type { Problem } from '../problem.ts';
import type { Start } from '../start.ts';

/**
 * Draws whichever of A, Qc, H, mu0 and P0 the model gives no value. `start` lends only its sizes, so
 * that the draw means the same in any units. A is stable, which no gap can overflow.
 */
export function randomStart(problem: Problem, start: Start, random: Random): Start {
  const { constraints, gap, geneScales, holdsP0 } = problem;
  const n = constraints.states;
  const normals = (count: number): Float64Array =>
    Float64Array.from({ length: count }, () => random.normal() / Math.sqrt(n));
  const definite = (): Float64Array => sum(scaled(gram(normals(n * n), n), 0.5), identity(n, 0.5));
  const covariance = (name: 'Qc' | 'P0'): Float64Array => {
    const guess = start.parameters[name];
    const { structure } = constraints[name];
    const drawn = definite();
    if (structure === 'full') return congruence(cholesky(guess, n), drawn, n);
    return guess.map((entry, at) => entry && entry * drawn[structure === 'scalar' ? 0 : at]);
  };

  const units = cholesky(start.metric.S, n);
  const back = inverse(units, n);
  const turn = normals(n * n);
  const rates = scaled(sum(sum(turn, transpose(turn, n), -1), definite(), -1), 0.2 / gap);
  const loadings = normals(geneScales.length * n).map(
    (entry, at) => entry * Math.sqrt(geneScales[Math.floor(at / n)]),
  );
  const parameters = {
    ...start.parameters,
    A: product(product(units, rates, n), back, n),
    Qc: covariance('Qc'),
    H: product(loadings, back, n),
    mu0: product(units, normals(n), n),
    P0: holdsP0 ? start.parameters.P0 : covariance('P0'),
  };
  for (const name of ['A', 'Qc', 'H', 'mu0', 'P0'] as const) {
    if (constraints[name].value) parameters[name] = start.parameters[name];
  }
  return { ...start, parameters };
}
