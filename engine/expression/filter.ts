import { geneRow, geneVariances, librarySizes, median } from './matrix.ts';
import type { ExpressionMatrix } from './matrix.ts';

export const MIN_COUNT = 10;
export const MIN_ABUNDANCE = 1;
const MIN_TOTAL_COUNT = 15;

/** In how many samples a gene must be seen: the smallest group, counting 70% of those past ten. */
export function requiredSamples(groups: readonly string[]): number {
  const sizes = new Map<string, number>();
  for (const group of groups) sizes.set(group, (sizes.get(group) ?? 0) + 1);
  const smallest = [...sizes.values()].reduce((a, b) => Math.min(a, b), groups.length);
  return Math.ceil(smallest > 10 ? 10 + (smallest - 10) * 0.7 - 1e-12 : smallest);
}

/** The rule of edgeR's filterByExpr (Chen, Lun and Smyth 2016), with its defaults. */
export function expressedByCount(counts: ExpressionMatrix, required: number): boolean[] {
  const sizes = librarySizes(counts);
  const cutoff = MIN_COUNT / median(sizes);
  return Array.from({ length: counts.genes }, (_, gene) => {
    const row = geneRow(counts, gene);
    let reached = 0;
    let total = 0;
    for (let sample = 0; sample < row.length; sample++) {
      if (row[sample] / sizes[sample] >= cutoff) reached++;
      total += row[sample] || 0;
    }
    return reached >= required && total >= MIN_TOTAL_COUNT;
  });
}

export function expressedByAbundance(matrix: ExpressionMatrix, required: number): boolean[] {
  return Array.from({ length: matrix.genes }, (_, gene) => {
    let reached = 0;
    for (const value of geneRow(matrix, gene)) if (value >= MIN_ABUNDANCE) reached++;
    return reached >= required;
  });
}

/** For values of no known scale, where only a gene that never changes can be called empty. */
export function varying(matrix: ExpressionMatrix): boolean[] {
  return Array.from(geneVariances(matrix), (variance) => variance > 0);
}

/** The genes of largest variance, in their own order. Ties go to the earlier gene. */
export function mostVariable(matrix: ExpressionMatrix, count: number): number[] {
  const all = Array.from({ length: matrix.genes }, (_, gene) => gene);
  if (count >= all.length) return all;
  const variances = geneVariances(matrix);
  return all
    .sort((a, b) => variances[b] - variances[a] || a - b)
    .slice(0, count)
    .sort((a, b) => a - b);
}
