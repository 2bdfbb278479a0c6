import type { Uncertainty } from '../analysis/uncertainty/interval.ts';
import type { CurveModel } from '../analysis/curves/gene-curves.ts';
import type { Parameters } from '../model/parameters.ts';

export interface FitProgress {
  readonly iteration: number;
  /** The log-likelihood, plus the log prior when the fit is regularised. */
  readonly objective: number;
}

export interface FitOptions {
  /** Default 1. */
  readonly seed?: number;
  /** Called after each iteration. Throw from it to abandon the fit. */
  readonly onProgress?: (progress: FitProgress) => void;
}

export interface FitResult {
  /**
   * The course's rows that were fitted, in the order of the rows of H. A gene that cannot be fitted
   * is left out with a warning; `selectGenes(course, rows)` is the course that the parameters describe.
   */
  readonly rows: number[];
  readonly parameters: Parameters;
  /** Of the fitted values under `parameters`, 2π included, with no prior. */
  readonly logLikelihood: number;
  /** The objective after each iteration. */
  readonly trace: number[];
  readonly converged: boolean;
  readonly iterations: number;
  /** True when only A's eigenvalues mean something, and the states are shown in a canonical basis. */
  readonly basisIsFree: boolean;
  readonly warnings: string[];
  /** Present when several starting points were tried. */
  readonly starts?: StartsReport;
  /** Added by `withCurves`. Without it, a gene's curve is its shared part. */
  readonly curves?: CurveModel;
  /** The quick intervals, once `assessFit` has added them. */
  readonly uncertainty?: Uncertainty;
  /** Of a toggle switch: noise that the markers share could explain its arms. */
  readonly sharedNoise?: boolean;
}

export interface StartsReport {
  /** Where each start ended, in the order tried. */
  readonly objectives: number[];
  /** How many ended within 0.01 of the best, that one included. */
  readonly agreeing: number;
}
