import { WorkerPool } from './pool.ts';
import type { tasks } from './tasks/index.ts';

export type Pool = WorkerPool<typeof tasks>;

/** The build puts the worker beside this code; from source, Node runs the TypeScript itself. */
const WORKER_FILE = import.meta.url.endsWith('.ts') ? 'worker.ts' : 'worker.cjs';

export function createPool(size?: number): Pool {
  return new WorkerPool(new URL(WORKER_FILE, import.meta.url), size);
}
