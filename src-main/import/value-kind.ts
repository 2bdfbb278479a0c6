import { librarySizes, median, quantile } from '../../engine/expression/matrix.ts';
import { medianOfRatios } from '../../engine/expression/normalize.ts';
import type { ValueKind } from './dataset.ts';
import { share } from './lists.ts';
import { GENES_TO_NORMALIZE } from './preparation.ts';
import type { Reading } from './reading.ts';

/** 2 to this power is beyond any count or intensity. */
const LARGEST_LOG = 32;

/** Estimated counts are fractional, but unlike TPM their samples still differ in depth. */
function differInDepth({ values, genes, sampleNames }: Reading): boolean {
  const matrix = { values, genes: genes.length, samples: sampleNames.length };
  if (genes.length < 1000 || !values.includes(0) || median(librarySizes(matrix)) < 2e6)
    return false;
  const factors = medianOfRatios(matrix);
  return factors !== null && quantile(factors, 1) > 1.5 * quantile(factors, 0);
}

/** Anything doubtful is `other`, which is fitted as it stands. */
export function guessValueKind(reading: Reading): ValueKind {
  const { values, genes, course } = reading;
  let [lowest, highest] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    if (values[at] < lowest) lowest = values[at];
    if (values[at] > highest) highest = values[at];
  }
  if (reading.valueKind && (lowest >= 0 || reading.valueKind === 'logged'))
    return reading.valueKind;
  // An odd stride, so that the sample does not stay in a few columns.
  const stride = values.length > 200_000 ? 2 * Math.floor(values.length / 200_000) + 1 : 1;
  const positive = Array.from(
    { length: Math.ceil(values.length / stride) },
    (_, at) => values[Math.min(at * stride + (at % stride), values.length - 1)],
  ).filter((value) => value > 0);
  const whole = share(positive, Number.isInteger);
  const many = genes.length >= GENES_TO_NORMALIZE;

  if (course) return many && lowest >= 0 && whole === 1 ? 'counts' : 'other';
  if (lowest < 0) return highest < LARGEST_LOG && lowest > -LARGEST_LOG ? 'logged' : 'other';
  if (whole === 1) return many || highest >= 50 ? 'counts' : 'other';
  if (highest <= 1) return 'other';
  if (highest < LARGEST_LOG) return 'logged';
  // Rounding to one decimal leaves a tenth of all values whole; counts shared between genes, more.
  if (many && whole > 0.25) return 'counts';
  const isSkewed = highest >= 100 && quantile(positive, 0.99) > 5 * median(positive);
  if (!isSkewed) return 'other';
  return differInDepth(reading) ? 'counts' : 'abundance';
}
