import type { Normalization } from '../../engine/expression/normalize.ts';
import type { Dataset, ValueKind } from './dataset.ts';

export type { Normalization };

export type GeneSelection =
  { kind: 'top'; count: number } | { kind: 'all' } | { kind: 'list'; genes: string[] };

/** How raw values become the values that are fitted. Plain JSON. */
export interface Preparation {
  /** Decides which expression filter applies. */
  valueKind: ValueKind;
  normalization: Normalization;
  /** log2(value + 1). */
  log: boolean;
  filter: boolean;
  selection: GeneSelection;
  /** Ids or labels of genes that are fitted whatever the filter and the selection say. */
  markers: string[];
}

export const DEFAULT_TOP = 2000;

/** Depth normalisation assumes that most genes do not change, which a small panel cannot promise. */
export const GENES_TO_NORMALIZE = 100;

/** The usual treatment of that many genes with that kind of value. */
export function preparationFor(valueKind: ValueKind, genes: number): Preparation {
  const many = genes >= GENES_TO_NORMALIZE;
  return {
    valueKind,
    normalization: valueKind === 'counts' && many ? 'median-of-ratios' : 'none',
    log: valueKind === 'counts' || valueKind === 'abundance',
    filter: many && valueKind !== 'other',
    selection: { kind: 'top', count: DEFAULT_TOP },
    markers: [],
  };
}

export function defaultPreparation(dataset: Dataset): Preparation {
  return preparationFor(dataset.valueKind, dataset.genes.length);
}

/** Every gene, with its values as they were read. */
export function asIsPreparation(): Preparation {
  return { ...preparationFor('other', 0), selection: { kind: 'all' } };
}
