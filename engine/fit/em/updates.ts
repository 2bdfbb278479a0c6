import type { Moments } from '../../inference/evidence.ts';
import { cholesky, inverseFromCholesky } from '../../linalg/cholesky.ts';
import { product, scaled, sum, trace } from '../../linalg/dense.ts';
import { addFrom, addOuter, load } from '../../linalg/kernels.ts';
import { type Constraint, isLearned } from '../../model/constraints.ts';
import type { Parameters } from '../../model/parameters.ts';
import type { Problem } from '../problem.ts';
import { solveRegression } from '../regression.ts';

/** An estimate of a covariance in the model's structure, with the fixed entries of `current`. */
export function structured(
  { free, structure }: Constraint,
  estimate: Float64Array,
  current: Float64Array,
): Float64Array {
  const n = Math.sqrt(free.length);
  const shared = trace(estimate, n) / n;
  return current.map((kept, at) =>
    !free[at] ? kept : structure === 'scalar' ? shared : estimate[at],
  );
}

type Origin = Pick<Parameters, 'mu0' | 'P0'>;

/** The M-step for mu0 and P0: the mean and the spread of the series' first states. */
export function updateOrigin(problem: Problem, states: Moments, current: Origin): Origin {
  const { constraints, timeline, holdsP0 } = problem;
  const n = constraints.states;
  const starts = timeline.seriesStart.subarray(0, -1);
  const mu0 = current.mu0.slice();
  const x = new Float64Array(n);
  if (isLearned(constraints.mu0)) {
    for (const k of starts) addFrom(x, states.mean, k, 1 / starts.length);
    if (constraints.mu0.free.includes(0)) {
      const normal = inverseFromCholesky(cholesky(current.P0, n), n);
      solveRegression({
        normal,
        rhs: product(normal, x, n),
        free: constraints.mu0.free,
        theta: mu0,
      });
    } else {
      mu0.set(x);
    }
  }
  if (holdsP0 || !isLearned(constraints.P0)) return { mu0, P0: current.P0 };
  const spread = new Float64Array(n * n);
  for (const k of starts) {
    load(x, states.mean, k);
    const departure = sum(x, mu0, -1);
    addOuter(spread, departure, departure);
    addFrom(spread, states.covariance, k);
  }
  return { mu0, P0: structured(constraints.P0, scaled(spread, 1 / starts.length), current.P0) };
}

/** `next`, or else the furthest of the halved steps towards it from `current` that is stable. */
export function stepWhileStable(
  current: Float64Array,
  next: Float64Array,
  isStable: (matrix: Float64Array) => boolean,
): Float64Array {
  if (isStable(next)) return next;
  const change = sum(next, current, -1);
  for (let share = 0.5; share > 1e-6; share /= 2) {
    const shorter = sum(current, change, share);
    if (isStable(shorter)) return shorter;
  }
  return current;
}
