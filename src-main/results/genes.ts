import { sharedPart } from '../../engine/analysis/genes/shared-part.ts';
import { InputError } from '../../engine/errors.ts';
import type { GeneEntry, GeneTrajectory } from '../api/index.ts';
import type { Dataset } from '../import/index.ts';
import type { Snapshot } from '../store/prepared.ts';
import type { FittedRun } from './fitted-run.ts';
import { drawnCurves } from './gene-curves.ts';

function valuesOf({ snapshot: { expressed, samples } }: FittedRun, gene: number): Float64Array {
  return expressed.values.subarray(gene * samples.length, (gene + 1) * samples.length);
}

/** A gene that passed the filter. `row` is its row of H, or −1. */
function expressedEntry(run: FittedRun, gene: number, row: number, chosen: boolean): GeneEntry {
  const { expressed, geneLabels } = run.snapshot;
  return {
    id: expressed.genes[gene],
    label: geneLabels?.[gene] || null,
    status: row >= 0 ? 'fitted' : chosen ? 'dropped' : 'unselected',
    index: gene,
    explained: row >= 0 ? sharedPart(run.posterior, valuesOf(run, gene), row).explained : null,
  };
}

export type GeneNames = Pick<Dataset, 'genes' | 'geneLabels'>;

const filteredEntry = ({ genes, geneLabels }: GeneNames, gene: number): GeneEntry => ({
  id: genes[gene],
  label: geneLabels?.[gene] || null,
  status: 'filtered',
  index: -1,
  explained: null,
});

export function listGenes(run: FittedRun, dataset: GeneNames): GeneEntry[] {
  const { expressed, fitted } = run.snapshot;
  const rowOf = new Map(run.result.rows.map((index, row) => [fitted[index], row]));
  const chosen = new Set(fitted);
  const passed = new Set(expressed.genes);
  return [
    ...expressed.genes
      .map((_, gene) => expressedEntry(run, gene, rowOf.get(gene) ?? -1, chosen.has(gene)))
      .sort((a, b) => (b.explained ?? -1) - (a.explained ?? -1)),
    ...dataset.genes.flatMap((id, gene) => (passed.has(id) ? [] : filteredEntry(dataset, gene))),
  ];
}

/** The snapshot lacks the genes that the filter removed, so their values are prepared afresh. */
function filteredValues(
  { samples, sizeFactors, scale }: Snapshot,
  dataset: Dataset,
  gene: number,
): Float64Array {
  const columns = dataset.samples.flatMap(({ included }, column) => (included ? column : []));
  const unchanged =
    columns.length === samples.length &&
    columns.every((column, sample) => dataset.samples[column].name === samples[sample].name);
  return sizeFactors.map((factor, sample) => {
    const value = unchanged
      ? dataset.values[gene * dataset.samples.length + columns[sample]] / factor
      : NaN;
    return scale.log ? Math.log2(value + scale.offset) : value;
  });
}

/** A gene that the filter removed has its values, and no curve. */
export function filteredTrajectory(
  snapshot: Snapshot,
  dataset: Dataset,
  id: string,
): GeneTrajectory {
  const index = dataset.genes.indexOf(id);
  if (index < 0) throw new InputError(`The dataset has no gene "${id}".`);
  const values = filteredValues(snapshot, dataset, index);
  return { ...filteredEntry(dataset, index), values, curves: [], shared: [], fit: null };
}

/** `gene` indexes the expressed genes. */
export function expressedTrajectory(run: FittedRun, gene: number): GeneTrajectory {
  const { snapshot, result } = run;
  const values = valuesOf(run, gene).slice();
  const chosenAt = snapshot.fitted.indexOf(gene);
  const row = result.rows.indexOf(chosenAt);
  const entry = expressedEntry(run, gene, row, chosenAt >= 0);
  const part = sharedPart(run.posterior, values, row);
  const { H, d, R, explained } = part;
  if (entry.status === 'dropped' || Number.isNaN(d[0]))
    return { ...entry, values, curves: [], shared: [], fit: null };
  return {
    ...entry,
    values,
    ...drawnCurves(run, gene, part),
    fit: { loadings: [...H], baseline: d[0], noise: Math.sqrt(R[0]), explained },
  };
}
