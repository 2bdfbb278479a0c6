import { InputError } from '../../errors.ts';
import { fitModel } from '../../fit/fit-model.ts';
import { defineProblem } from '../../fit/problem.ts';
import type { FitResult } from '../../fit/result.ts';
import type { Constraint } from '../../model/constraints.ts';
import type { Course } from '../../model/course.ts';
import { MAX_STATES, type ModelSpec, PARAMETER_LABELS, PARAMETER_NAMES } from '../../model/spec.ts';
import { buildTimeline, sampledGaps } from '../../model/timeline.ts';
import { plural } from '../../words.ts';
import { type FoldScore, type HeldOutPoint, NOTHING_HELD_OUT, usableFolds } from './held-out.ts';
import { meanOverPoints, total } from './held-out-summary.ts';

/** Of a fit to all the samples. */
export interface Criteria {
  readonly logLikelihood: number;
  readonly parameters: number;
  readonly aic: number;
  readonly bic: number;
  readonly converged: boolean;
}

export interface Candidate extends Criteria {
  readonly states: number;
  /** The shared part's mean squared error at held-out times, as a share of each gene's variance. */
  readonly error: number;
  /** Of the difference from the best candidate, across held-out times. */
  readonly standardError: number;
}

export interface Comparison {
  readonly candidates: Candidate[];
  /** The fewest states whose error is within a standard error of the least. */
  readonly chosen: number;
  /** The most states that the data can carry. */
  readonly limit: number;
  readonly sentence: string;
}

/** How the fits are made: here and now, or on other threads. */
export interface Fitter {
  fold(spec: ModelSpec, fold: number): Promise<FoldScore>;
  whole(spec: ModelSpec): Promise<Criteria>;
}

/** The search ends after this many larger models have failed to lower the error. */
const PATIENCE = 2;

/** Why a model's number of states is not open to choice, or null when it is. */
function whyStatesAreSet(spec: ModelSpec): string | null {
  if (spec.toggle) return 'the toggle-switch model has two';
  const given = PARAMETER_NAMES.find((name) => name !== 'd' && name !== 'R' && spec[name]?.value);
  return given ? `the values given for ${PARAMETER_LABELS[given]} set it` : null;
}

/** The most states worth trying: each needs two gaps between times, and beyond two, a gene. */
export function mostStates(course: Course, spec: ModelSpec): number {
  const reason = whyStatesAreSet(spec);
  if (reason) throw new InputError(`The number of states cannot be chosen: ${reason}.`);
  usableFolds(course);
  const byTimes = Math.floor((sampledGaps(buildTimeline(course)).length - 1) / 2);
  return Math.max(1, Math.min(MAX_STATES, byTimes, Math.max(course.genes.length, 2)));
}

function countFree({ free, structure }: Constraint, covariance: boolean): number {
  const entries = free.reduce((a, b) => a + b, 0);
  if (structure === 'scalar') return Math.min(entries, 1);
  return covariance && structure === 'full' ? (entries + Math.sqrt(entries)) / 2 : entries;
}

export const fitCriteria = (course: Course, spec: ModelSpec, seed?: number): Criteria =>
  criteriaOf(course, spec, fitModel(course, spec, { seed }));

/** A free basis takes n² parameters back, since that many change nothing in the likelihood. */
export function criteriaOf(course: Course, spec: ModelSpec, result: FitResult): Criteria {
  const { logLikelihood, converged, basisIsFree } = result;
  const { constraints, holdsP0, observations } = defineProblem(course, spec);
  const parameters = PARAMETER_NAMES.filter((name) => !(holdsP0 && name === 'P0')).reduce(
    (sum, name) => sum + countFree(constraints[name], ['Qc', 'R', 'P0'].includes(name)),
    basisIsFree ? -(constraints.states ** 2) : 0,
  );
  const values = observations.counts.reduce((a, b) => a + b);
  return {
    logLikelihood,
    parameters,
    aic: 2 * parameters - 2 * logLikelihood,
    bic: Math.log(values) * parameters - 2 * logLikelihood,
    converged,
  };
}

/**
 * Tries one state, two, and so on. It scores the shared part alone: a gene's own curve makes up for
 * any state that is missing, and would hide the difference.
 */
export async function compareStates(
  course: Course,
  spec: ModelSpec,
  fitter: Fitter,
): Promise<Comparison> {
  const limit = mostStates(course, spec);
  const folds = usableFolds(course);
  const tried: { criteria: Criteria; errors: number[]; error: number }[] = [];
  let best = 0;
  let points: HeldOutPoint[] = [];
  while (tried.length < limit && tried.length <= best + PATIENCE) {
    const candidate = { ...spec, latent: tried.length + 1, geneCurves: false };
    try {
      const [criteria, ...scores] = await Promise.all([
        fitter.whole(candidate),
        ...folds.map((fold) => fitter.fold(candidate, fold)),
      ]);
      points = scores.flatMap((score) => score.points);
      const scored = points.filter(({ values }) => values > 0).length;
      if (scored === 0) throw new InputError(NOTHING_HELD_OUT);
      const errors = points.map(({ scaledError, values }) => scaledError / values || 0);
      tried.push({ criteria, errors, error: total(errors) / scored });
    } catch (error) {
      // Without its held-out times, the course may be too small for this many.
      if (error instanceof InputError && tried.length > 0) break;
      throw error;
    }
    if (tried[tried.length - 1].error < tried[best].error) best = tried.length - 1;
  }
  const candidates = tried.map(({ criteria, errors, error }, index) => {
    const excess = errors.map((value, k) => value - tried[best].errors[k]);
    const standardError = index === best ? 0 : meanOverPoints(excess, points).standardError;
    return { ...criteria, states: index + 1, error, standardError };
  });
  const chosen =
    1 +
    Math.max(
      0,
      candidates.findIndex((at) => at.error - at.standardError <= tried[best].error),
    );
  return { candidates, chosen, limit, sentence: explain(chosen, best + 1, limit) };
}

function explain(chosen: number, best: number, limit: number): string {
  const lead = `Held-out times favour ${plural(chosen, 'state')}`;
  if (chosen === limit) return `${lead}, the most that these data can carry.`;
  return chosen === best
    ? `${lead}: more did not predict them better.`
    : `${lead}: ${best} predicted them best, but by less than a standard error.`;
}
