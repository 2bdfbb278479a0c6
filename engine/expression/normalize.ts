import { geneRow, librarySizes, median, quantile, takeGenes } from './matrix.ts';
import type { ExpressionMatrix } from './matrix.ts';

export const NORMALIZATIONS = ['median-of-ratios', 'tmm', 'cpm', 'none'] as const;
export type Normalization = (typeof NORMALIZATIONS)[number];

function genesWhere(matrix: ExpressionMatrix, test: (row: Float64Array) => boolean): number[] {
  const found: number[] = [];
  for (let gene = 0; gene < matrix.genes; gene++) if (test(geneRow(matrix, gene))) found.push(gene);
  return found;
}

function column({ values, genes, samples }: ExpressionMatrix, sample: number): Float64Array {
  const result = new Float64Array(genes);
  for (let gene = 0; gene < genes; gene++) result[gene] = values[gene * samples + sample];
  return result;
}

function mean(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/**
 * Size factors of Anders and Huber (2010), as in DESeq2: each sample's median ratio to the genes'
 * geometric means. Null when no gene is above zero in every sample.
 */
export function medianOfRatios(counts: ExpressionMatrix): Float64Array | null {
  const { values, samples } = counts;
  const positive = genesWhere(counts, (row) => row.every((value) => value > 0));
  if (positive.length === 0) return null;
  // Sample by sample, so that each median reads one stretch of memory.
  const ratios = new Float64Array(samples * positive.length);
  const logs = new Float64Array(samples);
  positive.forEach((gene, row) => {
    let sum = 0;
    for (let at = 0; at < samples; at++) sum += logs[at] = Math.log(values[gene * samples + at]);
    for (let at = 0; at < samples; at++)
      ratios[at * positive.length + row] = logs[at] - sum / samples;
  });
  return logs.map((_, at) =>
    Math.exp(median(ratios.subarray(at * positive.length, (at + 1) * positive.length))),
  );
}

/** The range of values whose rank, ties averaged, survives trimming that share from each end. */
function trimmedRange(values: readonly number[], share: number): [number, number] {
  const sorted = Float64Array.from(values).sort();
  const lowest = Math.floor(sorted.length * share) + 1;
  const highest = sorted.length + 1 - lowest;
  const range: [number, number] = [Infinity, -Infinity];
  for (let first = 0, last = 0; first < sorted.length; first = ++last) {
    while (sorted[last + 1] === sorted[first]) last++;
    const rank = (first + last) / 2 + 1;
    if (rank < lowest || rank > highest) continue;
    range[0] = Math.min(range[0], sorted[first]);
    range[1] = sorted[first];
  }
  return range;
}

interface Library {
  counts: Float64Array;
  size: number;
}

function trimmedMeanRatio(sample: Library, reference: Library): number {
  const ratios: number[] = [];
  const levels: number[] = [];
  const variances: number[] = [];
  sample.counts.forEach((count, gene) => {
    const other = reference.counts[gene];
    if (!(count > 0 && other > 0)) return;
    ratios.push(Math.log2(count / sample.size / (other / reference.size)));
    levels.push((Math.log2(count / sample.size) + Math.log2(other / reference.size)) / 2);
    variances.push(
      (sample.size - count) / sample.size / count +
        (reference.size - other) / reference.size / other,
    );
  });
  if (ratios.every((ratio) => Math.abs(ratio) < 1e-6)) return 1;
  const [lowRatio, highRatio] = trimmedRange(ratios, 0.3);
  const [lowLevel, highLevel] = trimmedRange(levels, 0.05);
  let sum = 0;
  let weight = 0;
  ratios.forEach((ratio, gene) => {
    if (ratio < lowRatio || ratio > highRatio) return;
    if (levels[gene] < lowLevel || levels[gene] > highLevel) return;
    sum += ratio / variances[gene];
    weight += 1 / variances[gene];
  });
  return Number.isFinite(sum / weight) ? 2 ** (sum / weight) : 1;
}

/**
 * Trimmed mean of M values (Robinson and Oshlack 2010) with edgeR's defaults. The factors multiply
 * the library sizes, and their product is 1.
 */
export function tmmFactors(counts: ExpressionMatrix): Float64Array {
  const seen = takeGenes(
    counts,
    genesWhere(counts, (row) => row.some((value) => value > 0)),
  );
  const sizes = librarySizes(seen);
  const library = (sample: number): Library => ({
    counts: column(seen, sample).map((count) => count || 0),
    size: sizes[sample],
  });
  const quartiles = sizes.map((size, sample) => quantile(library(sample).counts, 0.75) / size);
  const typical = mean(quartiles);
  // The reference has the most typical upper quartile or, in sparse data, the widest coverage.
  const merit =
    median(quartiles) < 1e-20
      ? sizes.map((_, sample) => mean(library(sample).counts.map(Math.sqrt)))
      : quartiles.map((quartile) => -Math.abs(quartile - typical));
  const reference = library(
    merit.reduce((best, value, at) => (value > merit[best] ? at : best), 0),
  );
  return toUnitProduct(sizes.map((_, sample) => trimmedMeanRatio(library(sample), reference)));
}

function toUnitProduct(factors: Float64Array): Float64Array {
  const centre = Math.exp(mean(factors.map(Math.log)));
  return factors.map((factor) => factor / centre);
}

/** What each sample's values are divided by. Null when the method is undefined for these counts. */
export function sizeFactors(counts: ExpressionMatrix, method: Normalization): Float64Array | null {
  switch (method) {
    case 'median-of-ratios':
      return medianOfRatios(counts);
    case 'tmm': {
      const sizes = librarySizes(counts);
      return toUnitProduct(tmmFactors(counts).map((factor, sample) => factor * sizes[sample]));
    }
    case 'cpm':
      return librarySizes(counts).map((size) => size / 1e6);
    case 'none':
      return new Float64Array(counts.samples).fill(1);
  }
}
