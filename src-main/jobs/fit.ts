import { setMaxListeners } from 'node:events';
import type { FitProgress } from '../../engine/fit/result.ts';
import type { Pool } from './index.ts';
import type { JobOptions } from './pool.ts';
import type { FitInput, TimedFit } from './tasks/fit.ts';

type Options = Pick<JobOptions<FitProgress>, 'signal' | 'onStart' | 'onProgress'>;

/**
 * Fits a model, with a job for each of its `starts`. The result, and the order in which iterations are
 * reported, are those of `fitModel` on any number of threads.
 */
export async function fitOnPool(
  pool: Pool,
  input: FitInput,
  options: Options = {},
): Promise<TimedFit> {
  const { starts = 1 } = input.model;
  if (starts === 1) return pool.run('fit', input, { ...options, background: true });

  const ended = new AbortController();
  const signal = AbortSignal.any([ended.signal, ...(options.signal ? [options.signal] : [])]);
  setMaxListeners(0, signal);
  const unreported = Array.from({ length: starts }, (): FitProgress[] => []);
  let shown = 0;
  let began = 0;
  function report(): void {
    if (unreported[shown]?.length) options.onProgress?.(unreported[shown].splice(0));
  }
  const jobs = unreported.map((steps, attempt) =>
    pool.run(
      'fitStart',
      { ...input, attempt },
      {
        background: true,
        signal,
        onStart() {
          if (attempt > 0) return;
          began = performance.now();
          options.onStart?.();
        },
        onProgress(more) {
          for (const step of more) steps.push(step);
          report();
        },
      },
    ),
  );
  // Awaited in turn, so that of several failures it is always the earliest start's that is told.
  void Promise.allSettled(jobs);
  try {
    const ascents = [];
    for (const job of jobs) {
      ascents.push(await job);
      shown++;
      report();
    }
    const climbing = (performance.now() - began) / 1000;
    const { result, seconds } = await pool.run('concludeStarts', { ...input, ascents }, { signal });
    return { result, seconds: climbing + seconds };
  } finally {
    ended.abort();
  }
}
