import type { NoArgument } from './project.ts';

/** Where a change can be seen. */
export interface Focus {
  datasetId?: number;
  runId?: number;
  step?: 'data' | 'model' | 'results';
}

/** What Undo and Redo would do now, in words that follow either: "deleting Run 3". */
export interface HistoryState {
  undo: string | null;
  redo: string | null;
}

export interface HistoryCalls {
  'history.state'(argument: NoArgument): HistoryState;
  /** Does nothing when there is nothing to undo. */
  'history.undo'(argument: NoArgument): void;
  'history.redo'(argument: NoArgument): void;

  'dataset.rename'(argument: { datasetId: number; name: string }): void;
  /** With its runs. Those under way are cancelled. */
  'dataset.delete'(argument: { datasetId: number }): void;
  'run.rename'(argument: { runId: number; name: string }): void;
  'run.delete'(argument: { runId: number }): void;
}

export interface HistoryEvents {
  /** `notice` reports a change that deserves an offer to undo it. */
  'history.changed': HistoryState & { notice?: string };
  /** A change was undone or redone, so what a screen has read of the project may be stale. */
  'history.replayed': { direction: 'undo' | 'redo'; label: string; focus: Focus };
}
