import { InputError } from '../../errors.ts';
import type { Chain } from '../../inference/chain.ts';
import { smoothCovarianceForm } from '../../inference/covariance-form.ts';
import { allocateEvidence } from '../../inference/evidence.ts';
import { OVERFLOW } from '../../inference/posterior.ts';
import { type Smoothed, smoothRts } from '../../inference/rts.ts';
import { Smoother } from '../../inference/smoother.ts';
import { isPositiveDefinite } from '../../linalg/cholesky.ts';
import { isLearned } from '../../model/constraints.ts';
import type { Transitions } from '../../model/discretise.ts';
import type { Parameters } from '../../model/parameters.ts';
import { DEFAULT_TOLERANCE } from '../../model/methods.ts';
import type { Timeline } from '../../model/timeline.ts';
import { plural } from '../../words.ts';
import { type Ascent, DEFAULT_MAX_ITERATIONS } from '../exact-em.ts';
import { geneModelOf } from '../gene-groups.ts';
import { metricOf, metricWeights } from '../metric.ts';
import type { Problem } from '../problem.ts';
import type { FitOptions } from '../result.ts';
import { sparsityOf } from '../sparsity.ts';
import type { Start } from '../start.ts';
import { updateOrigin } from './updates.ts';

export interface Held {
  /** Whether the step to this estimate was cut short to keep it stable. */
  readonly held: boolean;
}

/** What differs between Algorithm 2 and the discrete baseline. `T` is one estimate of the dynamics. */
export interface DynamicsModel<T> {
  /** Its gaps are those of the transitions. */
  readonly timeline: Timeline;
  readonly start: T;
  /** Valid until the next call. */
  transitions(estimate: T): Transitions;
  /** The M-step. It throws an `InputError` that says why, where it is not defined. */
  update(estimate: T, states: Smoothed): T;
  report(estimate: T): {
    parameters: Pick<Parameters, 'A' | 'Qc' | 'discrete'>;
    warnings: string[];
  };
}

interface Iterate<T> extends Omit<Parameters, 'A' | 'Qc'> {
  readonly dynamics: T;
  readonly states: Smoothed;
  readonly logLikelihood: number;
  /** With the L1 penalty, if there is one. */
  readonly objective: number;
}

/** A fit that ends this far below its start, in log-likelihood for each value, has run away. */
const COLLAPSE = 10;

/**
 * EM as the paper has it: smooth, update every parameter from those moments, and stop when the
 * likelihood changes by less than the tolerance. Nothing keeps the likelihood from falling, so a fall
 * is reported. If a step cannot be computed, or the fit runs away, the best iterate is the result.
 */
export function runPlainEm<T extends Held>(
  problem: Problem,
  start: Start,
  model: DynamicsModel<T>,
  { onProgress }: FitOptions,
): Ascent {
  const { spec, course } = problem;
  const limit = spec.maxIterations ?? DEFAULT_MAX_ITERATIONS;
  const rounding = 1e-8 + 1e-10 * course.values.length;
  const { first, next } = iterator(problem, start, model);
  const trace: number[] = [];
  const falls: number[] = [];
  const reasons: string[] = [];
  let [last, best] = [first, first];
  let settled = false;

  function retreat(failed: number, cause: string): void {
    trace.length = trace.lastIndexOf(best.objective) + 1;
    reasons.push(
      `it broke down at iteration ${failed}, and is given as of iteration ${trace.length}, its best. ${cause}`,
    );
    last = best;
  }

  while (!settled && trace.length < limit) {
    const before = last.objective;
    try {
      last = next(last);
    } catch (error) {
      if (!(error instanceof InputError) || trace.length === 0) throw error;
      retreat(trace.length + 1, error.message);
      break;
    }
    if (trace.length === 0 || last.objective >= best.objective) best = last;
    trace.push(last.objective);
    onProgress?.({ iteration: trace.length, objective: last.objective });
    if (last.objective < before - rounding) falls.push(trace.length);
    settled = Math.abs(last.objective - before) < (spec.tolerance ?? DEFAULT_TOLERANCE);
  }

  // Such an iterate is of no use, and its likelihood may have no correct digit.
  if (last !== best && last.objective < first.objective - COLLAPSE * course.values.length) {
    retreat(trace.length, 'Its likelihood fell far below that of its start.');
  }
  if (reasons.length === 0 && falls.length > 0) {
    const loss = Math.max(best.objective, first.objective) - last.objective;
    reasons.push(
      `its likelihood fell in ${falls.length} of ${plural(trace.length, 'iteration')}, first in iteration ${falls[0]}` +
        (loss > rounding ? `, and ended ${Number(loss.toPrecision(2))} below its best.` : '.') +
        ' The default method never falls.',
    );
  } else if (reasons.length === 0 && !settled) {
    reasons.push(
      `it was still improving after ${plural(limit, 'iteration')}. Allow more, or use the default method, which needs far fewer.`,
    );
  }
  if (last.dynamics.held) {
    reasons.push(
      'it is held at the edge of stability. The default method finds the best stable fit.',
    );
  }
  const { H, d, R, mu0, P0, states, logLikelihood } = last;
  const { parameters, warnings } = model.report(last.dynamics);
  return {
    end: {
      ...start,
      parameters: { ...parameters, H, d, R, mu0, P0 },
      states: states.smoothed.mean,
    },
    logLikelihood,
    trace,
    stop: reasons.length === 0 ? 'converged' : trace.length === limit ? 'limit' : 'stalled',
    warnings: [...reasons.map((reason) => `The fit did not converge: ${reason}`), ...warnings],
  };
}

