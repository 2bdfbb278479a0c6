import { setFlagsFromString } from 'node:v8';
import { WorkerPool } from './pool.ts';
import type { tasks } from './tasks/index.ts';

export type Pool = WorkerPool<typeof tasks>;

/** The build puts the worker beside this code; from source, Node runs the TypeScript itself. */
const FROM_SOURCE = import.meta.url.endsWith('.ts');
const WORKER_FILE = FROM_SOURCE ? 'worker.ts' : 'worker.cjs';

// Each thread then strips types in WebAssembly, and Node 24 can abort the process as it frees that
// code ("Check failed: jit_page.has_value()"). With this flag, V8 does not collect it.
if (FROM_SOURCE) setFlagsFromString('--no-wasm-code-gc');

export function createPool(size?: number): Pool {
  return new WorkerPool(new URL(WORKER_FILE, import.meta.url), size);
}
