import type { FitProgress } from '../../../engine/fit/result.ts';
import type { ModelSpec } from '../../../engine/model/spec.ts';

export type { ParameterName, ParameterSpec, Structure } from '../../../engine/model/spec.ts';
export type { FitProgress, ModelSpec };

export type RunStatus = 'queued' | 'running' | 'done' | 'failed' | 'cancelled';

export interface RunSummary {
  id: number;
  datasetId: number;
  name: string;
  status: RunStatus;
  /** Why a failed run failed. */
  error: string | null;
  /** The number of states; 0 until an automatic choice has been made. */
  latent: number;
  /** Null until the run is done. */
  converged: boolean | null;
  logLikelihood: number | null;
  /** ISO 8601. */
  created: string;
  /** Its dataset has since been changed. The run keeps the data that it was fitted on. */
  stale: boolean;
}

export interface RunCalls {
  /** Rejects a model that does not suit the data; otherwise returns at once, with the run queued. */
  'run.start'(argument: { datasetId: number; model: ModelSpec; seed?: number }): RunSummary;
  'run.cancel'(argument: { runId: number }): void;
  'run.settings'(argument: { runId: number }): { model: ModelSpec; seed: number };
  /** Every iteration so far, for a page that was not listening from the start. */
  'run.steps'(argument: { runId: number }): FitProgress[];
}

export interface RunEvents {
  /** The iterations since the last event. A run's end arrives as `project.changed`. */
  'run.progress': { runId: number; steps: FitProgress[] };
}
