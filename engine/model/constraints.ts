import { InputError } from '../errors.ts';
import { isPositiveDefinite } from '../linalg/cholesky.ts';
import { diagonalMatrix, diagonalOf, selectRows, submatrix } from '../linalg/dense.ts';
import { symmetricEigen } from '../linalg/eigen.ts';
import type { Course } from './course.ts';
import {
  DEFAULT_STATES,
  MAX_STATES,
  type ModelSpec,
  PARAMETER_LABELS,
  type ParameterName,
  type ParameterSpec,
  type Structure,
} from './spec.ts';

/** What a model file says of one parameter, laid out as the parameter is in `Parameters`. */
export interface Constraint {
  /** The start and, where an entry is not free, the value kept. Null when none was given. */
  readonly value: Float64Array | null;
  /** 1 where an entry is learned. */
  readonly free: Uint8Array;
  /** `full` for anything but a covariance. */
  readonly structure: Structure;
}

export type Constraints = Readonly<Record<ParameterName, Constraint>> & { readonly states: number };

export const isLearned = ({ free }: Constraint): boolean => free.includes(1);
export const isUnconstrained = ({ free, structure }: Constraint): boolean =>
  structure === 'full' && !free.includes(0);

/** A full R costs the cube of the genes. */
export const MAX_GENES_FULL_NOISE = 100;

type Nested<T> = T[] | T[][];
interface Shape {
  readonly rows: number;
  /** Null for a flat list. */
  readonly columns: number | null;
  readonly meaning: string;
}

/** Checks a model file's shapes and values against a course. */
export function resolveConstraints(spec: ModelSpec, course: Course): Constraints {
  const n = statesOf(spec);
  const m = course.genes.length;
  const p = course.inputs?.names.length ?? 0;
  if (p === 0 && spec.B?.value) fail('B', 'is given, but the data have no inputs');
  const square = { rows: n, columns: n, meaning: 'a row and a column for each state' };
  return {
    states: n,
    A: resolveEntries('A', spec.A, square),
    Qc: resolveCovariance('Qc', spec.Qc, square),
    H: resolveEntries('H', spec.H, {
      rows: m,
      columns: n,
      meaning: 'a row for each fitted gene and a column for each state',
    }),
    d: resolveEntries('d', spec.d, { rows: m, columns: null, meaning: 'one for each fitted gene' }),
    R: resolveCovariance('R', spec.R, { rows: m, columns: m, meaning: 'one for each fitted gene' }),
    mu0: resolveEntries('mu0', spec.mu0, { rows: n, columns: null, meaning: 'one for each state' }),
    P0: resolveCovariance('P0', spec.P0, square),
    B: resolveEntries('B', spec.B, {
      rows: n,
      columns: p,
      meaning: 'a row for each state and a column for each input',
    }),
  };
}

/** The number of states: as stated, or else as the given values imply. */
export function statesOf(spec: ModelSpec): number {
  if (spec.latent === 'auto') throw new Error('The number of states has yet to be chosen.');
  const loadings = spec.H?.value?.[0];
  const implied =
    spec.A?.value?.length ??
    spec.mu0?.value?.length ??
    (Array.isArray(loadings) ? loadings.length : undefined);
  const states = spec.latent ?? implied ?? DEFAULT_STATES;
  if (!Number.isInteger(states) || states < 1 || states > MAX_STATES) {
    throw new InputError(`A model has from 1 to ${MAX_STATES} states, not ${states}.`);
  }
  return states;
}

/** The constraints on the given genes alone. */
export function restrictToGenes(constraints: Constraints, rows: readonly number[]): Constraints {
  const m = constraints.d.free.length;
  const restrict = (from: Constraint, pick: (a: Float64Array) => Float64Array): Constraint => ({
    ...from,
    value: from.value && pick(from.value),
    free: new Uint8Array(pick(new Float64Array(from.free))),
  });
  const { H, d, R, states } = constraints;
  return {
    ...constraints,
    H: restrict(H, (a) => selectRows(a, rows, states)),
    d: restrict(d, (a) => selectRows(a, rows, 1)),
    R: restrict(R, (a) => (a.length === m ? selectRows(a, rows, 1) : submatrix(a, rows, m))),
  };
}

function fail(name: ParameterName, problem: string): never {
  throw new InputError(`${PARAMETER_LABELS[name]} ${problem}.`);
}

const isMatrix = <T>(value: Nested<T>): value is T[][] => Array.isArray(value[0]);

function describeShape(value: Nested<unknown>): string {
  if (!isMatrix(value)) return `a list of ${value.length}`;
  const odd = value.findIndex((row) => row.length !== value[0].length);
  return odd < 0
    ? `${value.length} × ${value[0].length}`
    : `uneven: row 1 has ${value[0].length} entries and row ${odd + 1} has ${value[odd].length}`;
}

