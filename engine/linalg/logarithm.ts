import { allFinite, identity, inverse, product, scaled, sum } from './dense.ts';
import { addScaled } from './kernels.ts';

const distance = (a: Float64Array, b: Float64Array): number => Math.hypot(...sum(a, b, -1));

/** By the Denman–Beavers iteration. */
function squareRoot(a: Float64Array, n: number): Float64Array {
  let [root, reciprocal] = [a, identity(n)];
  for (let step = 0, moved = Infinity; step < 100 && moved > 1e-14 * Math.hypot(...root); step++) {
    const next = scaled(sum(root, inverse(reciprocal, n)), 0.5);
    reciprocal = scaled(sum(reciprocal, inverse(root, n)), 0.5);
    moved = distance(next, root);
    root = next;
  }
  return root;
}

/**
 * The principal logarithm, for a matrix with no real eigenvalue at or below zero. Square roots bring
 * it near I, where log X = 2 artanh((X − I)(X + I)⁻¹) converges fast. Null if they do not.
 */
export function logarithm(a: Float64Array, n: number): Float64Array | null {
  const one = identity(n);
  let root = a;
  let factor = 2;
  for (; distance(root, one) > 0.25; factor *= 2) {
    if (factor > 2 ** 60) return null;
    root = squareRoot(root, n);
  }
  let power = product(sum(root, one, -1), inverse(sum(root, one), n), n);
  const square = product(power, power, n);
  const log = new Float64Array(n * n);
  for (let order = 1; order < 20; order += 2, power = product(power, square, n)) {
    addScaled(log, power, factor / order);
  }
  return allFinite(log) ? log : null;
}
