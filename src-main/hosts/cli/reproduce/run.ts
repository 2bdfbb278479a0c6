import { DESIGNS, type StartName } from '../../../../engine/experiments/designs.ts';
import type { Outcome } from '../../../../engine/experiments/summary.ts';
import type { Trial } from '../../../../engine/experiments/trial.ts';
import type { Pool } from '../../../jobs/index.ts';

export interface Plan {
  seed: number;
  simulations: number;
  starts: readonly StartName[];
}

/** Runs every trial of the plan on the pool. The outcomes are in the plan's order, whichever ends first. */
export async function runExperiments(
  pool: Pool,
  { seed, simulations, starts }: Plan,
  onProgress: (done: number, total: number) => void,
): Promise<Outcome[]> {
  const trials = starts.flatMap((start) =>
    DESIGNS.flatMap((_, design) =>
      Array.from({ length: simulations }, (_, simulation): Trial => ({
        seed,
        start,
        design,
        simulation,
      })),
    ),
  );
  let done = 0;
  const outcomes = trials.map(async (trial) => {
    const scores = await pool.run('runTrial', trial, { background: true });
    onProgress(++done, trials.length);
    return scores.map((score) => ({ ...trial, ...score }));
  });
  return (await Promise.all(outcomes)).flat();
}
