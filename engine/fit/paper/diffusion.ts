import { cholesky, isPositiveDefinite, solveCholesky } from '../../linalg/cholesky.ts';
import { diagonalOf, gram, identity, sum } from '../../linalg/dense.ts';
import { symmetricEigen } from '../../linalg/eigen.ts';
import { invertInPlace } from '../../linalg/invert.ts';
import {
  addScaled,
  apply,
  applyTransposed,
  buffers,
  load,
  multiplyAtB,
} from '../../linalg/kernels.ts';
import type { Constraint } from '../../model/constraints.ts';
import type { PaperVariants } from '../../model/methods.ts';
import type { NoiseMap } from '../../model/noise-map.ts';

/** The variance added to make an estimate definite, as a share of its largest. */
const LIFT = 1e-6;

/**
 * Qc from each gap's summed squared residuals S and its map L from Qc to Q(τ). `average` is the mean
 * of L⁻¹ S over the steps, in which all count alike. `least-squares` minimises Σ ‖S − L Qc‖², in which
 * long gaps count most.
 */
export function estimateDiffusion(
  map: NoiseMap,
  { A, squares, counts }: { A: Float64Array; squares: Float64Array; counts: Float64Array },
  estimator: PaperVariants['noise'],
): Float64Array {
  const { size } = map;
  const matrices = map.matrices(A);
  const steps = counts.reduce((a, b) => a + b);
  const [L, normal, work] = buffers(3, size * size);
  const [total, part] = buffers(2, size);
  const S = new Float64Array(A.length);
  counts.forEach((count, gap) => {
    load(L, matrices, gap);
    load(S, squares, gap);
    if (estimator === 'average') {
      invertInPlace(L, size);
      apply(part, L, map.vech(S), size);
    } else {
      applyTransposed(part, L, map.vech(S), size);
      multiplyAtB(work, L, L, size);
      addScaled(normal, work, count / steps);
    }
    addScaled(total, part, 1 / steps);
  });
  if (estimator === 'least-squares') solveCholesky(cholesky(normal, size), total, size);
  return map.unvech(total);
}

/** The nearest positive semi-definite matrix, lifted a little; the same array if it needs no mending. */
export function projectToDefinite(Qc: Float64Array, { structure, free }: Constraint): Float64Array {
  const n = Math.sqrt(Qc.length);
  if (structure !== 'full') {
    const lift = LIFT * Math.max(...diagonalOf(Qc, n).map(Math.abs));
    const isBad = (variance: number, at: number): boolean => free[at] === 1 && variance <= 0;
    return Qc.some(isBad) ? Qc.map((entry, at) => (isBad(entry, at) ? lift : entry)) : Qc;
  }
  if (isPositiveDefinite(Qc, n)) return Qc;
  const { values, vectors } = symmetricEigen(Qc, n);
  const nearest = gram(
    vectors,
    n,
    values.map((value) => Math.max(value, 0)),
  );
  return sum(nearest, identity(n), LIFT * Math.max(...values.map(Math.abs)));
}
