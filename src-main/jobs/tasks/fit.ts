import { assessFit } from '../../../engine/analysis/assess.ts';
import { mostStates } from '../../../engine/analysis/check/choose-states.ts';
import { withCurves } from '../../../engine/analysis/curves/attach.ts';
import type { Fitted } from '../../../engine/analysis/uncertainty/bootstrap.ts';
import type { Ascent } from '../../../engine/fit/exact-em.ts';
import { ascendFrom, checkModel, concludeFit, fitProblem } from '../../../engine/fit/fit-model.ts';
import { defineProblem } from '../../../engine/fit/problem.ts';
import type { FitProgress, FitResult } from '../../../engine/fit/result.ts';
import type { Course } from '../../../engine/model/course.ts';
import type { ModelSpec } from '../../../engine/model/spec.ts';
import { withSecondThread } from '../second-thread.ts';

export interface FitSettings {
  model: ModelSpec;
  seed: number;
}

export interface TimedFit {
  result: FitResult;
  /** The fit alone. */
  seconds: number;
}

export interface FitInput extends FitSettings {
  course: Course;
  /** Leaves out the quick intervals, for `assess` to add. */
  unassessed?: boolean;
}

function timed({ course, model, unassessed }: FitInput, work: () => FitResult): TimedFit {
  const started = performance.now();
  const result = work();
  const seconds = (performance.now() - started) / 1000;
  const assessed = unassessed ? result : assess({ course, model, result });
  return { result: withCurves(course, model, assessed), seconds };
}

export const assess = ({ course, model, result }: Fitted): FitResult =>
  withSecondThread((equip) => assessFit(course, model, result, equip));

export function fit(input: FitInput, onProgress: (step: FitProgress) => void): TimedFit {
  const { course, model, seed } = input;
  return timed(input, () =>
    withSecondThread((equip) =>
      fitProblem(equip(defineProblem(course, model)), { seed, onProgress }),
    ),
  );
}

export function fitStart(
  { course, model, seed, attempt }: FitInput & { attempt: number },
  onProgress: (step: FitProgress) => void,
): Ascent {
  return ascendFrom(defineProblem(course, model), attempt, { seed, onProgress });
}

export function concludeStarts(input: FitInput & { ascents: Ascent[] }): TimedFit {
  return timed(input, () => concludeFit(defineProblem(input.course, input.model), input.ascents));
}

export function check({ course, model }: { course: Course; model: ModelSpec }): void {
  if (model.latent === 'auto') mostStates(course, model);
  checkModel(course, model.latent === 'auto' ? { ...model, latent: 1 } : model);
}
