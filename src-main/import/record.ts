import type { ModelSpec } from '../../engine/model/spec.ts';
import type { DatasetRecord } from '../store/datasets.ts';
import type { Dataset } from './dataset.ts';
import type { Preparation } from './preparation.ts';
import { prepareDataset } from './prepare.ts';

export interface RecordInput {
  name: string;
  dataset: Dataset;
  preparation: Preparation;
  simulated?: boolean;
  model?: ModelSpec;
}

/** Prepares a dataset, and gives it as the project stores it. */
export function toRecord({
  name,
  dataset,
  preparation,
  simulated = false,
  model,
}: RecordInput): DatasetRecord {
  const prepared = prepareDataset(dataset, preparation);
  const { genes, times, seriesNames } = prepared.course;
  const summary = {
    name,
    genes: dataset.genes.length,
    fittedGenes: genes.length,
    samples: times.length,
    times: new Set(times).size,
    series: seriesNames.length,
    timeUnit: dataset.timeUnit,
    simulated,
    ...(dataset.truth && { hasTruth: true }),
    ...(model && { model }),
  };
  return { summary, dataset, preparation, prepared };
}
