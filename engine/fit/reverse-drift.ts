import { allFinite, inverse, product, scaled, sum, transpose } from '../linalg/dense.ts';
import { eigen } from '../linalg/eigen.ts';
import { addOuter } from '../linalg/kernels.ts';
import { isUnconstrained } from '../model/constraints.ts';
import { longestSpan } from '../model/timeline.ts';
import type { Problem } from './problem.ts';
import type { Start } from './start.ts';

/**
 * A steady trend looks the same as slow decay towards a far level, or as slow growth away from a level on
 * the other side. A fit cannot pass from one to the other, because between them the level is infinitely
 * far. Where a fit has ended in such a decay, this gives the growth to try next; otherwise null.
 */
export function reverseDrift({ constraints, timeline, spec }: Problem, end: Start): Start | null {
  const { states: n, A, d, mu0 } = constraints;
  if (spec.stable || ![A, d, mu0].every(isUnconstrained)) return null;
  const { parameters, states } = end;
  const span = longestSpan(timeline);
  const { real, imaginary, vectors } = eigen(parameters.A, n);
  const mode = real.indexOf(Math.max(...real));
  const rate = real[mode];
  if (imaginary[mode] !== 0 || rate > 0 || -rate * span > 1) return null;

  const right = transpose(vectors, n).slice(mode * n, (mode + 1) * n);
  const left = inverse(vectors, n).slice(mode * n, (mode + 1) * n);
  const path = product(states, left, n);
  const offset = path.reduce((total, x) => total + x / path.length, 0);
  const variance = path.reduce((total, x) => total + (x - offset) ** 2 / path.length, 0);
  if (!allFinite(left) || offset ** 2 <= variance) return null;

  // The new rate times the new offset is the same speed.
  const growth = 1 / span;
  const shift = scaled(right, offset * (rate / growth - 1));
  const reversed = parameters.A.slice();
  addOuter(reversed, right, left, growth - rate);
  return {
    ...end,
    states: states.map((entry, at) => entry + shift[at % n]),
    parameters: {
      ...parameters,
      A: reversed,
      mu0: sum(parameters.mu0, shift),
      d: sum(parameters.d, product(parameters.H, shift, n), -1),
    },
  };
}
