import { availableParallelism } from 'node:os';
import type { Equip } from '../../engine/fit/problem.ts';
import { createPool, type Pool } from './index.ts';
import { SharedBackward } from './shared-backward.ts';

/** Points × states², below which a thread takes longer to start than it saves. */
const LONG_COURSE = 100_000;

/**
 * Runs work that is alone in its job. A long course that it equips has its backward filter on a second
 * thread, which ends with the work, or with this thread if that is ended first.
 */
export function withSecondThread<Out>(work: (equip: Equip) => Out): Out {
  const threads: Pool[] = [];
  const equip: Equip = (problem) => {
    const {
      timeline,
      constraints: { states },
    } = problem;
    if (timeline.points * states ** 2 < LONG_COURSE || availableParallelism() < 2) return problem;
    const backward = new SharedBackward(timeline, states);
    const thread = createPool(0);
    threads.push(thread);
    // However that job ends, the fit runs each pass that it leaves.
    thread.run('filterBackward', backward.desk).catch(() => undefined);
    return { ...problem, backward };
  };
  try {
    return work(equip);
  } finally {
    for (const thread of threads) void thread.close();
  }
}
