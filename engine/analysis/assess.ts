import type { Equip } from '../fit/problem.ts';
import type { FitResult } from '../fit/result.ts';
import type { Course } from '../model/course.ts';
import type { ModelSpec } from '../model/spec.ts';
import { sharedNoiseExplains } from './toggle/circuit.ts';
import { curvatureIntervals } from './uncertainty/curvature.ts';

/** Adds a fit's quick intervals and, for a toggle switch, the check that its verdict rests on. */
export function assessFit(
  course: Course,
  spec: ModelSpec,
  result: FitResult,
  equip?: Equip,
): FitResult {
  const uncertainty = curvatureIntervals(course, spec, result, equip);
  if (!spec.toggle) return { ...result, uncertainty };
  const sharedNoise = sharedNoiseExplains(course, spec, result, uncertainty);
  return { ...result, uncertainty, sharedNoise };
}
