import { isUnconstrained } from '../model/constraints.ts';
import type { Course } from '../model/course.ts';
import type { ModelSpec } from '../model/spec.ts';
import { toCanonicalBasis } from './canonical-basis.ts';
import { type Ascent, runExactEm } from './exact-em.ts';
import { ascendByPlainEm, checkMethod, usesDefaultMethod } from './other-methods.ts';
import { defineProblem, hasFreeBasis, type Problem } from './problem.ts';
import type { FitOptions, FitResult, StartsReport } from './result.ts';
import { reverseDrift } from './reverse-drift.ts';
import { chooseStart, type Start } from './start.ts';
import { pinsOnlyBasis } from './start-readout.ts';
import { convergenceWarnings, parameterWarnings, startsWarnings } from './warnings.ts';

/** Starts that end this close in objective have found the same fit. */
const AGREEMENT = 0.01;

/** Throws an `InputError` if the model cannot be fitted to the course. */
export function checkModel(course: Course, spec: ModelSpec): void {
  checkMethod(defineProblem(course, spec));
}

/** Fits the model to the course. With every parameter fixed, it only evaluates the likelihood. */
export function fitModel(
  course: Course,
  spec: ModelSpec = {},
  options: FitOptions = {},
): FitResult {
  return fitProblem(defineProblem(course, spec), options);
}

export function fitProblem(problem: Problem, options: FitOptions): FitResult {
  checkMethod(problem);
  const ascents = Array.from({ length: startCount(problem) }, (_, attempt) =>
    ascendFrom(problem, attempt, options),
  );
  return concludeFit(problem, ascents);
}

/** One start of a fit. It depends on no other, so each may have a thread of its own. */
export function ascendFrom(problem: Problem, attempt: number, options: FitOptions): Ascent {
  return usesDefaultMethod(problem)
    ? ascend(problem, chooseStart(problem, attempt, options.seed), options)
    : ascendByPlainEm(problem, attempt, options);
}

/** The fit that the best of its starts, given in the order of their attempts, has reached. */
export function concludeFit(problem: Problem, ascents: Ascent[]): FitResult {
  const { spec } = problem;
  const objectives = ascents.map(heightOf);
  const best = bestOf(ascents);
  const starts: StartsReport | undefined =
    (spec.starts ?? 1) > 1
      ? {
          objectives,
          agreeing: objectives.filter((value) => value >= Math.max(...objectives) - AGREEMENT)
            .length,
        }
      : undefined;

  const basisIsFree = hasFreeBasis(problem) && !spec.sparsity;
  const parameters = basisIsFree
    ? toCanonicalBasis(best.end, problem.geneScales)
    : best.end.parameters;
  return {
    rows: problem.rows,
    parameters,
    logLikelihood: best.logLikelihood,
    trace: best.trace,
    converged: best.stop === 'converged',
    iterations: best.trace.length,
    basisIsFree,
    warnings: [
      ...(best.warnings ?? convergenceWarnings(best, problem)),
      ...checkMethod(problem),
      ...problem.warnings,
      ...startsWarnings(starts),
      ...parameterWarnings(problem, parameters),
    ],
    ...(starts && { starts }),
  };
}

function ascend(problem: Problem, start: Start, options: FitOptions): Ascent {
  const first = runExactEm(problem, start, options);
  const reversed = reverseDrift(problem, first.end);
  return reversed ? bestOf([first, runExactEm(problem, reversed, options)]) : first;
}

/** A start may be the mirror image of the basis that fixed entries need, so a second is then tried. */
function startCount(problem: Problem): number {
  const { H, A, mu0, B } = problem.constraints;
  const handed = H.value ? pinsOnlyBasis(problem) : ![A, mu0, B].every(isUnconstrained);
  return problem.spec.starts ?? (handed ? 2 : 1);
}

const heightOf = ({ trace }: Ascent): number => trace[trace.length - 1];

/** The earliest start that is as good as any, so that rounding does not choose among equals. */
function bestOf(ascents: Ascent[]): Ascent {
  const highest = Math.max(...ascents.map(heightOf));
  const equals = ascents.filter((ascent) => heightOf(ascent) >= highest - AGREEMENT / 100);
  return equals.find(({ stop }) => stop === 'converged') ?? equals[0];
}
