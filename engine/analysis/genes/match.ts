export interface NamedGene {
  readonly id: string;
  readonly label: string | null;
}

const loosely = (name: string): string => name.toLowerCase().replace(/^(ens[a-z]*\d+)\.\d+$/, '$1');

/**
 * Gives the positions of the genes that a name means: by id, else by label, else by either in any case
 * and without an Ensembl version. The order matters in the fly, where dl and Dl are different genes.
 */
export function geneMatcher(genes: readonly NamedGene[]): (name: string) => number[] {
  const [ids, labels, loose] = [0, 1, 2].map(() => new Map<string, number[]>());
  function add(map: Map<string, number[]>, name: string, gene: number): void {
    const known = map.get(name);
    if (!known) map.set(name, [gene]);
    else if (known.at(-1) !== gene) known.push(gene);
  }
  genes.forEach(({ id, label }, gene) => {
    add(ids, id, gene);
    add(loose, loosely(id), gene);
    if (!label) return;
    add(labels, label, gene);
    add(loose, loosely(label), gene);
  });
  return (name) => ids.get(name) ?? labels.get(name) ?? loose.get(loosely(name)) ?? [];
}
