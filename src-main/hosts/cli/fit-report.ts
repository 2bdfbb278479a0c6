import { describeTimeScale, seriesStates, timeScales } from '../../../engine/index.ts';
import { predictSamples } from '../../../engine/analysis/curves/predict-samples.ts';
import { fitPosterior } from '../../../engine/fit/fit-posterior.ts';
import type { StartsReport } from '../../../engine/fit/result.ts';
import type { Course } from '../../../engine/model/course.ts';
import { reportParameters, type ReportedParameters } from '../../../engine/model/parameters.ts';
import type { Prediction } from '../../export/tables/fit.ts';
import type { TimeUnit } from '../../import/dataset.ts';
import { plural } from '../../../engine/words.ts';
import type { TimedFit } from '../../jobs/tasks/fit.ts';
import { type AnalysesReport, summarizeAnalyses } from './fit-analyses.ts';
import { type CircuitReport, summarizeCircuit } from './fit-circuit.ts';

/** The JSON of `driftline fit`. Scripts depend on it: add fields, and change none. */
export interface FitReport extends AnalysesReport, CircuitReport {
  logLikelihood: number;
  trace: number[];
  converged: boolean;
  iterations: number;
  seconds: number;
  genes: string[];
  warnings: string[];
  /** When several starting points were tried. */
  starts?: StartsReport;
  timeUnit: TimeUnit | null;
  timeScales: (ReturnType<typeof timeScales>[number] & { description: string })[];
  parameters: ReportedParameters;
  series: ReturnType<typeof seriesStates>;
  predictions: Prediction[];
}

export function reportFit(
  { course, timeUnit }: { course: Course; timeUnit: TimeUnit | null },
  { result, seconds }: TimedFit,
  predictAt: number[],
): FitReport {
  const { logLikelihood, trace, converged, iterations, warnings, parameters } = result;
  const posterior = fitPosterior(course, result);
  const fitted = posterior.course;
  const targets = {
    series: Int32Array.from(fitted.seriesNames.flatMap((_, series) => predictAt.map(() => series))),
    times: Float64Array.from(fitted.seriesNames.flatMap(() => predictAt)),
  };
  const predictions = predictSamples(posterior, result.curves, targets).map((band, t) => ({
    series: fitted.seriesNames[targets.series[t]],
    time: targets.times[t],
    mean: [...band.mean],
    lower: [...band.lower],
    upper: [...band.upper],
  }));
  return {
    logLikelihood,
    trace,
    converged,
    iterations,
    seconds,
    genes: [...fitted.genes],
    warnings,
    starts: result.starts,
    timeUnit,
    timeScales: timeScales(parameters.A).map((scale, place) => ({
      ...scale,
      description: describeTimeScale(scale, timeUnit, place),
    })),
    parameters: reportParameters(parameters),
    series: seriesStates(posterior),
    predictions,
  };
}

/** For a person. */
export function summarizeFit(report: FitReport): string {
  const { parameters, genes, series, converged, iterations, seconds, logLikelihood } = report;
  return [
    `Fitted ${plural(parameters.mu0.length, 'state')} to ${plural(genes.length, 'gene')} in ${plural(series.length, 'series', 'series')}.`,
    `${converged ? 'Converged' : 'Stopped without converging'} after ${plural(iterations, 'iteration')} (${seconds.toFixed(2)} s), at log-likelihood ${logLikelihood.toFixed(3)}.`,
    ...(report.starts
      ? [`${report.starts.agreeing} of ${report.starts.objectives.length} starts reached this fit.`]
      : []),
    ...report.timeScales.map(({ description }, at) =>
      [description, report.intervals?.timeScales[at].text].filter(Boolean).join(' '),
    ),
    ...summarizeCircuit(report),
    ...summarizeAnalyses(report),
  ].join('\n');
}
