import { curvesAtSamples, type GeneTable } from '../../../engine/analysis/genes/gene-table.ts';
import type { FitResult } from '../../../engine/fit/result.ts';
import type { Posterior } from '../../../engine/inference/posterior.ts';
import type { Table } from '../../../engine/table.ts';
import type { PreparedDataset } from '../../import/index.ts';

/** Every expressed gene. */
export function geneRows(
  { course, expressed, geneLabels }: PreparedDataset,
  result: FitResult,
  { loadings, explained, peakTime, peakSeries, range, p, fdr }: GeneTable,
): Table {
  const fitted = new Set(result.rows.map((row) => course.genes[row]));
  const states = loadings.map((_, i) => `loading${i + 1}`);
  const measures = ['explained', 'range', 'peakTime', 'peakSeries', 'p', 'fdr'];
  return [
    ['gene', 'name', 'fitted', ...states, ...measures],
    ...expressed.genes.map((gene, g) => [
      gene,
      geneLabels?.[g] ?? '',
      fitted.has(gene) ? 'TRUE' : 'FALSE',
      ...[...loadings, explained, range, peakTime].map((column) => column[g]),
      course.seriesNames[peakSeries[g]] ?? NaN,
      p[g],
      fdr[g],
    ]),
  ];
}

/** Every expressed gene's curve, with a column for each sampled time of each series. */
export function smoothedRows(
  { expressed, geneLabels }: PreparedDataset,
  posterior: Posterior,
  result: FitResult,
): Table {
  const table: Table = [];
  for (const { rows, mean, targets } of curvesAtSamples(posterior, result.curves, expressed)) {
    const { series, times } = targets;
    if (table.length === 0) {
      const columns = Array.from(
        times,
        (time, t) => `${expressed.seriesNames[series[t]]} at ${time}`,
      );
      table.push(['gene', 'name', ...columns]);
    }
    rows.forEach((g, i) => {
      const curve = mean.subarray(i * times.length, (i + 1) * times.length);
      table.push([expressed.genes[g], geneLabels?.[g] ?? '', ...curve]);
    });
  }
  return table;
}
