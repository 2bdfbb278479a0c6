import { runTrial } from '../../../engine/experiments/trial.ts';
import { compareRuns } from '../../results/compare-runs.ts';
import { filterBackward } from '../shared-backward.ts';
import type { TaskTable } from '../task.ts';
import { analysisTasks } from './analyses.ts';
import { bootstrapTasks } from './bootstrap.ts';
import { encodedRecord, exampleRecord, previewDataset, readFiles } from './datasets.ts';
import { exploreTasks } from './explore.ts';
import { exportTasks } from './export.ts';
import { assess, check, concludeStarts, fit, fitStart } from './fit.ts';
import { planningTasks } from './planning.ts';
import { view } from './views.ts';

/** Everything that a worker can be asked to do. */
export const tasks = {
  readFiles,
  previewDataset,
  encodedRecord,
  exampleRecord,
  check,
  fit,
  fitStart,
  concludeStarts,
  assess,
  filterBackward,
  ...analysisTasks,
  ...exploreTasks,
  ...exportTasks,
  ...bootstrapTasks,
  ...planningTasks,
  view,
  compareRuns,
  runTrial,
} satisfies TaskTable;