function flatten(name: ParameterName, value: Nested<number | boolean>, shape: Shape): Float64Array {
  const wanted =
    shape.columns === null ? `a list of ${shape.rows}` : `${shape.rows} × ${shape.columns}`;
  const entries = value.flat();
  if (describeShape(value) !== wanted) {
    const what = typeof entries[0] === 'boolean' ? 'its mask' : 'it';
    fail(name, `must be ${wanted} (${shape.meaning}), but ${what} is ${describeShape(value)}`);
  }
  const flat = Float64Array.from(entries, Number);
  if (!flat.every(Number.isFinite)) fail(name, 'has an entry that is not a finite number');
  return flat;
}

function resolveEntries(name: ParameterName, spec: ParameterSpec = {}, shape: Shape): Constraint {
  const value = spec.value ? flatten(name, spec.value, shape) : null;
  const free = new Uint8Array(shape.rows * (shape.columns ?? 1)).fill(spec.fixed === true ? 0 : 1);
  if (Array.isArray(spec.fixed))
    flatten(name, spec.fixed, shape).forEach((f, i) => (free[i] = 1 - f));
  if (!value && free.includes(0)) fail(name, 'is fixed, so it needs a value');
  return { value, free, structure: 'full' };
}

const hasOffDiagonal = (value: Nested<number> | undefined): boolean =>
  !!value &&
  isMatrix(value) &&
  value.some((row, i) => row.some((entry, j) => i !== j && entry !== 0));

function resolveCovariance(
  name: ParameterName,
  spec: ParameterSpec = {},
  shape: Shape,
): Constraint {
  const size = shape.rows;
  const listed = name === 'R' ? !hasOffDiagonal(spec.value) : false;
  const structure = spec.structure ?? (listed ? 'diagonal' : 'full');
  if (structure === 'full') return resolveFull(name, spec, shape);
  if (hasOffDiagonal(spec.value))
    fail(name, `is ${structure}, so it must be zero off the diagonal`);

  const diagonal = (given: Nested<number | boolean>): Float64Array => {
    if (isMatrix(given)) return diagonalOf(flatten(name, given, shape), size);
    const shared = structure === 'scalar' && given.length === 1;
    const list = shared ? new Array<number | boolean>(size).fill(given[0]) : given;
    return flatten(name, list, { ...shape, columns: null });
  };
  const value = spec.value ? diagonal(spec.value) : null;
  const free = Array.isArray(spec.fixed)
    ? diagonal(spec.fixed).map((fixed) => 1 - fixed)
    : new Float64Array(size).fill(spec.fixed ? 0 : 1);
  if (!value && free.includes(0)) fail(name, 'is fixed, so it needs a value');
  if (structure === 'scalar') {
    if (value?.some((entry) => entry !== value[0]))
      fail(name, 'is scalar, so its variances must be equal');
    if (free.includes(0) && free.includes(1))
      fail(name, 'is scalar, so it is fixed whole or not at all');
  }
  if (value) checkVariances(name, value);
  const layOut = (list: Float64Array): Float64Array => (name === 'R' ? list : diagonalMatrix(list));
  return { value: value && layOut(value), free: new Uint8Array(layOut(free)), structure };
}

function resolveFull(name: ParameterName, spec: ParameterSpec, shape: Shape): Constraint {
  if (name === 'R' && shape.rows > MAX_GENES_FULL_NOISE) {
    fail(
      name,
      `can be full for at most ${MAX_GENES_FULL_NOISE} genes, and there are ${shape.rows}`,
    );
  }
  const constraint = resolveEntries(name, spec, shape);
  if (constraint.free.includes(0) && constraint.free.includes(1)) {
    fail(name, 'can have single entries fixed only when its structure is diagonal');
  }
  if (constraint.value) checkCovariance(name, constraint.value, shape.rows);
  return constraint;
}

function checkVariances(name: ParameterName, variances: Float64Array): void {
  const bad = variances.findIndex((variance) => (name === 'R' ? variance <= 0 : variance < 0));
  if (bad < 0) return;
  const rule =
    name === 'R'
      ? 'must be positive definite, with every variance above zero'
      : 'must be positive semi-definite, with no variance below zero';
  fail(name, `${rule}, but variance ${bad + 1} is ${variances[bad]}`);
}

function checkCovariance(name: ParameterName, value: Float64Array, size: number): void {
  const variances = diagonalOf(value, size);
  checkVariances(name, variances);
  // Judged as correlations, so that the verdict does not depend on the units.
  const correlation = value.map((entry, at) => {
    const [i, j] = [Math.floor(at / size), at % size];
    const scale = Math.sqrt(variances[i] * variances[j]);
    if (Math.abs(entry - value[j * size + i]) > 1e-9 * scale) {
      fail(
        name,
        `must be symmetric, but entries (${i + 1}, ${j + 1}) and (${j + 1}, ${i + 1}) differ`,
      );
    }
    return entry === 0 ? 0 : Math.max(-2, Math.min(2, entry / scale));
  });
  const usable =
    name === 'R'
      ? isPositiveDefinite(value, size)
      : symmetricEigen(correlation, size).values[size - 1] > -1e-9;
  if (usable) return;
  const kind = name === 'R' ? 'definite' : 'semi-definite';
  fail(name, `is not positive ${kind}: its covariances are too large for its variances`);
}
