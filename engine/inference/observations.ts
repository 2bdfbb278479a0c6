import type { Course } from '../model/course.ts';
import type { Timeline } from '../model/timeline.ts';

/**
 * A course with the replicates of each point merged, which is all that independent measurement noise
 * needs. The number of values that a gene has at a point is its weight there.
 */
export interface Observations {
  readonly genes: number;
  readonly points: number;
  /** genes × points: the mean of the values present, less the gene's centre; 0 where there are none. */
  readonly means: Float64Array;
  /** For each gene: the number, mean and variance of its values. */
  readonly counts: Float64Array;
  readonly centres: Float64Array;
  readonly variances: Float64Array;
  /** For each gene, the sum of squares of its replicates about their means. */
  readonly scatter: Float64Array;
  /** The weight that genes have at each point, but for the exceptions. */
  readonly usualWeights: Float64Array;
  /** Gene g's exceptions are those from `exceptionStart[g]` up to `exceptionStart[g + 1]`. */
  readonly exceptionStart: Int32Array;
  readonly exceptionPoint: Int32Array;
  /** What to add to the usual weight. */
  readonly exceptionWeight: Int32Array;
}

/**
 * Sums over genes are taken once for the usual weights and then corrected for each missing value. With
 * few genes, or at a point where most are missing, that subtraction would cancel digits, so there the
 * usual weight is zero and what is present is added instead.
 */
const FEW_GENES = 32;

export function mergeReplicates(course: Course, timeline: Timeline): Observations {
  const { points, pointOf, replicates } = timeline;
  const { values } = course;
  const genes = course.genes.length;
  const samples = pointOf.length;

  const absent = new Float64Array(points);
  for (let g = 0, at = 0; g < genes; g++) {
    for (let s = 0; s < samples; s++, at++) if (Number.isNaN(values[at])) absent[pointOf[s]]++;
  }
  let capacity = 0;
  const usualWeights = replicates.map((count, k) => {
    const dense = absent[k] === 0 || (genes > FEW_GENES && 2 * absent[k] < count * genes);
    capacity += dense ? absent[k] : genes;
    return dense ? count : 0;
  });

  const observations = {
    genes,
    points,
    means: new Float64Array(genes * points),
    counts: new Float64Array(genes),
    centres: new Float64Array(genes),
    variances: new Float64Array(genes),
    scatter: new Float64Array(genes),
    usualWeights,
    exceptionStart: new Int32Array(genes + 1),
    exceptionPoint: new Int32Array(capacity),
    exceptionWeight: new Int32Array(capacity),
  };
  const weights = new Float64Array(points);
  for (let g = 0; g < genes; g++) mergeGene(observations, g, { values, pointOf }, weights);
  return observations;
}

function mergeGene(
  out: Observations,
  g: number,
  { values, pointOf }: { values: Float64Array; pointOf: Int32Array },
  weights: Float64Array,
): void {
  const { points, means } = out;
  const samples = pointOf.length;
  const from = g * samples;
  const to = g * points;

  // Summing from the first value makes a constant gene's variance exactly zero.
  let first = NaN;
  let count = 0;
  let total = 0;
  for (let s = 0; s < samples; s++) {
    const value = values[from + s];
    if (Number.isNaN(value)) continue;
    if (count++ === 0) first = value;
    total += value - first;
  }
  const centre = count === 0 ? 0 : first + total / count;

  let squares = 0;
  for (let k = 0; k < points; k++) weights[k] = 0;
  for (let s = 0; s < samples; s++) {
    const value = values[from + s] - centre;
    if (Number.isNaN(value)) continue;
    weights[pointOf[s]]++;
    means[to + pointOf[s]] += value;
    squares += value * value;
  }
  let next = out.exceptionStart[g];
  for (let k = 0; k < points; k++) {
    if (weights[k] > 1) means[to + k] /= weights[k];
    if (weights[k] === out.usualWeights[k]) continue;
    out.exceptionPoint[next] = k;
    out.exceptionWeight[next++] = weights[k] - out.usualWeights[k];
  }
  let scatter = 0;
  for (let s = 0; s < samples; s++) {
    const departure = values[from + s] - centre - means[to + pointOf[s]];
    if (!Number.isNaN(departure)) scatter += departure * departure;
  }

  out.exceptionStart[g + 1] = next;
  out.counts[g] = count;
  out.centres[g] = centre;
  out.variances[g] = count === 0 ? 0 : squares / count;
  out.scatter[g] = scatter;
}
