import { leadingComponents } from '../fit/principal-components.ts';
import { mostVariable } from './filter.ts';
import { geneRow, librarySizes, median } from './matrix.ts';
import type { ExpressionMatrix } from './matrix.ts';

const PCA_GENES = 500;
/** Shares of the median sample, below which a library is suspect. */
const LOW_DEPTH = 0.1;
const LOW_DETECTION = 0.5;

export interface SamplePca {
  /** Each sample's score on the first two components. */
  scores: [Float64Array, Float64Array];
  /** Their shares of the variance. */
  explained: [number, number];
  genes: number;
}

/** On the most variable genes, centred and not scaled. A missing value counts as its gene's mean. */
export function samplePca(matrix: ExpressionMatrix): SamplePca {
  const genes = mostVariable(matrix, PCA_GENES);
  const centred = new Float64Array(matrix.samples * genes.length);
  genes.forEach((gene, column) => {
    const row = geneRow(matrix, gene);
    const seen = row.filter((value) => !Number.isNaN(value));
    const mean = seen.reduce((sum, value) => sum + value, 0) / seen.length;
    row.forEach((value, sample) => (centred[sample * genes.length + column] = value - mean || 0));
  });
  const squares = (values: Float64Array): number =>
    values.reduce((sum, value) => sum + value * value, 0);
  const both = leadingComponents(centred, genes.length, 2);
  const [first, second] = [0, 1].map((component) => {
    const scores = both.filter((_, at) => at % 2 === component);
    // The sign is arbitrary; fixing it keeps the plot still while settings change.
    return scores[0] > 0 ? scores.map((score) => -score) : scores;
  });
  const total = squares(centred) || 1;
  return {
    scores: [first, second],
    explained: [squares(first) / total, squares(second) / total],
    genes: genes.length,
  };
}

export interface Libraries {
  sizes: Float64Array;
  /** Genes above zero. */
  detected: Float64Array;
  /** Libraries far below the median sample in one or the other, with their share of it. */
  failed: { sample: number; cause: 'depth' | 'detection'; share: number }[];
}

export function assessLibraries(raw: ExpressionMatrix): Libraries {
  const sizes = librarySizes(raw);
  const detected = new Float64Array(raw.samples);
  for (let at = 0; at < raw.values.length; at++)
    if (raw.values[at] > 0) detected[at % raw.samples]++;
  const [usualSize, usualDetected] = [median(sizes), median(detected)];
  const failed: Libraries['failed'] = [];
  sizes.forEach((size, sample) => {
    const [depth, detection] = [size / usualSize, detected[sample] / usualDetected];
    if (depth < LOW_DEPTH) failed.push({ sample, cause: 'depth', share: depth });
    else if (detection < LOW_DETECTION)
      failed.push({ sample, cause: 'detection', share: detection });
  });
  return { sizes, detected, failed };
}
