const pivots = new Int32Array(64);

/**
 * Inverts a small matrix in place, by Gauss–Jordan elimination with row pivoting, and returns its
 * determinant. A singular matrix gives entries that are not finite.
 */
export function invertInPlace(a: Float64Array, n: number): number {
  if (n === 2) {
    const first = a[0];
    const determinant = first * a[3] - a[1] * a[2];
    const reciprocal = 1 / determinant;
    a[0] = a[3] * reciprocal;
    a[1] *= -reciprocal;
    a[2] *= -reciprocal;
    a[3] = first * reciprocal;
    return determinant;
  }
  const swapped = n <= pivots.length ? pivots : new Int32Array(n);
  let determinant = 1;
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++)
      if (Math.abs(a[i * n + k]) > Math.abs(a[best * n + k])) best = i;
    swapped[k] = best;
    if (best !== k) {
      for (let j = 0; j < n; j++) swap(a, k * n + j, best * n + j);
      determinant = -determinant;
    }
    determinant *= a[k * n + k];
    const reciprocal = 1 / a[k * n + k];
    a[k * n + k] = 1;
    for (let j = 0; j < n; j++) a[k * n + j] *= reciprocal;
    for (let i = 0; i < n; i++) {
      if (i === k) continue;
      const factor = a[i * n + k];
      a[i * n + k] = 0;
      for (let j = 0; j < n; j++) a[i * n + j] -= factor * a[k * n + j];
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    if (swapped[k] !== k) for (let i = 0; i < n; i++) swap(a, i * n + k, i * n + swapped[k]);
  }
  return determinant;
}

function swap(a: Float64Array, i: number, j: number): void {
  const kept = a[i];
  a[i] = a[j];
  a[j] = kept;
}
