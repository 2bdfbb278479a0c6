import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { allFinite } from './dense.ts';

export interface SymmetricEigen {
  /** Largest first. */
  readonly values: Float64Array;
  /** One unit vector in each row. */
  readonly vectors: Float64Array;
}

export interface Eigen {
  readonly real: number[];
  /** A complex pair stands side by side, the positive member first. */
  readonly imaginary: number[];
  /** In columns; a complex pair's two columns are its real and imaginary parts. */
  readonly vectors: Float64Array;
}

function decompose(a: Float64Array, n: number, assumeSymmetric: boolean): EigenvalueDecomposition {
  // The QR iteration never ends on NaN.
  if (!allFinite(a)) throw new RangeError('Eigenvalues of a matrix that is not finite.');
  return new EigenvalueDecomposition(Matrix.from1DArray(n, n, a), { assumeSymmetric });
}

export function symmetricEigen(a: Float64Array, n: number): SymmetricEigen {
  const { realEigenvalues, eigenvectorMatrix } = decompose(a, n, true);
  const order = realEigenvalues.map((_, i) => i);
  order.sort((i, j) => realEigenvalues[j] - realEigenvalues[i]);
  return {
    values: Float64Array.from(order, (i) => realEigenvalues[i]),
    vectors: Float64Array.from(order.flatMap((i) => eigenvectorMatrix.getColumn(i))),
  };
}

export function eigen(a: Float64Array, n: number): Eigen {
  const { realEigenvalues, imaginaryEigenvalues, eigenvectorMatrix } = decompose(a, n, false);
  return {
    real: realEigenvalues,
    imaginary: imaginaryEigenvalues,
    vectors: Float64Array.from(eigenvectorMatrix.to1DArray()),
  };
}
