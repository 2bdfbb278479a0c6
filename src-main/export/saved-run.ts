import { InputError } from '../../engine/errors.ts';
import type { FitResult } from '../../engine/fit/result.ts';
import type { AnalysisKind, AnalysisResults, DatasetSummary, RunSummary } from '../api/index.ts';
import type { Dataset } from '../import/dataset.ts';
import { asIsPreparation, type Preparation } from '../import/preparation.ts';
import type { FitSettings } from '../jobs/tasks/fit.ts';
import type { ProjectStore, Snapshot } from '../store/index.ts';

/** What the project holds of a finished run, as plain data that a worker can be given. */
export interface SavedRun extends FitSettings, Partial<AnalysisResults> {
  summary: RunSummary;
  dataset: DatasetSummary;
  notes: string;
  /** Of the Driftline that fitted it. */
  version: string;
  snapshot: Snapshot;
  result: FitResult;
}

export interface Source {
  dataset: Dataset;
  preparation: Preparation;
}

export function readRun({ runs, datasets }: ProjectStore, runId: number): SavedRun {
  const summary = runs.summary(runId);
  if (summary.status !== 'done')
    throw new InputError(`${summary.name} has no results: it is ${summary.status}.`);
  const saved = <Kind extends AnalysisKind>(kind: Kind): AnalysisResults[Kind] | undefined =>
    runs.hasPart(runId, kind) ? (runs.part(runId, kind) as AnalysisResults[Kind]) : undefined;
  return {
    ...runs.settings(runId),
    summary,
    dataset: datasets.summary(summary.datasetId),
    notes: runs.notes(runId),
    version: runs.version(runId),
    snapshot: runs.prepared(runId),
    result: runs.result(runId),
    geneTable: saved('geneTable'),
    heldOut: saved('heldOut'),
    comparison: saved('comparison'),
    bootstrap: saved('bootstrap'),
  };
}

/**
 * A dataset and a preparation that give the values which the run was fitted on. Once its dataset has
 * been changed only the prepared values are left, and they stand in as data that need no preparing.
 */
export function readSource({ runs, datasets }: ProjectStore, runId: number): Source {
  const { datasetId, stale } = runs.summary(runId);
  if (!stale)
    return { dataset: datasets.dataset(datasetId), preparation: datasets.preparation(datasetId) };
  const { expressed, course, samples, geneLabels, timeUnit } = runs.prepared(runId);
  const conditions = new Set(samples.map(({ condition }) => condition));
  const followed =
    course.seriesNames.length > conditions.size ||
    samples.some(
      ({ condition }, s) => course.seriesNames[course.series[s]] !== (condition || 'all'),
    );
  return {
    dataset: {
      genes: [...expressed.genes],
      geneLabels,
      values: expressed.values,
      valueKind: 'other',
      samples,
      timeUnit,
      followed,
      notes: ['These are the values as they were fitted, after their preparation.'],
    },
    preparation: { ...asIsPreparation(), selection: { kind: 'list', genes: [...course.genes] } },
  };
}
