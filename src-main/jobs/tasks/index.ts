import { runTrial } from '../../../engine/experiments/trial.ts';
import type { TaskTable } from '../task.ts';
import { analysisTasks } from './analyses.ts';
import { bootstrapTasks } from './bootstrap.ts';
import { exampleRecord, previewDataset, readFiles, toRecord } from './datasets.ts';
import { exportTasks } from './export.ts';
import { check, fit } from './fit.ts';
import { planningTasks } from './planning.ts';

/** Everything that a worker can be asked to do. */
export const tasks = {
  readFiles,
  previewDataset,
  toRecord,
  exampleRecord,
  check,
  fit,
  ...analysisTasks,
  ...exportTasks,
  ...bootstrapTasks,
  ...planningTasks,
  runTrial,
} satisfies TaskTable;
