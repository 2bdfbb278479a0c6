import { checkBootstrap, type Fitted } from '../../engine/analysis/uncertainty/bootstrap.ts';
import {
  DEFAULT_REPLICATES,
  type Uncertainty,
} from '../../engine/analysis/uncertainty/interval.ts';
import type { Pool } from './index.ts';
import type { RefitOptions } from './refits.ts';

/** Refits to a job: enough to be worth sending the data, and few enough to share out evenly. */
const BATCH = 25;

/** Each refit has its own random stream, so the result is the same on any number of threads. */
export async function bootstrapOnPool(
  pool: Pool,
  input: Fitted & { seed: number },
  { signal, onProgress }: RefitOptions = {},
  total = DEFAULT_REPLICATES,
): Promise<Uncertainty> {
  checkBootstrap(input);
  let done = 0;
  const count = (ended: number[]): void =>
    onProgress?.({ text: 'Refitting simulated courses', done: (done += ended.length), total });
  count([]);
  const batches = Array.from({ length: Math.ceil(total / BATCH) }, (_, batch) =>
    pool.run(
      'refitSimulations',
      { ...input, from: batch * BATCH, to: Math.min((batch + 1) * BATCH, total) },
      { background: true, signal, onProgress: count },
    ),
  );
  const replicates = (await Promise.all(batches)).flat();
  return pool.run('bootstrapIntervals', { ...input, replicates }, { signal });
}
