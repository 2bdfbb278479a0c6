import type { TaskTable } from '../task.ts';
import { check, fit } from './fit.ts';

/** Everything that a worker can be asked to do. */
export const tasks = { check, fit } satisfies TaskTable;
