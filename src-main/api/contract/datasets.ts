import type { TimeUnit } from '../../import/dataset.ts';
import type { NoArgument } from './project.ts';

export type { Design, Sample, SourceFile, TimeUnit } from '../../import/dataset.ts';

export interface DatasetSummary {
  id: number;
  name: string;
  /** As read. */
  genes: number;
  /** Those that preparation passes to the fit. */
  fittedGenes: number;
  /** Those included. */
  samples: number;
  /** Distinct times. */
  times: number;
  series: number;
  timeUnit: TimeUnit | null;
  simulated: boolean;
}

export interface ExampleSummary {
  id: string;
  name: string;
  description: string;
}

/** A call that adds a dataset starts a new project, named after it, when none is open. */
export interface DatasetCalls {
  'example.list'(argument: NoArgument): ExampleSummary[];
  'example.open'(argument: { id: string }): DatasetSummary;
  /** The ids of the genes that a fit would use, in the order of the rows of H. */
  'dataset.fittedGenes'(argument: { datasetId: number }): string[];
}
