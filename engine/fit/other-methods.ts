import { InputError } from '../errors.ts';
import { unusedSettings } from '../model/methods.ts';
import { createRandom } from '../simulate/random.ts';
import { checkDiscrete, DiscreteDynamics } from './discrete/baseline.ts';
import { runPlainEm } from './em/plain-em.ts';
import type { Ascent } from './exact-em.ts';
import { PaperDynamics } from './paper/algorithm-2.ts';
import { randomStart } from './paper/random-start.ts';
import type { Problem } from './problem.ts';
import type { FitOptions } from './result.ts';
import { chooseStart } from './start.ts';

export const usesDefaultMethod = ({ spec }: Problem): boolean =>
  (spec.method ?? 'exact') === 'exact';

/** Refuses what the chosen method cannot do, and warns of the settings that it has no use for. */
export function checkMethod(problem: Problem): string[] {
  const { spec, course, constraints } = problem;
  const { method = 'exact' } = spec;
  if (method !== 'exact' && course.inputs?.names.length) {
    throw new InputError(`The ${method} method cannot fit inputs (B). Use the default method.`);
  }
  if (method === 'discrete') checkDiscrete(constraints);
  return unusedSettings(spec).map(
    (key) => `The model’s "${key}" has no effect with the ${method} method.`,
  );
}

/** One start of Algorithm 2 or of discrete-time EM. */
export function ascendByPlainEm(problem: Problem, attempt: number, options: FitOptions): Ascent {
  const { method, paper } = problem.spec;
  // These methods cannot back away from a start that overflows, so drawn rates are made stable.
  const stable = problem.spec.stable || !problem.constraints.A.value;
  const start =
    method === 'paper' && paper?.start === 'random'
      ? randomStart(problem, chooseStart(problem), createRandom(options.seed ?? 1, attempt))
      : chooseStart({ ...problem, spec: { ...problem.spec, stable } }, attempt, options.seed);
  return method === 'paper'
    ? runPlainEm(problem, start, new PaperDynamics(problem, start.parameters), options)
    : runPlainEm(problem, start, new DiscreteDynamics(problem, start.parameters), options);
}
