import type { GeneEntry, GeneTable } from '../../../../src-main/api/index.ts';
import { query } from '../../../app/query.svelte.ts';
import { analysis } from '../analysis.svelte.ts';

export interface RunGenes {
  /** Undefined until both are known. */
  readonly value: { genes: GeneEntry[]; table: GeneTable } | undefined;
  readonly error: string | null;
}

/** A run's genes with their table, which is worked out if need be. */
export function runGenes(runId: () => number): RunGenes {
  const genes = query('result.genes', () => ({ runId: runId() }));
  const tabulating = analysis(runId, 'geneTable', true);
  const table = $derived(tabulating.state?.value);
  const value = $derived(genes.value && table ? { genes: genes.value, table } : undefined);
  return {
    get value() {
      return value;
    },
    get error() {
      return genes.error ?? tabulating.state?.error ?? null;
    },
  };
}
