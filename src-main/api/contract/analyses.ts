import type { Comparison } from '../../../engine/analysis/check/choose-states.ts';
import type { HeldOutCheck } from '../../../engine/analysis/check/held-out-summary.ts';
import type { Outlier, Quantiles, Residuals } from '../../../engine/analysis/check/residuals.ts';
import type { GeneTable } from '../../../engine/analysis/genes/gene-table.ts';
import type { Uncertainty } from '../../../engine/analysis/uncertainty/interval.ts';
import type { ScheduleOutlook } from './planning.ts';

export type { Comparison, GeneTable, HeldOutCheck, Outlier, Quantiles, Residuals };

/** What is worked out from a run on request, and then kept with it. */
export interface AnalysisResults {
  /** Its rows are the expressed genes: see `GeneEntry.index`. */
  geneTable: GeneTable;
  heldOut: HeldOutCheck;
  comparison: Comparison;
  bootstrap: Uncertainty;
  /** Started by `plan.trySchedule`. */
  schedule: ScheduleOutlook;
}

export type AnalysisKind = keyof AnalysisResults;

/** `done` of `total` fits, in the round that `text` names. */
export interface AnalysisProgress {
  text: string;
  done: number;
  total: number;
}

/** All null before it is started, and after it is cancelled. */
export interface AnalysisState<Kind extends AnalysisKind = AnalysisKind> {
  value: AnalysisResults[Kind] | null;
  progress: AnalysisProgress | null;
  error: string | null;
}

export interface AnalysisId {
  runId: number;
  kind: AnalysisKind;
}

export interface AnalysisCalls {
  'analysis.state'(argument: AnalysisId): AnalysisState;
  /** Returns at once. Does nothing when it is under way or done. */
  'analysis.start'(argument: AnalysisId): void;
  'analysis.cancel'(argument: AnalysisId): void;
  'result.residuals'(argument: { runId: number }): Residuals;
}

export interface AnalysisEvents {
  'analysis.changed': AnalysisId;
}
