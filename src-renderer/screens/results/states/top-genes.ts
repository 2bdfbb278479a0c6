import type { GeneEntry, GeneTable } from '../../../../src-main/api/index.ts';

/**
 * The genes with the largest loadings of one sign. A noisy gene can have a large loading by chance, so
 * only those that change over time count, where any are known to.
 */
export function topGenes(
  { genes, table }: { genes: GeneEntry[]; table: GeneTable },
  state: number,
  sign: 1 | -1,
  count: number,
): GeneEntry[] {
  const size = ({ index }: GeneEntry): number => sign * table.loadings[state][index];
  const changing = genes.filter(({ index }) => table.fdr[index] <= 0.05);
  return (changing.length > 0 ? changing : genes)
    .filter((gene) => size(gene) > 0)
    .sort((a, b) => size(b) - size(a))
    .slice(0, count);
}
