import { choleskyInPlace, solveCholesky } from '../linalg/cholesky.ts';

/** Maximising rhsᵀ θ − ½ θᵀ normal θ over the free entries of θ. */
export interface Regression {
  readonly normal: Float64Array;
  readonly rhs: Float64Array;
  readonly free: Uint8Array;
  /** On entry the current values, which the fixed entries keep. */
  readonly theta: Float64Array;
}

/** Solves exactly, using up `normal` and `rhs`. */
export function solveRegression({ normal, rhs, free, theta }: Regression): void {
  const size = theta.length;
  for (let j = 0; j < size; j++) {
    if (free[j]) continue;
    for (let i = 0; i < size; i++) {
      rhs[i] -= normal[i * size + j] * theta[j];
      normal[i * size + j] = normal[j * size + i] = 0;
    }
  }
  choleskyInPlace(normal, size);
  solveCholesky(normal, rhs, size);
  for (let j = 0; j < size; j++) if (free[j]) theta[j] = rhs[j];
}

const MAX_SWEEPS = 200;

/** As above, less `penalty` · Σ |θ| over the first `penalised` entries, by coordinate ascent from θ. */
export function solveLasso(regression: Regression, penalty: number, penalised: number): void {
  const { normal, rhs, free, theta } = regression;
  const size = theta.length;
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    let moved = 0;
    let extent = 0;
    for (let j = 0; j < size; j++) {
      const curvature = normal[j * size + j];
      if (!free[j] || !(curvature > 0)) continue;
      let pull = rhs[j];
      for (let i = 0; i < size; i++) if (i !== j) pull -= normal[j * size + i] * theta[i];
      const excess = Math.abs(pull) - (j < penalised ? penalty : 0);
      const next = excess > 0 ? (Math.sign(pull) * excess) / curvature : 0;
      moved += curvature * (next - theta[j]) ** 2;
      extent += curvature * next * next;
      theta[j] = next;
    }
    if (moved <= 1e-16 * extent) return;
  }
}
