import type { GeneEntry, GeneTable, Sampling } from '../../../../src-main/api/index.ts';
import { formatNumber, formatProbability } from '../../../components/format.ts';

export interface Column {
  key: string;
  label: string;
  help: string;
  /** One for each expressed gene. */
  values: Float64Array;
  /** Which end is the more interesting, and so comes first. */
  descending: boolean;
  format: (value: number) => string;
}

export interface Sort {
  /** A column's key, or `gene`. */
  key: string;
  descending: boolean;
}

const brief = (value: number): string => formatNumber(value, 2);

export function geneColumns(table: GeneTable, { timeUnit }: Sampling): Column[] {
  return [
    {
      key: 'fdr',
      label: 'Change (FDR)',
      help: 'Evidence of change over time, as a false discovery rate. Lower is stronger.',
      values: table.fdr,
      descending: false,
      format: formatProbability,
    },
    {
      key: 'range',
      label: 'Range',
      help: 'From the lowest to the highest of its curve, in the series where that is most',
      values: table.range,
      descending: true,
      format: brief,
    },
    {
      key: 'peak',
      label: timeUnit ? `Peak (${timeUnit})` : 'Peak',
      help: 'The sampled time at which its curve is highest, in the series that moves most',
      values: table.peakTime,
      descending: false,
      format: (value) => formatNumber(value, 4),
    },
    {
      key: 'explained',
      label: 'Explained',
      help: 'The share of its variance that the states account for',
      values: table.explained,
      descending: true,
      format: (value) => `${Math.round(100 * value)}%`,
    },
    ...table.loadings.map((values, state) => ({
      key: `loading${state}`,
      label: `Loading ${state + 1}`,
      help: `How far it moves with state ${state + 1}`,
      values,
      descending: true,
      format: brief,
    })),
  ];
}

/** Genes without a value come last, whichever the direction. Ties keep their order. */
export function sortGenes(genes: GeneEntry[], columns: Column[], sort: Sort | null): GeneEntry[] {
  const sign = sort?.descending ? -1 : 1;
  if (sort?.key === 'gene') {
    const { compare } = new Intl.Collator('en', { numeric: true });
    return genes.toSorted((a, b) => sign * compare(a.label ?? a.id, b.label ?? b.id));
  }
  const values = columns.find(({ key }) => key === sort?.key)?.values;
  if (!values) return genes;
  const keys = Float64Array.from(genes, ({ index }) =>
    Number.isFinite(values[index]) ? sign * values[index] : Number.MAX_VALUE,
  );
  const order = Int32Array.from(genes.keys()).sort((a, b) => keys[a] - keys[b] || a - b);
  return Array.from(order, (at) => genes[at]);
}