function iterator<T>(
  problem: Problem,
  start: Start,
  model: DynamicsModel<T>,
): { first: Iterate<T>; next(last: Iterate<T>): Iterate<T> } {
  const { constraints, spec } = problem;
  const { timeline } = model;
  const n = constraints.states;
  const { H, d, R, mu0, P0 } = start.parameters;
  if (isLearned(constraints.mu0) && !isPositiveDefinite(P0, n)) {
    throw new InputError(
      'This method cannot learn Starting state (mu0) while Starting uncertainty (P0) is zero in ' +
        'some direction. Fix mu0 too, or use the default method.',
    );
  }
  const readout = { H: H.slice(), d: d.slice(), R: R.slice() };
  const genes = geneModelOf({ ...problem, regularize: false }, readout);
  const learnsReadout = [constraints.H, constraints.d, constraints.R].some(isLearned);
  const sparsity = sparsityOf(problem);
  const weights = metricWeights(problem.geneScales);
  const evidence = allocateEvidence(timeline.points, n);
  const smoother = new Smoother(timeline, n);
  let { metric } = start;

  function smoothWith(chain: Chain): { logLikelihood: number; states: Smoothed } {
    const { forward } = smoother;
    const informationForm = (spec.smoother ?? 'information') === 'information';
    const lagCovariance = new Float64Array(timeline.points * n * n);
    const logLikelihood = informationForm
      ? smoother.run(chain, evidence, { lagCovariance })
      : forward.run(chain, evidence);
    if (!Number.isFinite(logLikelihood)) throw new InputError(OVERFLOW);
    if (spec.smoother === 'rts') return { logLikelihood, states: smoothRts(chain, forward) };
    if (!informationForm)
      return { logLikelihood, states: smoothCovarianceForm(chain, forward, evidence) };
    const { mean, covariance } = smoother.smoothed;
    const smoothed = { mean: mean.slice(), covariance: covariance.slice() };
    return { logLikelihood, states: { smoothed, lagCovariance } };
  }

  function expect(dynamics: T, origin: Pick<Parameters, 'mu0' | 'P0'>): Iterate<T> {
    const { logLikelihood, states } = smoothWith({
      timeline,
      transitions: model.transitions(dynamics),
      start: origin.mu0,
      P0: origin.P0,
      level: new Float64Array(n),
      B: new Float64Array(0),
    });
    if (spec.sparsity) metric = metricOf(readout.H, weights) ?? metric;
    const objective = logLikelihood + sparsity.value(readout.H, metric);
    const copies = { H: readout.H.slice(), d: readout.d.slice(), R: readout.R.slice() };
    return { ...copies, ...origin, dynamics, states, logLikelihood, objective };
  }

  evidence.reference.set(start.states);
  genes.collapse(evidence);
  return {
    first: expect(model.start, { mu0, P0 }),
    next(last) {
      const { smoothed } = last.states;
      const dynamics = model.update(last.dynamics, last.states);
      if (learnsReadout)
        genes.update(smoothed, sparsity.forces(metric, new Float64Array(n * n)), evidence);
      return expect(dynamics, updateOrigin(problem, smoothed, last));
    },
  };
}
