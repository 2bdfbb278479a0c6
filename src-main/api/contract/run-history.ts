import type { ModelSpec } from '../../../engine/model/spec.ts';

export interface RunDetails {
  runId: number;
  notes: string;
  /** What sets it apart from a default fit, in a few words. */
  model: string;
}

/** `settings` repeats a run's model; the others put its fitted parameters in, as a start or fixed. */
export type Reuse = 'settings' | 'start' | 'hold';

export interface ReusedModel {
  model: ModelSpec & { latent: number };
  seed: number;
  /** The genes that the model's rows of H, d and R stand for. */
  genes: string[];
  /** Where the model came from and what was done to it, in sentences. */
  origin: string[];
}

export interface ComparedRow {
  name: string;
  values: [string, string];
}

export interface RunComparison {
  settings: ComparedRow[];
  scores: ComparedRow[];
  /** Whether the two were fitted to the same values. If not, their scores say nothing of each other. */
  comparable: boolean;
  /** What the scores say, or why they say nothing. */
  sentences: string[];
  /** Ids of the genes that have a curve in both; first those that the first run explains best. */
  genes: { id: string; label: string | null }[];
}

export interface RunHistoryCalls {
  'run.details'(argument: Record<string, never>): RunDetails[];
  'run.setNotes'(argument: { runId: number; notes: string }): void;
  /** A model for `datasetId`, made from a run. Genes are matched by id. */
  'run.reuse'(argument: { runId: number; datasetId: number; how: Reuse }): ReusedModel;
  'run.compare'(argument: { runIds: [number, number] }): RunComparison;
}
