import type { FitResult } from '../../engine/fit/result.ts';
import type { Pool } from '../jobs/index.ts';
import { tryWriting } from '../store/errors.ts';
import type { ProjectStore } from '../store/index.ts';

const underWay = new WeakMap<ProjectStore, Map<number, Promise<FitResult>>>();

/** A run's result with its quick intervals. A run that was saved without them gets them now, once. */
export async function assessedResult(
  pool: Pool,
  store: ProjectStore,
  runId: number,
): Promise<FitResult> {
  const { runs, closing: signal } = store;
  const result = runs.result(runId);
  if (result.uncertainty) return result;
  const jobs = underWay.get(store) ?? new Map<number, Promise<FitResult>>();
  underWay.set(store, jobs);
  async function assess(): Promise<FitResult> {
    const input = { course: runs.prepared(runId).course, ...runs.settings(runId), result };
    const assessed = await pool.run('assess', input, { signal, background: true });
    // They can be worked out again, so a full disk is no reason to withhold them.
    tryWriting(() => runs.savePart(runId, 'result', assessed));
    return assessed;
  }
  const job = jobs.get(runId) ?? assess().finally(() => jobs.delete(runId));
  jobs.set(runId, job);
  return job;
}
