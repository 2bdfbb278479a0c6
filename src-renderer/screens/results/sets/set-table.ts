import type { Table } from '../../../../engine/table.ts';
import type { EnrichedSet, Enrichment } from '../../../../src-main/api/index.ts';

/** Clearest first. */
export const rankSets = ({ sets }: Enrichment, state: number): EnrichedSet[] =>
  sets.toSorted((a, b) => Math.abs(b.states[state].t) - Math.abs(a.states[state].t));

export const setTable = ({ sets }: Enrichment): Table => [
  ['set', 'state', 'genes', 'listed', 'correlation', 't', 'p', 'fdr'],
  ...sets.flatMap(({ name, size, listed, correlation, states }) =>
    states.map(({ t, p, fdr }, state) => [name, state + 1, size, listed, correlation, t, p, fdr]),
  ),
];
