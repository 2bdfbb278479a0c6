import type { Handlers } from '../handler.ts';
import type { Calls } from '../index.ts';
import { analysisHandlers } from './analyses.ts';
import { circuitHandlers } from './circuit.ts';
import { appHandlers } from './app.ts';
import { datasetHandlers } from './datasets.ts';
import { exploreHandlers } from './explore.ts';
import { exportHandlers } from './export.ts';
import { historyHandlers } from './history.ts';
import { planningHandlers } from './planning.ts';
import { projectHandlers } from './project.ts';
import { resultHandlers } from './results.ts';
import { runHistoryHandlers } from './run-history.ts';
import { runHandlers } from './runs.ts';

export const handlers: Handlers<Calls> = {
  ...appHandlers,
  ...projectHandlers,
  ...historyHandlers,
  ...datasetHandlers,
  ...runHandlers,
  ...runHistoryHandlers,
  ...exportHandlers,
  ...resultHandlers,
  ...exploreHandlers,
  ...analysisHandlers,
  ...planningHandlers,
  ...circuitHandlers,
};
