import { timeScales } from '../analysis/time-scales.ts';
import { isLearned } from '../model/constraints.ts';
import { hasFullNoise, type Parameters } from '../model/parameters.ts';
import { longestSpan, shortestOf } from '../model/timeline.ts';
import { listNames, plural } from '../words.ts';
import type { Ascent } from './exact-em.ts';
import { NOISE_FLOOR } from './noise-prior.ts';
import type { Problem } from './problem.ts';
import type { StartsReport } from './result.ts';

export function convergenceWarnings(
  { stop, trace }: Pick<Ascent, 'stop' | 'trace'>,
  problem: Problem,
): string[] {
  if (stop === 'converged') return [];
  const reason =
    stop === 'limit'
      ? `it was still improving after ${plural(trace.length, 'iteration')}`
      : 'it stopped where no step helps, which is not a clear maximum';
  const remedy =
    stop === 'limit' && problem.spec.maxIterations
      ? 'Allow more iterations.'
      : `Try fewer states${problem.regularize ? '' : ', or turn regularisation on'}.`;
  return [`The fit did not converge: ${reason}. ${remedy}`];
}

export function startsWarnings(starts: StartsReport | undefined): string[] {
  if (!starts || starts.agreeing > 1) return [];
  return [
    `Only one of ${starts.objectives.length} starts reached the best fit, so a better one may exist. ` +
      'Try more starts or fewer states.',
  ];
}

/** What a reader of these parameters should know before trusting them. */
export function parameterWarnings(problem: Problem, parameters: Parameters): string[] {
  return [
    ...duplicateWarnings(problem),
    ...noiseWarnings(problem, parameters),
    ...rateWarnings(problem, parameters),
  ];
}

/** Two genes with the same values count their noise twice. */
function duplicateWarnings({ course, observations }: Problem): string[] {
  const samples = course.times.length;
  const row = (g: number): Float64Array => course.values.subarray(g * samples, (g + 1) * samples);
  const firstWith = new Map<number, number>();
  const pairs: string[] = [];
  observations.variances.forEach((variance, g) => {
    if (variance === 0) return;
    const earlier = firstWith.get(variance);
    if (earlier === undefined) return void firstWith.set(variance, g);
    const values = row(earlier);
    if (row(g).every((value, s) => Object.is(value, values[s]))) {
      pairs.push(`${course.genes[earlier]} = ${course.genes[g]}`);
    }
  });
  if (pairs.length === 0) return [];
  return [
    `Some genes have identical values (${listNames(pairs, 3)}). Each copy counts as separate ` +
      'evidence. If they are one measurement, list the genes to fit without the copies.',
  ];
}

function noiseWarnings(
  { course, constraints, geneScales }: Problem,
  parameters: Parameters,
): string[] {
  const stride = hasFullNoise(parameters) ? geneScales.length + 1 : 1;
  const exact = course.genes.filter(
    (_, g) =>
      constraints.R.free[g * stride] &&
      parameters.R[g * stride] < 100 * NOISE_FLOOR * geneScales[g],
  );
  if (exact.length === 0) return [];
  return [
    `Measurement noise (R) fell to zero for ${listNames(exact)}: the states pass exactly through those ` +
      'values, and the bands there are too narrow. Try fewer states, or fix R.',
  ];
}

function rateWarnings({ constraints, timeline, gap }: Problem, { A }: Parameters): string[] {
  if (!isLearned(constraints.A)) return [];
  const span = longestSpan(timeline);
  const scales = timeScales(A);
  const warnings: string[] = [];
  if (scales.some(({ rate }) => rate * span > 1)) {
    warnings.push(
      'The fitted dynamics grow without bound, so forecasts beyond the last sample are unreliable.',
    );
  }
  if (scales.some(({ rate }) => -rate * shortestOf(timeline.gaps) > 5)) {
    warnings.push(
      'One time scale is shorter than every gap between samples, so the data say only that it is fast.',
    );
  }
  if (
    scales.some(
      ({ period, halfLife }) =>
        period !== null && period < 2 * gap && !(halfLife !== null && halfLife < period / 5),
    )
  ) {
    warnings.push(
      'One cycle is shorter than twice the usual gap between samples, so it may be an artefact of the sampling.',
    );
  }
  return warnings;
}
