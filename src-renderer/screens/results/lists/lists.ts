import { z } from 'zod';
import { geneMatcher } from '../../../../engine/analysis/genes/match.ts';
import type { GeneEntry } from '../../../../src-main/api/index.ts';

/** Names are kept as they were entered, so that a list serves every dataset of the project. */
export const listsSchema = z.object({
  lists: z.array(z.object({ name: z.string(), genes: z.array(z.string()) })),
});
export type GeneLists = z.infer<typeof listsSchema>;
export type GeneList = GeneLists['lists'][number];

const matchers = new WeakMap<GeneEntry[], (name: string) => number[]>();

function matcherOf(genes: GeneEntry[]): (name: string) => number[] {
  const matcher = matchers.get(genes) ?? geneMatcher(genes);
  matchers.set(genes, matcher);
  return matcher;
}

/** The distinct names in pasted text. Spaces and commas divide them, except inside a gene's own name. */
export function splitNames(text: string, genes: GeneEntry[]): string[] {
  const match = matcherOf(genes);
  function split(piece: string, [divider, ...finer]: RegExp[]): string[] {
    const name = piece.trim().replace(/^"([^"]*)"$/, '$1');
    if (!divider || match(name).length > 0) return name ? [name] : [];
    return name.split(divider).flatMap((part) => split(part, finer));
  }
  return [...new Set(split(text, [/[\r\n\t]+/, /[,;]/, /\s+/]))];
}

export interface Matches {
  /** In the order of the names. */
  found: GeneEntry[];
  missing: string[];
  /** Names that mean several genes; all of those are found. */
  ambiguous: string[];
}

export function matchNames(names: readonly string[], genes: GeneEntry[]): Matches {
  const match = matcherOf(genes);
  return {
    found: [...new Set(names.flatMap(match))].map((at) => genes[at]),
    missing: names.filter((name) => match(name).length === 0),
    ambiguous: names.filter((name) => match(name).length > 1),
  };
}

/** `wanted`, with a number after it if a list has that name. */
export function freeName(wanted: string, lists: readonly GeneList[]): string {
  const taken = new Set(lists.map(({ name }) => name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
  return name;
}
