import { InputError } from '../../errors.ts';
import type { Smoothed } from '../../inference/rts.ts';
import { cholesky, inverseFromCholesky, isPositiveDefinite } from '../../linalg/cholesky.ts';
import { allFinite, identity, product, scaled, sum } from '../../linalg/dense.ts';
import { eigen } from '../../linalg/eigen.ts';
import { type Constraints, isLearned, isUnconstrained } from '../../model/constraints.ts';
import { discretise, type Transitions } from '../../model/discretise.ts';
import type { Parameters } from '../../model/parameters.ts';
import { PARAMETER_LABELS } from '../../model/spec.ts';
import type { Timeline } from '../../model/timeline.ts';
import { gapMoments, residualMoments } from '../em/gap-moments.ts';
import type { DynamicsModel, Held } from '../em/plain-em.ts';
import { stepWhileStable } from '../em/updates.ts';
import type { Problem } from '../problem.ts';
import { diffusionOf, ratesOf } from './convert.ts';

interface Estimate extends Held {
  readonly F: Float64Array;
  readonly Q: Float64Array;
}

/** Refuses the constraints on A and Qc that are no constraints on F and Q. */
export function checkDiscrete({ A, Qc, states }: Constraints): void {
  const refuse = (what: string): never => {
    throw new InputError(
      `The discrete method learns the step F and its noise Q, so it cannot ${what}. Choose another method.`,
    );
  };
  if (isLearned(A) && !isUnconstrained(A)) refuse(`fix single entries of ${PARAMETER_LABELS.A}`);
  if (isLearned(A) && !isLearned(Qc)) refuse(`fix ${PARAMETER_LABELS.Qc} unless A is fixed too`);
  if (isLearned(Qc) && !isUnconstrained(Qc) && states > 1)
    refuse(`keep ${PARAMETER_LABELS.Qc} ${Qc.structure}`);
}

/** Discrete-time EM: x ← F x + w, w ~ N(0, Q), from each time to the next, however far apart. */
export class DiscreteDynamics implements DynamicsModel<Estimate> {
  readonly timeline: Timeline;
  readonly start: Estimate;
  private readonly problem: Problem;
  private readonly given: Parameters;
  private readonly meanGap: number;

  constructor(problem: Problem, start: Parameters) {
    const { gaps, gapOf } = problem.timeline;
    const steps = gapOf.filter((gap) => gap >= 0);
    this.problem = problem;
    this.given = start;
    this.meanGap = steps.reduce((total, gap) => total + gaps[gap], 0) / steps.length || 1;
    this.timeline = {
      ...problem.timeline,
      gaps: Float64Array.of(this.meanGap),
      gapOf: gapOf.map((gap) => Math.min(gap, 0)),
    };
    // A guess is made for the median gap. One long pause would make it forget everything over the mean.
    const { F, Q } = discretise(
      start.A,
      start.Qc,
      problem.constraints.A.value ? this.meanGap : problem.gap,
    );
    this.start = { F, Q, held: false };
  }

  transitions({ F, Q }: Estimate): Transitions {
    return { F, Q, Phi: new Float64Array(0) };
  }

  update(last: Estimate, states: Smoothed): Estimate {
    const { constraints, spec } = this.problem;
    const n = constraints.states;
    if (!isLearned(constraints.Qc)) return last;
    const moments = gapMoments(this.timeline, states);
    const wanted = isLearned(constraints.A)
      ? sum(identity(n), product(moments.M, inverseFromCholesky(cholesky(moments.Z, n), n), n))
      : last.F;
    if (!allFinite(wanted))
      throw new InputError('The update of the step F has no finite solution here.');
    const isStable = (step: Float64Array): boolean => {
      const { real, imaginary } = eigen(step, n);
      return real.every((value, i) => Math.hypot(value, imaginary[i]) < 1 - 1e-9);
    };
    const F = spec.stable ? stepWhileStable(last.F, wanted, isStable) : wanted;
    const Q = scaled(residualMoments(moments, F).squares, 1 / moments.counts[0]);
    return { F, Q, held: F !== wanted };
  }

  report({ F, Q }: Estimate): ReturnType<DynamicsModel<Estimate>['report']> {
    const { meanGap: gap, given } = this;
    const { constraints, timeline } = this.problem;
    const { A, exact } = isLearned(constraints.A) ? ratesOf(F, gap) : { A: given.A, exact: true };
    const Qc = isLearned(constraints.Qc) ? diffusionOf(A, Q, gap) : given.Qc;
    const converts = exact && !!Qc;

    const warnings: string[] = [];
    if (timeline.gaps.some((each) => Math.abs(each / gap - 1) > 0.01)) {
      warnings.push(
        `The gaps between samples differ, but the discrete method takes each to be the mean, ` +
          `${Number(gap.toPrecision(3))}, and joins the samples by straight lines.`,
      );
    }
    if (!converts) {
      warnings.push(
        'The step F has no real logarithm: some state flips its sign, or vanishes, from one sample ' +
          'to the next. No A or Qc matches it, and the time scales say only how fast each state fades.',
      );
    } else if (isLearned(constraints.Qc) && !isPositiveDefinite(Qc, constraints.states)) {
      warnings.push(
        `Converted from the step’s noise Q, ${PARAMETER_LABELS.Qc} is not positive definite, so no ` +
          'continuous-time model has exactly this step.',
      );
    }
    const noise = Qc && converts ? Qc : scaled(Q, 1 / gap);
    return { parameters: { A, Qc: noise, discrete: { F, Q, gap, converts } }, warnings };
  }
}
