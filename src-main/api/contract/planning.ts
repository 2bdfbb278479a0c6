import type { NextSamples } from '../../../engine/analysis/plan/next-samples.ts';
import type { Outlook, Simulated } from '../../../engine/analysis/plan/outlook.ts';
import type { Schedule } from '../../../engine/analysis/plan/schedule.ts';
import type { TimeScale } from '../../../engine/analysis/time-scales.ts';
import type { CulturePaths } from '../../../engine/simulate/experiment.ts';
import type { Cultures, Experiment } from '../../../engine/simulate/settings.ts';
import type { DatasetSummary } from './datasets.ts';
import type { Curve } from './results.ts';

export type { CulturePaths, NextSamples, Outlook, Simulated };

export interface NextSamplesRequest {
  count: number;
  /** Weighs time evenly on this log-like axis, and not on a linear one. */
  logLike?: { origin: number; width: number };
}

export interface Proposal extends Schedule {
  /** Simulated experiments of each design. */
  trials: number;
}

export interface ScheduleOutlook {
  proposal: Proposal;
  /** `truth` is the fitted value, from which the experiments were drawn. */
  rates: { name: string; truth: number }[];
  current: Outlook;
  proposed: Outlook;
  /** Null for other models. Unless both fitted arms repress, a detection is a false one. */
  toggle: { represses: boolean } | null;
}

/** A run beside what its dataset was simulated from. */
export interface TruthComparison {
  label: string;
  /** `oneToOne` changed only each state's unit and zero; `mixed` also mixed the states. */
  alignment: 'oneToOne' | 'mixed';
  states: {
    name: string;
    /** The share of its variance over the samples that the aligned fit reproduces. */
    explained: number;
    /** One for each of the run's series. */
    series: { truth: { x: Float64Array; y: Float64Array }; fitted: Curve }[];
  }[];
  /** The fit, and then the truth. `A` is among the true states; null when there is no such matrix. */
  drifts: { name: string; A: Float64Array | null; timeScales: TimeScale[] }[];
  notes: string[];
}

export interface PlanningCalls {
  'simulation.paths'(argument: Cultures): CulturePaths;
  /** Adds a dataset that samples those same paths, and keeps them as its truth. */
  'simulation.add'(argument: Experiment): DatasetSummary;
  'result.truth'(argument: { runId: number }): TruthComparison;
  'plan.nextSamples'(argument: NextSamplesRequest & { runId: number }): NextSamples;
  /** Starts the run's `schedule` analysis afresh. Its last result stays until this one is done. */
  'plan.trySchedule'(argument: Proposal & { runId: number }): void;
}
