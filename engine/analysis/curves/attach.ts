import { InputError } from '../../errors.ts';
import type { FitResult } from '../../fit/result.ts';
import { fitPosterior } from '../../fit/fit-posterior.ts';
import type { Course } from '../../model/course.ts';
import type { ModelSpec } from '../../model/spec.ts';
import { learnCurveModel } from './learn.ts';

/** The fit with its curve model, unless the model file turns gene curves off. */
export function withCurves(course: Course, spec: ModelSpec, result: FitResult): FitResult {
  if (spec.geneCurves === false) return result;
  try {
    return { ...result, curves: learnCurveModel(fitPosterior(course, result)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const warning = `Genes have no curves of their own, only the shared part. ${error.message}`;
    return { ...result, warnings: [...result.warnings, warning] };
  }
}
