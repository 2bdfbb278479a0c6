import { assessFit } from '../../../engine/analysis/assess.ts';
import { mostStates } from '../../../engine/analysis/check/choose-states.ts';
import { withCurves } from '../../../engine/analysis/curves/attach.ts';
import type { FitProgress, FitResult } from '../../../engine/fit/result.ts';
import { checkModel, fitModel } from '../../../engine/index.ts';
import type { Course } from '../../../engine/model/course.ts';
import type { ModelSpec } from '../../../engine/model/spec.ts';

export interface FitSettings {
  model: ModelSpec;
  seed: number;
}

export interface TimedFit {
  result: FitResult;
  /** The fit alone. */
  seconds: number;
}

export function fit(
  { course, model, seed }: FitSettings & { course: Course },
  onProgress: (step: FitProgress) => void,
): TimedFit {
  const started = performance.now();
  const result = fitModel(course, model, { seed, onProgress });
  const seconds = (performance.now() - started) / 1000;
  return { result: withCurves(course, model, assessFit(course, model, result)), seconds };
}

export function check({ course, model }: { course: Course; model: ModelSpec }): void {
  if (model.latent === 'auto') mostStates(course, model);
  checkModel(course, model.latent === 'auto' ? { ...model, latent: 1 } : model);
}
