import { InputError } from '../../engine/errors.ts';
import type { Posterior } from '../../engine/inference/posterior.ts';
import { geneBand } from '../../engine/inference/predict.ts';
import { hasFullNoise } from '../../engine/model/parameters.ts';
import type { GeneEntry, GeneTrajectory } from '../api/index.ts';
import type { Dataset } from '../import/index.ts';
import type { Snapshot } from '../store/prepared.ts';
import type { FittedRun } from './fitted-run.ts';

/** 1 − (squares about the curve) / (squares about the mean), and no less than zero. */
function explainedShare(
  { course, parameters, timeline, smoothed }: Posterior,
  row: number,
): number {
  const { H, d, mu0 } = parameters;
  const n = mu0.length;
  const samples = course.times.length;
  let [count, mean, total, residual] = [0, 0, 0, 0];
  for (let sample = 0; sample < samples; sample++) {
    const value = course.values[row * samples + sample];
    if (Number.isNaN(value)) continue;
    let error = value - d[row];
    for (let k = 0; k < n; k++)
      error -= H[row * n + k] * smoothed.mean[timeline.pointOf[sample] * n + k];
    residual += error * error;
    const step = value - mean;
    mean += step / ++count;
    total += step * (value - mean);
  }
  return total > 0 ? Math.max(0, 1 - residual / total) : 0;
}

/** A gene that passed the filter. `row` is its row of H, or −1. */
function expressedEntry(run: FittedRun, gene: number, row: number, chosen: boolean): GeneEntry {
  const { expressed, geneLabels } = run.snapshot;
  return {
    id: expressed.genes[gene],
    label: geneLabels?.[gene] || null,
    status: row >= 0 ? 'fitted' : chosen ? 'dropped' : 'unselected',
    explained: row >= 0 ? explainedShare(run.posterior, row) : null,
  };
}

const filteredEntry = ({ genes, geneLabels }: Dataset, gene: number): GeneEntry => ({
  id: genes[gene],
  label: geneLabels?.[gene] || null,
  status: 'filtered',
  explained: null,
});

export function listGenes(run: FittedRun, dataset: Dataset): GeneEntry[] {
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

/** `readDataset` is called only for a gene that the filter removed. */
export function geneTrajectory(
  run: FittedRun,
  id: string,
  readDataset: () => Dataset,
): GeneTrajectory {
  const { snapshot, result, paths } = run;
  const gene = snapshot.expressed.genes.indexOf(id);
  if (gene < 0) {
    const dataset = readDataset();
    const index = dataset.genes.indexOf(id);
    if (index < 0) throw new InputError(`The dataset has no gene "${id}".`);
    const values = filteredValues(snapshot, dataset, index);
    return { ...filteredEntry(dataset, index), values, curves: [], fit: null };
  }
  const samples = snapshot.samples.length;
  const values = snapshot.expressed.values.slice(gene * samples, (gene + 1) * samples);
  const chosenAt = snapshot.fitted.indexOf(gene);
  const row = result.rows.indexOf(chosenAt);
  const entry = expressedEntry(run, gene, row, chosenAt >= 0);
  if (row < 0) return { ...entry, values, curves: [], fit: null };

  const { H, d, R, mu0 } = result.parameters;
  return {
    ...entry,
    values,
    curves: paths.map(({ times, states }) => ({
      times,
      ...geneBand(result.parameters, states, row),
    })),
    fit: {
      loadings: Array.from(H.subarray(row * mu0.length, (row + 1) * mu0.length)),
      baseline: d[row],
      noise: Math.sqrt(R[hasFullNoise(result.parameters) ? row * (d.length + 1) : row]),
    },
  };
}
