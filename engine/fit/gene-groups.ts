import type { Readout } from '../inference/gene-sweep.ts';
import { selectRows } from '../linalg/dense.ts';
import { store } from '../linalg/kernels.ts';
import { hasFullNoise } from '../model/parameters.ts';
import { CorrelatedGenes } from './correlated-genes.ts';
import type { GeneModel } from './gene-model.ts';
import { IndependentGenes } from './independent-genes.ts';
import { type GeneSet, type Problem, subsetGenes } from './problem.ts';
import { pinnedRows } from './start-readout.ts';

/** Some of a problem's genes, with their own copy of their parameters. */
export interface GeneGroup {
  readonly rows: readonly number[];
  readonly set: GeneSet;
  readonly readout: Readout;
}

export function groupGenes(
  problem: Problem,
  rows: readonly number[],
  { H, d, R }: Readout,
): GeneGroup {
  const readout = {
    H: selectRows(H, rows, problem.constraints.states),
    d: selectRows(d, rows, 1),
    R: rows.length === d.length ? R.slice() : selectRows(R, rows, 1),
  };
  return { rows, set: subsetGenes(problem, rows), readout };
}

export const geneModelOf = (set: GeneSet, readout: Readout): GeneModel =>
  hasFullNoise(readout) ? new CorrelatedGenes(set, readout) : new IndependentGenes(set, readout);

/** Puts groups of genes back into the problem's order. */
export function joinGroups(
  groups: readonly Pick<GeneGroup, 'rows' | 'readout'>[],
  n: number,
): Readout {
  if (groups.length === 1) {
    const { H, d, R } = groups[0].readout;
    return { H: H.slice(), d: d.slice(), R: R.slice() };
  }
  const m = groups.reduce((total, { rows }) => total + rows.length, 0);
  const all = { H: new Float64Array(m * n), d: new Float64Array(m), R: new Float64Array(m) };
  for (const { rows, readout } of groups) {
    rows.forEach((g, i) => {
      store(all.H, g, readout.H.subarray(i * n, (i + 1) * n));
      all.d[g] = readout.d[i];
      all.R[g] = readout.R[i];
    });
  }
  return all;
}

/** The number of learned parameters in H, d and R. */
export function readoutSize({ constraints: { H, d, R } }: GeneSet): number {
  const count = (free: Uint8Array): number => free.reduce((a, b) => a + b, 0);
  const noise = count(R.free);
  const own = { scalar: Math.min(noise, 1), diagonal: noise, full: (noise + Math.sqrt(noise)) / 2 };
  return count(H.free) + count(d.free) + own[R.structure];
}

/** The genes with a fixed loading, or with a fixed baseline where others are learned. */
export function anchoredRows(set: GeneSet): number[] {
  const { free } = set.constraints.d;
  const baselines = free.includes(1) ? [...free.keys()].filter((g) => !free[g]) : [];
  return [...new Set([...pinnedRows(set), ...baselines])].sort((a, b) => a - b);
}
