import { congruence, inverse, product, sum, transpose } from '../linalg/dense.ts';
import { addOuter, addScaled } from '../linalg/kernels.ts';
import type { ParameterName } from '../model/spec.ts';

/**
 * The parameters that the quasi-Newton step moves, or a gradient by them. H, d and R are those of the
 * genes that it moves too.
 *
 * The other genes see the states as y = T x + level. With thousands of them, their closed-form update
 * can only creep towards a new basis or resting level, because the states they imply barely move. So T
 * and `level` are optimised with the dynamics and folded into H and d at the end.
 */
export type WorkingModel = Readonly<Record<ParameterName | 'T' | 'level', Float64Array>>;

export function zerosLike(model: WorkingModel): WorkingModel {
  const zeros = Object.entries(model).map(([name, part]) => [name, new Float64Array(part.length)]);
  return Object.fromEntries(zeros) as WorkingModel;
}

export function clear(model: WorkingModel): void {
  for (const part of Object.values(model)) part.fill(0);
}

/** Writes into `seen` the model for y. Its mu0 is still measured from the level. */
export function changeBasis(own: WorkingModel, seen: WorkingModel): void {
  const { T, level } = own;
  const n = level.length;
  const inverseT = inverse(T, n);
  seen.A.set(product(product(T, own.A, n), inverseT, n));
  seen.Qc.set(congruence(T, own.Qc, n));
  seen.P0.set(congruence(T, own.P0, n));
  seen.mu0.set(product(T, own.mu0, n));
  seen.B.set(product(T, own.B, n));
  seen.level.set(level);
  seen.H.set(product(own.H, inverseT, n));
  seen.d.set(sum(own.d, product(seen.H, level, n), -1));
  seen.R.set(own.R);
}

/** The adjoint of `changeBasis`: writes the gradient by the model for x into `ownBar`. */
export function pullBackBasis(
  { own, seen }: { own: WorkingModel; seen: WorkingModel },
  seenBar: WorkingModel,
  ownBar: WorkingModel,
): void {
  const n = own.level.length;
  const transposeT = transpose(own.T, n);
  const inverseTransposeT = inverse(transposeT, n);
  const TBar = ownBar.T.fill(0);

  const mixed = product(seenBar.A, inverseTransposeT, n);
  ownBar.A.set(product(transposeT, mixed, n));
  addScaled(TBar, product(mixed, transpose(own.A, n), n));
  addScaled(TBar, product(transpose(seen.A, n), mixed, n), -1);

  for (const name of ['Qc', 'P0'] as const) {
    ownBar[name].set(congruence(transposeT, seenBar[name], n));
    addScaled(TBar, product(product(seenBar[name], own.T, n), own[name], n), 2);
  }
  for (const name of ['mu0', 'B'] as const) {
    const columns = own[name].length / n;
    if (columns === 0) continue;
    ownBar[name].set(product(transposeT, seenBar[name], n));
    addScaled(TBar, product(seenBar[name], transpose(own[name], columns), columns));
  }

  ownBar.level.set(seenBar.level);
  const genes = own.d.length;
  if (genes === 0) return;
  const HBar = seenBar.H.slice();
  const transposeH = transpose(seen.H, n);
  addOuter(HBar, seenBar.d, own.level, -1);
  ownBar.H.set(product(HBar, inverseTransposeT, n));
  ownBar.d.set(seenBar.d);
  ownBar.R.set(seenBar.R);
  addScaled(TBar, product(transposeH, ownBar.H, genes), -1);
  addScaled(ownBar.level, product(transposeH, seenBar.d, genes), -1);
}
