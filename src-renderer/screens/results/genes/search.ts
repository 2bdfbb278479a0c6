import type { GeneEntry } from '../../../../src-main/api/index.ts';

/** Genes whose id or label holds the text, in any case: whole matches, then beginnings, then the rest. */
export function searchGenes(genes: GeneEntry[], text: string): GeneEntry[] {
  const wanted = text.trim().toLowerCase();
  if (!wanted) return genes;
  const ranks: GeneEntry[][] = [[], [], []];
  for (const gene of genes) {
    const names = [gene.id.toLowerCase(), gene.label?.toLowerCase() ?? ''];
    if (names.includes(wanted)) ranks[0].push(gene);
    else if (names.some((name) => name.startsWith(wanted))) ranks[1].push(gene);
    else if (names.some((name) => name.includes(wanted))) ranks[2].push(gene);
  }
  return ranks.flat();
}
