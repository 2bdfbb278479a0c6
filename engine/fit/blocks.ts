import { diagonalOf, scaled } from '../linalg/dense.ts';
import { type Block, covarianceBlock, linearBlock, singly } from './coordinates.ts';
import type { Metric } from './metric.ts';
import { NOISE_FLOOR } from './noise-prior.ts';
import { inputSizes } from './priors.ts';
import type { GeneSet, Problem } from './problem.ts';

/** The size of each state that moves the genes by one standard deviation. */
export const stateUnits = ({ S }: Metric): Float64Array =>
  diagonalOf(S, Math.sqrt(S.length)).map(Math.sqrt);

/** Coordinates for A, Qc, mu0, P0 and B, with time in median gaps and states in `units`. */
export function dynamicsBlocks(problem: Problem, units: Float64Array): Block[] {
  const { constraints, gap, timeline } = problem;
  const { states: n, A, Qc, mu0, P0, B } = constraints;
  const p = timeline.inputCount;
  const inputs = inputSizes(timeline);
  const rates = problem.spec.toggle?.sharedDecay
    ? [[0, 3], ...singly(A.free).filter(([at]) => at % 3 !== 0)]
    : singly(A.free);
  return [
    linearBlock('A', rates, (at) => units[Math.floor(at / n)] / (units[at % n] * gap)),
    covarianceBlock('Qc', Qc, scaled(units, gap ** -0.5)),
    linearBlock('mu0', singly(mu0.free), (i) => units[i]),
    ...(problem.holdsP0 ? [] : [covarianceBlock('P0', P0, units)]),
    linearBlock('B', singly(B.free), (at) => units[Math.floor(at / p)] / (inputs[at % p] * gap)),
  ];
}

export function levelBlock(units: Float64Array): Block {
  return linearBlock('level', singly(new Uint8Array(units.length).fill(1)), (i) => units[i]);
}

export function basisBlock(units: Float64Array): Block {
  const n = units.length;
  const all = singly(new Uint8Array(n * n).fill(1));
  return linearBlock('T', all, (at) => units[Math.floor(at / n)] / units[at % n]);
}

/** Coordinates for H, d and R, with each gene in its standard deviations. */
export function readoutBlocks({ constraints, geneScales }: GeneSet, units: Float64Array): Block[] {
  const { states: n, H, d, R } = constraints;
  const deviations = geneScales.map(Math.sqrt);
  return [
    linearBlock('H', singly(H.free), (at) => deviations[Math.floor(at / n)] / units[at % n]),
    linearBlock('d', singly(d.free), (g) => deviations[g]),
    covarianceBlock('R', R, deviations, scaled(geneScales, NOISE_FLOOR)),
  ];
}
