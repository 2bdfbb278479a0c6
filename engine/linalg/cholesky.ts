/** A pivot below this share of its diagonal entry is rounding error. */
const NULL_PIVOT = 1e-13;

/**
 * Overwrites a symmetric matrix with the lower triangle L of a = L Lᵀ, and says whether it was
 * positive definite. A direction without variance gets a column of zeros, so a semi-definite matrix
 * is factored too.
 */
export function choleskyInPlace(a: Float64Array, n: number): boolean {
  let definite = true;
  for (let j = 0; j < n; j++) {
    let pivot = a[j * n + j];
    for (let k = 0; k < j; k++) pivot -= a[j * n + k] * a[j * n + k];
    const usable = pivot > NULL_PIVOT * a[j * n + j] && pivot > 0;
    if (!usable) definite = false;
    const root = usable ? Math.sqrt(pivot) : 0;
    const reciprocal = usable ? 1 / root : 0;
    a[j * n + j] = root;
    for (let i = j + 1; i < n; i++) {
      let sum = a[i * n + j];
      for (let k = 0; k < j; k++) sum -= a[i * n + k] * a[j * n + k];
      a[i * n + j] = sum * reciprocal;
      a[j * n + i] = 0;
    }
  }
  return definite;
}

export function cholesky(a: Float64Array, n: number): Float64Array {
  const factor = a.slice();
  choleskyInPlace(factor, n);
  return factor;
}

export const isPositiveDefinite = (a: Float64Array, n: number): boolean =>
  choleskyInPlace(a.slice(), n);

/** x = L⁻¹ x, with zero along the factor's null columns */
export function solveLower(factor: Float64Array, x: Float64Array, n: number): void {
  for (let i = 0; i < n; i++) {
    let sum = x[i];
    for (let k = 0; k < i; k++) sum -= factor[i * n + k] * x[k];
    x[i] = factor[i * n + i] === 0 ? 0 : sum / factor[i * n + i];
  }
}

/** x = (L Lᵀ)⁻¹ x, with zero along the factor's null columns */
export function solveCholesky(factor: Float64Array, x: Float64Array, n: number): void {
  solveLower(factor, x, n);
  for (let i = n - 1; i >= 0; i--) {
    let sum = x[i];
    for (let k = i + 1; k < n; k++) sum -= factor[k * n + i] * x[k];
    x[i] = factor[i * n + i] === 0 ? 0 : sum / factor[i * n + i];
  }
}

/** (L Lᵀ)⁻¹ */
export function inverseFromCholesky(factor: Float64Array, n: number): Float64Array {
  const inverse = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    inverse[i * n + i] = 1;
    solveCholesky(factor, inverse.subarray(i * n, (i + 1) * n), n);
  }
  return inverse;
}

/** log det (L Lᵀ) */
export function logDeterminant(factor: Float64Array, n: number): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += Math.log(factor[i * n + i]);
  return 2 * sum;
}
