import { type Posterior, smooth } from '../inference/posterior.ts';
import { type Course, selectGenes } from '../model/course.ts';
import type { FitResult } from './result.ts';

/** The states under a fit. `course` is the one that `fitModel` was given. */
export function fitPosterior(course: Course, { rows, parameters }: FitResult): Posterior {
  const whole = rows.length === course.genes.length && rows.every((row, at) => row === at);
  return smooth(whole ? course : selectGenes(course, rows), parameters);
}
