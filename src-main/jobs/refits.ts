/** Analyses that refit the model many times. Each fit is a job, and no result depends on their order. */
import { type Comparison, compareStates } from '../../engine/analysis/check/choose-states.ts';
import { usableFolds } from '../../engine/analysis/check/held-out.ts';
import { type HeldOutCheck, summarizeFolds } from '../../engine/analysis/check/held-out-summary.ts';
import type { Course } from '../../engine/model/course.ts';
import { plural } from '../../engine/words.ts';
import type { AnalysisProgress } from '../api/index.ts';
import type { Pool } from './index.ts';
import type { FitSettings } from './tasks/fit.ts';

export interface RefitOptions {
  signal?: AbortSignal;
  onProgress?: (progress: AnalysisProgress) => void;
}

/** Counts the fits of each round as they are asked for and as they end. */
function counter({
  onProgress,
}: RefitOptions): <Out>(text: string, job: Promise<Out>) => Promise<Out> {
  let round = { text: '', done: 0, total: 0 };
  return async (text, job) => {
    if (text !== round.text) round = { text, done: 0, total: 0 };
    const own = round;
    own.total++;
    onProgress?.({ ...own });
    const output = await job;
    own.done++;
    onProgress?.({ ...own });
    return output;
  };
}

export async function checkHeldOut(
  pool: Pool,
  input: FitSettings & { course: Course },
  options: RefitOptions = {},
): Promise<HeldOutCheck> {
  const count = counter(options);
  const job = { background: true, signal: options.signal };
  const folds = usableFolds(input.course).map((fold) =>
    count('Refitting without some times', pool.run('scoreFold', { ...input, fold }, job)),
  );
  return summarizeFolds(await Promise.all(folds));
}

export function compareOnPool(
  pool: Pool,
  { course, model, seed }: FitSettings & { course: Course },
  options: RefitOptions = {},
): Promise<Comparison> {
  const count = counter(options);
  const job = { background: true, signal: options.signal };
  const trying = ({ latent }: FitSettings['model']): string =>
    `Trying ${plural(Number(latent), 'state')}`;
  return compareStates(course, model, {
    whole: (model) => count(trying(model), pool.run('fitCriteria', { course, model, seed }, job)),
    fold: (model, fold) =>
      count(trying(model), pool.run('scoreFold', { course, model, seed, fold }, job)),
  });
}
