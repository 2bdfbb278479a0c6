import type { TimeScale } from '../../../engine/analysis/time-scales.ts';
import type { StartsReport } from '../../../engine/fit/result.ts';
import type { Band } from '../../../engine/inference/predict.ts';
import type { ReportedParameters } from '../../../engine/model/parameters.ts';
import type { TimeUnit } from './datasets.ts';

/** A time scale of A, with the sentence that says it. */
export interface Finding extends TimeScale {
  text: string;
  /** Why the sampling cannot support the figure, or null when it can. */
  caution: string | null;
}

/** Where and when the samples of a run were taken. */
export interface Sampling {
  timeUnit: TimeUnit | null;
  series: { name: string; condition: string | null }[];
  samples: { names: string[]; times: Float64Array; series: Int32Array };
  first: number;
  last: number;
  /** Between neighbouring times of one series. */
  shortestGap: number;
  longestGap: number;
}

export interface RunOverview {
  findings: Finding[];
  warnings: string[];
  /** What the fit did that calls for no action. */
  notes: string[];
  converged: boolean;
  iterations: number;
  logLikelihood: number;
  /** When several starting points were asked for. */
  starts?: StartsReport;
  /** True when only A's eigenvalues mean something. */
  basisIsFree: boolean;
  /** True for the toggle-switch model. */
  hasCircuit: boolean;
  states: number;
  /** True when each gene has a curve of its own, on top of the shared part. */
  geneCurves: boolean;
  fittedGenes: number;
  /** What the fitted values are, for an axis. */
  valueLabel: string;
  /** When the values are log2(x + offset): what x is. */
  original: { label: string; offset: number } | null;
  sampling: Sampling;
}

/** In place of the smoothed curves: those from earlier samples alone, or carried on past the last one. */
export type Projection = { kind: 'filtered' } | { kind: 'forecast'; horizon: number };

/** The model's estimate on a fine grid of times, with its 95% band. */
export interface Curve extends Band {
  times: Float64Array;
}

/** One quantity through time. */
export interface Trajectory {
  /** One for each series; none for a gene that was filtered out or has too few values. */
  curves: Curve[];
  /** One for each sample; NaN where it has none. */
  values: Float64Array;
}

export interface StateTrajectory extends Trajectory {
  /** The fitted gene most correlated with it, of those that no earlier state has taken. */
  leadingGene: { id: string; opposed: boolean } | null;
}

export interface GeneEntry {
  id: string;
  label: string | null;
  /** `unselected` passed the expression filter but was not chosen; `dropped` was, but could not be fitted. */
  status: 'fitted' | 'dropped' | 'unselected' | 'filtered';
  /** Its row of the gene table; −1 when filtered. */
  index: number;
  /** The share of its variance that the states account for. Null unless fitted. */
  explained: number | null;
}

export interface GeneTrajectory extends GeneEntry, Trajectory {
  /** H x + d, one for each series; none where that is what `curves` already holds. */
  shared: Curve[];
  /** Of the shared part; null when there is no curve. `noise` is a standard deviation. */
  fit: { loadings: number[]; baseline: number; noise: number; explained: number } | null;
}

export type RunParameters = ReportedParameters & { genes: string[]; inputs: readonly string[] };

/** Each of these needs a run that is done. */
export interface ResultCalls {
  'result.overview'(argument: { runId: number }): RunOverview;
  /** A state's `values` are what each sample says of it, taken alone. */
  'result.states'(argument: { runId: number; projection?: Projection }): StateTrajectory[];
  /** Every gene of the dataset: the fitted ones first, best explained first. */
  'result.genes'(argument: { runId: number }): GeneEntry[];
  'result.gene'(argument: { runId: number; gene: string; projection?: Projection }): GeneTrajectory;
  'result.parameters'(argument: { runId: number }): RunParameters;
}
