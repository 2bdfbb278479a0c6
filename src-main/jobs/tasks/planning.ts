import { type NextSamples, suggestSamples } from '../../../engine/analysis/plan/next-samples.ts';
import { type Schedule, type Trial, trialRunner } from '../../../engine/analysis/plan/schedule.ts';
import type { Fitted } from '../../../engine/analysis/uncertainty/bootstrap.ts';
import { fitPosterior } from '../../../engine/fit/fit-posterior.ts';
import { simulateCultures } from '../../../engine/simulate/experiment.ts';
import type { NextSamplesRequest } from '../../api/index.ts';
import { experimentRecord } from '../../import/simulated/experiment.ts';

type Batch = Fitted & { schedule: Schedule | null; seed: number; from: number; to: number };

export const planningTasks = {
  simulateCultures,
  experimentRecord,
  nextSamples({
    course,
    result,
    count,
    logLike,
  }: Omit<Fitted, 'model'> & NextSamplesRequest): NextSamples {
    const position = (time: number): number =>
      logLike ? Math.asinh((time - logLike.origin) / logLike.width) : time;
    return suggestSamples(fitPosterior(course, result), count, position);
  },
  trySchedule(
    { schedule, seed, from, to, ...fitted }: Batch,
    report: (trial: number) => void,
  ): Trial[] {
    const run = trialRunner(fitted, schedule, seed);
    return Array.from({ length: to - from }, (_, index) => {
      const trial = run(from + index);
      report(from + index);
      return trial;
    });
  },
};
