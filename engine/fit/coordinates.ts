import { cholesky } from '../linalg/cholesky.ts';
import { multiply, multiplyABt } from '../linalg/kernels.ts';
import type { Constraint } from '../model/constraints.ts';
import type { WorkingModel } from './working-model.ts';

/** Unconstrained coordinates, of order one, for the learned entries of one parameter. */
export interface Block {
  readonly name: keyof WorkingModel;
  readonly size: number;
  /** The coordinates of `value`. */
  read(value: Float64Array): Float64Array;
  /** Sets the learned entries of `value`, and no others. */
  write(u: Float64Array, value: Float64Array): void;
  /** Turns a gradient by the value, at the coordinates last written, into one by the coordinates. */
  pullBack(valueBar: Float64Array, out: Float64Array): void;
}

const indicesOf = (free: Uint8Array): number[] => [...free.keys()].filter((i) => free[i] === 1);

/** entry = scale · u. Entries in one group share a coordinate. */
export function linearBlock(
  name: Block['name'],
  groups: readonly (readonly number[])[],
  scaleOf: (index: number) => number,
): Block {
  const scales = Float64Array.from(groups, ([first]) => scaleOf(first));
  return {
    name,
    size: groups.length,
    read: (value) => scales.map((scale, i) => value[groups[i][0]] / scale),
    write(u, value) {
      groups.forEach((group, i) => {
        for (const index of group) value[index] = scales[i] * u[i];
      });
    },
    pullBack(valueBar, out) {
      groups.forEach((group, i) => {
        out[i] = 0;
        for (const index of group) out[i] += scales[i] * valueBar[index];
      });
    },
  };
}

/** Each learned entry in a group of its own. */
export const singly = (free: Uint8Array): number[][] => indicesOf(free).map((index) => [index]);

/** Zero is a stationary point of a square, so no coordinate of a variance starts there. */
const LEAST_ROOT = 1e-6;

/**
 * A covariance as floor + L Lᵀ, with row i of L in units of `deviations[i]`. Square roots, unlike
 * logarithms, reach a variance of zero at a finite point, where the maximum often lies.
 */
export function covarianceBlock(
  name: Block['name'],
  { free, structure }: Constraint,
  deviations: Float64Array,
  floors: Float64Array = new Float64Array(deviations.length),
): Block {
  if (structure === 'full' && free[0] === 1) return factorBlock(name, deviations, floors);
  const stride = free.length === deviations.length ? 1 : deviations.length + 1;
  const learned = indicesOf(free);
  const groups = structure === 'scalar' && learned.length > 0 ? [learned] : singly(free);
  // A shared variance takes the smallest of its members' units.
  const least = (of: Float64Array): Float64Array =>
    Float64Array.from(groups, (group) =>
      group.reduce((a, i) => Math.min(a, of[i / stride]), Infinity),
    );
  const [scales, lows] = [least(deviations).map((deviation) => deviation ** 2), least(floors)];
  const roots = new Float64Array(groups.length);
  return {
    name,
    size: groups.length,
    read: (value) =>
      scales.map((scale, i) =>
        Math.sqrt(Math.max((value[groups[i][0]] - lows[i]) / scale, LEAST_ROOT ** 2)),
      ),
    write(u, value) {
      roots.set(u);
      groups.forEach((group, i) => {
        for (const index of group) value[index] = lows[i] + scales[i] * u[i] * u[i];
      });
    },
    pullBack(valueBar, out) {
      groups.forEach((group, i) => {
        out[i] = 0;
        for (const index of group) out[i] += 2 * scales[i] * roots[i] * valueBar[index];
      });
    },
  };
}

function factorBlock(name: Block['name'], deviations: Float64Array, floors: Float64Array): Block {
  const n = deviations.length;
  const entries = [...Array(n * n).keys()].filter((at) => at % n <= at / n);
  const scales = Float64Array.from(entries, (at) => deviations[Math.floor(at / n)]);
  const factor = new Float64Array(n * n);
  const work = new Float64Array(n * n);
  return {
    name,
    size: entries.length,
    read(value) {
      const above = value.map(
        (entry, at) => entry - (at % (n + 1) === 0 ? floors[at / (n + 1)] : 0),
      );
      const root = cholesky(above, n);
      return scales.map((scale, i) => {
        const u = root[entries[i]] / scale;
        return entries[i] % (n + 1) === 0 ? Math.max(u, LEAST_ROOT) : u;
      });
    },
    write(u, value) {
      for (let i = 0; i < entries.length; i++) factor[entries[i]] = scales[i] * u[i];
      multiplyABt(value, factor, factor, n);
      for (let i = 0; i < n; i++) value[i * (n + 1)] += floors[i];
    },
    pullBack(valueBar, out) {
      multiply(work, valueBar, factor, n);
      for (let i = 0; i < entries.length; i++) out[i] = 2 * scales[i] * work[entries[i]];
    },
  };
}

/** Several blocks end to end. */
export class Coordinates {
  readonly size: number;
  private readonly parts: { block: Block; from: number; to: number }[] = [];

  constructor(blocks: readonly Block[]) {
    let size = 0;
    for (const block of blocks) {
      if (block.size > 0) this.parts.push({ block, from: size, to: (size += block.size) });
    }
    this.size = size;
  }

  read(model: WorkingModel): Float64Array {
    const u = new Float64Array(this.size);
    for (const { block, from } of this.parts) u.set(block.read(model[block.name]), from);
    return u;
  }

  write(u: Float64Array, model: WorkingModel): void {
    for (const { block, from, to } of this.parts)
      block.write(u.subarray(from, to), model[block.name]);
  }

  pullBack(bar: WorkingModel, out: Float64Array): void {
    for (const { block, from, to } of this.parts)
      block.pullBack(bar[block.name], out.subarray(from, to));
  }
}
