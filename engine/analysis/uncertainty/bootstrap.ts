import { InputError } from '../../errors.ts';
import { runExactEm } from '../../fit/exact-em.ts';
import { groupGenes } from '../../fit/gene-groups.ts';
import { defineProblem } from '../../fit/problem.ts';
import type { FitResult } from '../../fit/result.ts';
import { Z_95 } from '../../inference/predict.ts';
import { isLearned } from '../../model/constraints.ts';
import { type Course, selectGenes } from '../../model/course.ts';
import type { ModelSpec } from '../../model/spec.ts';
import { simulateStates, simulateValues } from '../../simulate/linear.ts';
import { createRandom } from '../../simulate/random.ts';
import { plural } from '../../words.ts';
import { problemOf, reachOf } from './curvature.ts';
import { bounded, type Interval, middle95, type Uncertainty } from './interval.ts';
import { Quantities, startAt } from './quantities.ts';

/** Keeps the replicates' random streams apart from those of a fit's starts. */
const FIRST_STREAM = 1000;

export interface Fitted {
  readonly course: Course;
  readonly model: ModelSpec;
  readonly result: FitResult;
}

/** A refit's quantities; null when it did not converge. */
export type Replicate = number[] | null;

/** Gives the quick intervals that a bootstrap builds on, or says why there can be none. */
export function checkBootstrap({ model, result }: Omit<Fitted, 'course'>): Uncertainty {
  if ((model.method ?? 'exact') !== 'exact') {
    throw new InputError('The bootstrap needs a fit by the default method.');
  }
  if (!result.converged || !result.uncertainty) {
    throw new InputError('The bootstrap needs a fit that has converged.');
  }
  return result.uncertainty;
}

/**
 * Returns the function that simulates the fitted model once, at the same times and with the same values
 * missing, and refits it. Each series starts where it was seen to start: P0 may only have been held broad.
 */
export function bootstrapper(
  { course, model, result }: Fitted,
  seed: number,
): (replicate: number) => Replicate {
  const { parameters } = result;
  const problem = problemOf(course, model, result);
  const quantities = new Quantities(problem, parameters.A);
  const start = startAt(problem, parameters);
  const n = parameters.mu0.length;
  const starts = Array.from(problem.timeline.seriesStart.subarray(0, -1), (point) =>
    start.states.subarray(point * n, (point + 1) * n),
  );
  const observed = selectGenes(course, result.rows).values;
  const samples = course.times.length;

  return (replicate) => {
    const random = createRandom(seed, FIRST_STREAM + replicate);
    const states = simulateStates(parameters, course, random, starts);
    const drawn = simulateValues(parameters, states, random);
    for (let at = 0; at < drawn.length; at++) if (Number.isNaN(observed[at])) drawn[at] = NaN;
    // The model file's values are laid out by the rows of the whole course.
    const values = course.values.slice();
    result.rows.forEach((row, g) =>
      values.set(drawn.subarray(g * samples, (g + 1) * samples), row * samples),
    );
    try {
      const again = defineProblem({ ...course, values }, problem.spec);
      const { end, stop } = runExactEm(again, start);
      if (stop !== 'converged') return null;
      const { readout } = groupGenes(problem, quantities.genes, end.parameters);
      return quantities.measure({ ...end.parameters, ...readout });
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  };
}

/**
 * Percentile intervals, moved back by the refits' median bias and widened for a short course as the quick
 * ones are. What the curvature found unidentified stays so, since a refit has no reason to leave its start.
 */
export function bootstrapIntervals(fitted: Fitted, replicates: readonly Replicate[]): Uncertainty {
  const quick = checkBootstrap(fitted);
  const kept = replicates.filter((replicate) => replicate !== null);
  const failed = replicates.length - kept.length;
  if (failed > replicates.length / 5) {
    throw new InputError(
      `${failed} of the bootstrap’s ${replicates.length} refits did not converge, so its intervals ` +
        'would mislead. Try fewer states, or turn regularisation on.',
    );
  }
  const problem = problemOf(fitted.course, fitted.model, fitted.result);
  const quantities = new Quantities(problem, fitted.result.parameters.A);
  const widening = reachOf(problem) / Z_95;
  const before = [
    ...quick.parameters,
    ...quick.timeScales.flatMap(({ rate, frequency }) => [rate, frequency]),
    ...(quick.loopGain ? [quick.loopGain] : []),
  ];
  const estimates = before.map(({ estimate }) => estimate);
  const intervals = before.map((interval, q): Interval => {
    const { estimate, status } = interval;
    const ofStart = ['mu0', 'P0'].includes(quantities.entries[q]?.name);
    if (interval.lower === null || ofStart) return interval;
    const logged = quantities.kinds[q] === 'variance';
    const [to, back] = logged ? [Math.log, Math.exp] : [Number, Number];
    const bounds = quantities.rangeOf(q, (of) => {
      const draws = kept.map((replicate) => to(of(replicate))).sort((a, b) => a - b);
      const median = draws[draws.length >> 1];
      const centre = 2 * to(of(estimates)) - median;
      return middle95(draws).map((bound) => back(centre + widening * (bound - median)));
    });
    return bounded(estimate, bounds, status);
  });
  const notes = [
    ...quick.notes.filter((note) => !note.endsWith('as known.')),
    isLearned(problem.constraints.mu0) &&
      'Each simulated series starts where the real one did, so the start keeps its quick intervals.',
    failed > 0 && `Left out: ${plural(failed, 'refit')} that did not converge.`,
  ].filter((note) => note !== false);
  return {
    method: 'bootstrap',
    replicates: kept.length,
    attempted: replicates.length,
    ...quantities.arrange(intervals),
    notes,
  };
}
