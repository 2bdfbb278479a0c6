/**
 * Dense kernels on row-major n × n matrices and n-vectors. None allocates, and `out` is never one of
 * the operands. Two states is the everyday size, so products have that case written out.
 */

/** out = a b */
export function multiply(out: Float64Array, a: Float64Array, b: Float64Array, n: number): void {
  if (n === 2) {
    out[0] = a[0] * b[0] + a[1] * b[2];
    out[1] = a[0] * b[1] + a[1] * b[3];
    out[2] = a[2] * b[0] + a[3] * b[2];
    out[3] = a[2] * b[1] + a[3] * b[3];
    return;
  }
  multiplyTiled(out, a, b, n, false, false);
}

/** out = a bᵀ */
export function multiplyABt(out: Float64Array, a: Float64Array, b: Float64Array, n: number): void {
  if (n === 2) {
    out[0] = a[0] * b[0] + a[1] * b[1];
    out[1] = a[0] * b[2] + a[1] * b[3];
    out[2] = a[2] * b[0] + a[3] * b[1];
    out[3] = a[2] * b[2] + a[3] * b[3];
    return;
  }
  multiplyTiled(out, a, b, n, false, true);
}

/** out = aᵀ b */
export function multiplyAtB(out: Float64Array, a: Float64Array, b: Float64Array, n: number): void {
  if (n === 2) {
    out[0] = a[0] * b[0] + a[2] * b[2];
    out[1] = a[0] * b[1] + a[2] * b[3];
    out[2] = a[1] * b[0] + a[3] * b[2];
    out[3] = a[1] * b[1] + a[3] * b[3];
    return;
  }
  multiplyTiled(out, a, b, n, true, false);
}

/** A product in 2 × 2 tiles, which halves the loads. When n is odd, the last tiles overlap the ones before. */
function multiplyTiled(
  out: Float64Array,
  a: Float64Array,
  b: Float64Array,
  n: number,
  transposeA: boolean,
  transposeB: boolean,
): void {
  if (n === 1) {
    out[0] = a[0] * b[0];
    return;
  }
  const aRow = transposeA ? 1 : n;
  const aStep = transposeA ? n : 1;
  const bColumn = transposeB ? n : 1;
  const bStep = transposeB ? 1 : n;
  for (let row = 0; row < n; row += 2) {
    const i = row === n - 1 ? row - 1 : row;
    for (let column = 0; column < n; column += 2) {
      const j = column === n - 1 ? column - 1 : column;
      let s00 = 0;
      let s01 = 0;
      let s10 = 0;
      let s11 = 0;
      for (let k = 0, p = i * aRow, q = j * bColumn; k < n; k++, p += aStep, q += bStep) {
        const a0 = a[p];
        const a1 = a[p + aRow];
        const b0 = b[q];
        const b1 = b[q + bColumn];
        s00 += a0 * b0;
        s01 += a0 * b1;
        s10 += a1 * b0;
        s11 += a1 * b1;
      }
      const at = i * n + j;
      out[at] = s00;
      out[at + 1] = s01;
      out[at + n] = s10;
      out[at + n + 1] = s11;
    }
  }
}

/** out = a x */
export function apply(out: Float64Array, a: Float64Array, x: Float64Array, n: number): void {
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += a[i * n + k] * x[k];
    out[i] = sum;
  }
}

/** out = aᵀ x */
export function applyTransposed(
  out: Float64Array,
  a: Float64Array,
  x: Float64Array,
  n: number,
): void {
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += a[k * n + i] * x[k];
    out[i] = sum;
  }
}

/** a += I */
export function addIdentity(a: Float64Array, n: number): void {
  for (let i = 0; i < n; i++) a[i * (n + 1)] += 1;
}

/** a = (a + aᵀ) / 2 */
export function symmetrise(a: Float64Array, n: number): void {
  for (let i = 1; i < n; i++) {
    for (let j = 0; j < i; j++) a[i * n + j] = a[j * n + i] = (a[i * n + j] + a[j * n + i]) / 2;
  }
}

/** out += weight · x yᵀ */
export function addOuter(out: Float64Array, x: Float64Array, y: Float64Array, weight = 1): void {
  const columns = y.length;
  for (let i = 0; i < x.length; i++) {
    const scaled = weight * x[i];
    for (let j = 0; j < columns; j++) out[i * columns + j] += scaled * y[j];
  }
}

/** out += weight · a, entry by entry */
export function addScaled(out: Float64Array, a: Float64Array, weight = 1): void {
  for (let i = 0; i < a.length; i++) out[i] += weight * a[i];
}

/** Σ aᵢ bᵢ; for matrices, tr(aᵀ b) */
export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** xᵀ a x */
export function quadraticForm(a: Float64Array, x: Float64Array, n: number): number {
  let total = 0;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += a[i * n + k] * x[k];
    total += sum * x[i];
  }
  return total;
}

// A stack holds one vector or matrix for each point, gap or gene, end to end in one array.

/** out = stack[index] */
export function load(out: Float64Array, stack: Float64Array, index: number): void {
  const size = out.length;
  for (let i = 0, at = index * size; i < size; i++) out[i] = stack[at + i];
}

/** out += weight · stack[index] */
export function addFrom(out: Float64Array, stack: Float64Array, index: number, weight = 1): void {
  const size = out.length;
  for (let i = 0, at = index * size; i < size; i++) out[i] += weight * stack[at + i];
}

/** stack[index] = a */
export function store(stack: Float64Array, index: number, a: Float64Array): void {
  const size = a.length;
  for (let i = 0, at = index * size; i < size; i++) stack[at + i] = a[i];
}

/** stack[index] += weight · a */
export function addTo(stack: Float64Array, index: number, a: Float64Array, weight = 1): void {
  const size = a.length;
  for (let i = 0, at = index * size; i < size; i++) stack[at + i] += weight * a[i];
}

/** Scratch space: `count` arrays of `size` zeros. */
export function buffers(count: number, size: number): Float64Array[] {
  return Array.from({ length: count }, () => new Float64Array(size));
}
