import { cholesky, isPositiveDefinite } from '../linalg/cholesky.ts';
import { congruence, gram, inverse, product, scaled, transpose } from '../linalg/dense.ts';
import { eigen, symmetricEigen } from '../linalg/eigen.ts';
import { dot, quadraticForm } from '../linalg/kernels.ts';
import type { Parameters } from '../model/parameters.ts';
import { metricWeights } from './metric.ts';
import type { Start } from './start.ts';
import { skewSigns } from './start-readout.ts';

/** Beyond this mean variance inflation, A's modes are so alike that as states they mostly cancel. */
const MAX_INFLATION = 10;

/** x = basis · (new states) */
export function inBasis(parameters: Parameters, basis: Float64Array): Parameters {
  const { A, Qc, H, mu0, P0, B, discrete } = parameters;
  const n = mu0.length;
  const back = inverse(basis, n);
  return {
    ...parameters,
    A: product(product(back, A, n), basis, n),
    Qc: congruence(back, Qc, n),
    H: product(H, basis, n),
    mu0: product(back, mu0, n),
    P0: congruence(back, P0, n),
    ...(B && { B: product(back, B, n) }),
    ...(discrete && {
      discrete: {
        ...discrete,
        F: product(product(back, discrete.F, n), basis, n),
        Q: congruence(back, discrete.Q, n),
      },
    }),
  };
}

/**
 * The one form in which a fit with a free basis is shown. The states are A's modes, slowest first: one for
 * a real eigenvalue, and two for a cycle, turned so that their loadings are orthogonal, the larger first.
 * Each has a root mean square of one, and its strongest genes load positively. Where the modes are nearly
 * the same, the states are principal components instead.
 */
export function toCanonicalBasis(
  { parameters, states }: Start,
  geneScales: Float64Array,
): Parameters {
  const n = parameters.mu0.length;
  const spread = scaled(gram(states, n), n / states.length);
  if (!isPositiveDefinite(spread, n)) return parameters;
  const weights = metricWeights(geneScales);
  const whitening = cholesky(spread, n);
  const white = inBasis(parameters, whitening);
  const G = gram(white.H, n, weights);
  const modes = modesOf(white.A, G);
  const basis = modes?.basis ?? transpose(symmetricEigen(G, n).vectors, n);

  const standardised = product(white.H, basis, n).map(
    (entry, at) => entry * Math.sqrt(weights[Math.floor(at / n)]),
  );
  const signs = skewSigns(standardised, n);
  const result = inBasis(
    white,
    basis.map((entry, at) => entry * signs[at % n]),
  );
  if (!modes) return result;
  return {
    ...result,
    A: modes.A.map((entry, at) => entry && entry * signs[at % n] * signs[Math.floor(at / n)]),
  };
}

/** For states of unit spread: the modal basis, and A in it, exactly block diagonal. */
function modesOf(
  A: Float64Array,
  G: Float64Array,
): { basis: Float64Array; A: Float64Array } | null {
  const n = Math.sqrt(A.length);
  const { real, imaginary, vectors } = eigen(A, n);
  const columns = transpose(vectors, n);
  const column = (i: number): Float64Array => columns.slice(i * n, (i + 1) * n);
  const leaders = [...real.keys()]
    .filter((i) => imaginary[i] >= 0)
    .sort((i, j) => real[j] - real[i]);

  const modal = new Float64Array(n * n);
  const blocks: number[][] = [];
  const chosen: Float64Array[] = [];
  for (const i of leaders) {
    const at = chosen.length;
    modal[at * (n + 1)] = real[i];
    blocks.push(imaginary[i] === 0 ? [at] : [at, at + 1]);
    if (imaginary[i] === 0) {
      chosen.push(column(i));
      continue;
    }
    chosen.push(...turnApart(column(i), column(i + 1), G));
    modal[(at + 1) * (n + 1)] = real[i];
    modal[at * n + at + 1] = imaginary[i];
    modal[(at + 1) * n + at] = -imaginary[i];
  }
  const basis = transpose(Float64Array.from(chosen.flatMap((vector) => [...vector])), n);
  const back = inverse(basis, n);
  for (const block of blocks) {
    const size =
      Math.hypot(...block.flatMap((i) => [...back.subarray(i * n, (i + 1) * n)])) /
      Math.sqrt(block.length);
    for (const i of block) for (let row = 0; row < n; row++) basis[row * n + i] *= size;
  }
  return dot(basis, basis) / n < MAX_INFLATION ? { basis, A: modal } : null;
}

/** Rotates a cycle's two vectors in their plane until G makes them orthogonal, the longer first. */
function turnApart(a: Float64Array, b: Float64Array, G: Float64Array): Float64Array[] {
  const n = a.length;
  const cross = product(a, product(G, b, n), n)[0];
  const angle = Math.atan2(2 * cross, quadraticForm(G, a, n) - quadraticForm(G, b, n)) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [a.map((x, i) => cos * x + sin * b[i]), a.map((x, i) => cos * b[i] - sin * x)];
}
