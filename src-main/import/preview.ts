import { InputError } from '../../engine/errors.ts';
import { assessLibraries, samplePca } from '../../engine/expression/quality.ts';
import type { Libraries, SamplePca } from '../../engine/expression/quality.ts';
import type { Dataset, Sample } from './dataset.ts';
import { GENES_TO_NORMALIZE } from './preparation.ts';
import type { Preparation } from './preparation.ts';
import { includedValues, prepareValues } from './prepare.ts';
import { assignSeries, designProblem } from './series.ts';
import type { Series } from './series.ts';

/** Everything here is of the included samples, in the file's order. */
export interface Quality {
  samples: Sample[];
  /** Where each stands among all samples. */
  columns: number[];
  series: Series;
  /** Null where the values are not reads of many genes. */
  libraries: Libraries | null;
  /** Null when the values cannot be prepared, or are too few. */
  pca: SamplePca | null;
}

export interface Preview {
  /** Why nothing can be fitted yet. */
  problem: string | null;
  steps: string[];
  quality: Quality;
}

export function previewDataset({
  dataset,
  preparation,
}: {
  dataset: Dataset;
  preparation: Preparation;
}): Preview {
  const { raw, samples, columns } = includedValues(dataset);
  const areReads =
    ['counts', 'abundance'].includes(preparation.valueKind) && raw.genes >= GENES_TO_NORMALIZE;
  const quality: Quality = {
    samples,
    columns,
    series: assignSeries(samples, dataset.followed),
    libraries: areReads ? assessLibraries(raw) : null,
    pca: null,
  };
  const problem = designProblem(dataset);
  if (samples.length === 0) return { problem, steps: [], quality };
  try {
    const { matrix, steps } = prepareValues(dataset, preparation);
    const pca = matrix.genes > 1 && matrix.samples > 2 ? samplePca(matrix) : null;
    return { problem, steps, quality: { ...quality, pca } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: error.message, steps: [], quality };
  }
}
