/** What the pool gains. */
import { availableParallelism } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { runExperiments } from '../../../src-main/hosts/cli/reproduce/run.ts';
import { bootstrapOnPool } from '../../../src-main/jobs/bootstrap.ts';
import { fitOnPool } from '../../../src-main/jobs/fit.ts';
import type { Pool } from '../../../src-main/jobs/index.ts';
import { checkHeldOut } from '../../../src-main/jobs/refits.ts';
import { fitExample } from '../circuits.ts';
import { median, repeat, secondsOf } from '../measure.ts';
import { figure, shown, skipped } from './report.ts';
import { GENOME, simulated, withPool } from './workloads.ts';

function toggleRun() {
  const { course, model, result } = fitExample(1);
  return { course, model, result, seed: 1 };
}

export async function bootstrap() {
  const run = toggleRun();
  const fresh = () => withPool(undefined, (pool) => secondsOf(() => bootstrapOnPool(pool, run)));
  const seconds = median(await repeat(3, fresh));
  figure('200 bootstrap fits of the toggle example, new threads', seconds, 's', { atMost: 2 });
}

export async function pool() {
  if (availableParallelism() < 2) return skipped('The pool', 'there is one core');
  const run = toggleRun();
  const input = { course: simulated(GENOME), model: { latent: 4 }, seed: 1 };
  const restarts = {
    ...input,
    model: { latent: 4, starts: 8, geneCurves: false },
    unassessed: true,
  };
  const works: Record<string, (pool: Pool) => Promise<unknown>> = {
    'Two equal jobs, with nothing before or after,': (pool) =>
      Promise.all(
        [0, 1].map(() =>
          pool.run('refitSimulations', { ...run, from: 0, to: 200 }, { background: true }),
        ),
      ),
    Bootstrap: (pool) => bootstrapOnPool(pool, run),
    Folds: (pool) => checkHeldOut(pool, input),
    Restarts: async (pool) => (await fitOnPool(pool, restarts)).result,
    '`reproduce`': (pool) =>
      runExperiments(pool, { seed: 1, simulations: 2, starts: ['displaced'] }, () => {}),
  };
  for (const [name, work] of Object.entries(works)) {
    const on = (size: number) =>
      withPool(size, async (pool) => {
        const output = await work(pool);
        return { output, seconds: median(await repeat(3, () => secondsOf(() => work(pool)))) };
      });
    const [one, two] = [await on(1), await on(2)];
    if (!isDeepStrictEqual(one.output, two.output)) throw new Error(`${name}: results differ.`);
    const detail = `${shown(one.seconds, 's')} to ${shown(two.seconds, 's')}, same result`;
    figure(`${name} on two threads`, one.seconds / two.seconds, '×', { atLeast: 1.7 }, detail);
  }
}
