import { type Posterior, smooth } from '../inference/posterior.ts';
import { type Course, selectGenes } from '../model/course.ts';
import type { FitResult } from './result.ts';

/** The states under a fit. `course` is the one that `fitModel` was given. */
export const fitPosterior = (course: Course, result: FitResult): Posterior =>
  smooth(selectGenes(course, result.rows), result.parameters);
