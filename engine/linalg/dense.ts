/** Matrix algebra that returns new arrays, for use outside the hot loops. */
import { invertInPlace } from './invert.ts';
import { symmetrise } from './kernels.ts';

export function diagonalMatrix(entries: ArrayLike<number>): Float64Array {
  const n = entries.length;
  const out = new Float64Array(n * n);
  for (let i = 0; i < n; i++) out[i * (n + 1)] = entries[i];
  return out;
}

export const identity = (n: number, scale = 1): Float64Array =>
  diagonalMatrix(new Float64Array(n).fill(scale));

export const diagonalOf = (a: Float64Array, n: number): Float64Array =>
  Float64Array.from({ length: n }, (_, i) => a[i * (n + 1)]);

export function trace(a: Float64Array, n: number): number {
  let total = 0;
  for (let i = 0; i < n; i++) total += a[i * (n + 1)];
  return total;
}

export function scaled(a: Float64Array, factor: number): Float64Array {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = factor * a[i];
  return out;
}

/** a + weight · b */
export function sum(a: Float64Array, b: Float64Array, weight = 1): Float64Array {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = a[i] + weight * b[i];
  return out;
}

/** a b, where a has `inner` columns and b has `inner` rows. A vector is a single column. */
export function product(a: Float64Array, b: Float64Array, inner: number): Float64Array {
  const rows = a.length / inner;
  const columns = b.length / inner;
  const out = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < inner; k++) {
      const entry = a[i * inner + k];
      for (let j = 0; j < columns; j++) out[i * columns + j] += entry * b[k * columns + j];
    }
  }
  return out;
}

/** aᵀ, where a has `columns` columns. */
export function transpose(a: Float64Array, columns: number): Float64Array {
  const rows = a.length / columns;
  const out = new Float64Array(a.length);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) out[j * rows + i] = a[i * columns + j];
  }
  return out;
}

/** Σᵢ weightᵢ aᵢ aᵢᵀ over the rows of a. */
export function gram(a: Float64Array, columns: number, weights?: Float64Array): Float64Array {
  const out = new Float64Array(columns * columns);
  for (let row = 0, at = 0; at < a.length; row++, at += columns) {
    const weight = weights ? weights[row] : 1;
    for (let i = 0; i < columns; i++) {
      const entry = weight * a[at + i];
      for (let j = 0; j <= i; j++) out[i * columns + j] += entry * a[at + j];
    }
  }
  for (let i = 0; i < columns; i++) {
    for (let j = 0; j < i; j++) out[j * columns + i] = out[i * columns + j];
  }
  return out;
}

/** a s aᵀ for a symmetric n × n matrix s. */
export function congruence(a: Float64Array, s: Float64Array, n: number): Float64Array {
  const out = product(product(a, s, n), transpose(a, n), n);
  symmetrise(out, a.length / n);
  return out;
}

export function inverse(a: Float64Array, n: number): Float64Array {
  const out = a.slice();
  invertInPlace(out, n);
  return out;
}

/** The given rows of a matrix with `columns` columns. */
export function selectRows(
  a: Float64Array,
  rows: readonly number[],
  columns: number,
): Float64Array {
  const out = new Float64Array(rows.length * columns);
  rows.forEach((row, i) => out.set(a.subarray(row * columns, (row + 1) * columns), i * columns));
  return out;
}

/** The given rows and the same columns of an n × n matrix. */
export function submatrix(a: Float64Array, kept: readonly number[], n: number): Float64Array {
  const size = kept.length;
  const out = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) out[i * size + j] = a[kept[i] * n + kept[j]];
  }
  return out;
}

export function allFinite(a: Float64Array): boolean {
  for (let i = 0; i < a.length; i++) if (!Number.isFinite(a[i])) return false;
  return true;
}
