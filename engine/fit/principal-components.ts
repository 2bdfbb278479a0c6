import { gram, product, transpose } from '../linalg/dense.ts';
import { symmetricEigen } from '../linalg/eigen.ts';
import { addScaled, dot } from '../linalg/kernels.ts';
import { createRandom } from '../simulate/random.ts';

/** Up to this many columns, the Gram matrix is decomposed whole. */
const EXACT_COLUMNS = 64;
const SPARE_VECTORS = 4;
const POWER_ROUNDS = 4;

/**
 * The leading principal components of a rows × columns matrix Z, as Z v for each unit right singular
 * vector v: rows × count. Components beyond Z's rank are zero. The cost is linear in both dimensions.
 */
export function leadingComponents(Z: Float64Array, columns: number, count: number): Float64Array {
  const rows = Z.length / columns;
  const width = columns <= EXACT_COLUMNS ? columns : Math.min(rows, count + SPARE_VECTORS);
  const reduced = columns <= EXACT_COLUMNS ? Z : projectOnLeadingSubspace(Z, columns, width);
  const { values, vectors } = symmetricEigen(gram(reduced, width), width);
  const kept = new Float64Array(count * width);
  for (let i = 0; i < Math.min(count, width) && values[i] > 1e-12 * values[0]; i++) {
    kept.set(vectors.subarray(i * width, (i + 1) * width), i * width);
  }
  return product(reduced, transpose(kept, width), width);
}

/** Z V, for an orthonormal V from power iteration. The start is in column space, so the order of rows is immaterial. */
function projectOnLeadingSubspace(Z: Float64Array, columns: number, width: number): Float64Array {
  const rows = Z.length / columns;
  const random = createRandom(1);
  let basis: Float64Array = new Float64Array(width * columns).map(() => random.normal());
  for (let round = 0; ; round++) {
    const projected = new Float64Array(rows * width).map((_, at) => {
      const [row, i] = [Math.floor(at / width), at % width];
      return dot(Z.subarray(row * columns, (row + 1) * columns), basis.subarray(i * columns));
    });
    if (round === POWER_ROUNDS) return projected;
    basis = product(transpose(projected, width), Z, rows);
    orthonormalise(basis, columns);
  }
}

/** Gram–Schmidt on the rows; one that depends on those before it becomes zero. */
export function orthonormalise(matrix: Float64Array, columns: number): void {
  for (let at = 0; at < matrix.length; at += columns) {
    const row = matrix.subarray(at, at + columns);
    const before = dot(row, row);
    for (let from = 0; from < at; from += columns) {
      const earlier = matrix.subarray(from, from + columns);
      addScaled(row, earlier, -dot(row, earlier));
    }
    const after = dot(row, row);
    const scale = after > 1e-20 * before ? after ** -0.5 : 0;
    for (let i = 0; i < columns; i++) row[i] *= scale;
  }
}
