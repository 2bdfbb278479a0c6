import { group, nice, quantile } from 'd3-array';
import type { GeneEntry, GeneTable, HeatMapRow, Sampling } from '../../../../src-main/api/index.ts';
import { along } from '../../../charts/cells.ts';
import type { Axis, FigureDescription } from '../../../charts/figure.ts';
import { plural } from '../../../components/format.ts';
import { stateName } from '../../../components/parameters.ts';
import { groupsOf } from '../curves/panels.ts';
import { groupNames, timeAxis } from '../trajectory-figure.ts';
import type { View } from '../view.ts';

const COLUMNS = 120;
/** The work grows with series × columns, so a crowd of series gets fewer columns. */
const MOST_TARGETS = 2400;
const LEAST_COLUMNS = 40;
const SCALED_LIMIT = 2;

/** The times of the columns, even on the axis as drawn, and the series behind each panel. */
export function heatGrid(
  sampling: Sampling,
  logTime: boolean,
): { times: number[]; panels: number[][] } {
  const axis = timeAxis(sampling, logTime);
  const groups = groupNames(sampling);
  const length = Math.max(
    LEAST_COLUMNS,
    Math.min(COLUMNS, Math.floor(MOST_TARGETS / groups.length)),
  );
  const span = { from: sampling.first, to: sampling.last };
  return {
    times: Array.from({ length }, (_, column) => along(axis, span, (column + 0.5) / length)),
    panels: groupsOf(sampling).map((name) =>
      groups.flatMap((one, series) => (one === name ? series : [])),
    ),
  };
}

/** The genes with the most evidence of change or, where that cannot be tested, the widest range. */
export function mostChanging(genes: GeneEntry[], table: GeneTable, count: number): GeneEntry[] {
  const score = ({ index }: GeneEntry): number =>
    table.untestable ? -table.range[index] : table.p[index];
  return genes
    .filter((gene) => Number.isFinite(score(gene)))
    .sort((a, b) => score(a) - score(b))
    .slice(0, count);
}

/** From the top down. Within a state, genes go by their peak. */
export const orderRows = (rows: HeatMapRow[], order: View['heatOrder']): HeatMapRow[] =>
  rows.toSorted(
    (a, b) =>
      (order === 'state' && (a.state - b.state || Number(a.opposed) - Number(b.opposed))) ||
      a.peak - b.peak,
  );

function rowMarks(rows: HeatMapRow[], names: string[], order: View['heatOrder']): Axis['marks'] {
  const middle = (from: number, count: number): number => rows.length - from - count / 2;
  const genes = names.map((text, row) => ({ value: middle(row, 1), text })).reverse();
  if (order === 'peak') return [genes];
  const blocks = group(rows, ({ state, opposed }) => `${stateName(state)} ${opposed ? '−' : '+'}`);
  const states = [...blocks].map(([text, block]) => ({
    value: middle(rows.indexOf(block[0]), block.length),
    text,
  }));
  return [genes, states.reverse()];
}

/** One heat map for each panel, with the same rows and colours. `rows` are in order. */
export function heatFigures(
  rows: HeatMapRow[],
  {
    nameOf,
    sampling,
    logged,
  }: { nameOf: (id: string) => string; sampling: Sampling; logged: boolean },
  { logTime, heatOrder, heatScaled }: Pick<View, 'logTime' | 'heatOrder' | 'heatScaled'>,
): FigureDescription[] {
  const names = rows.map(({ gene }) => nameOf(gene));
  const sizes = rows.map(({ panels }) =>
    Math.max(...panels.flatMap((values) => [...values].map((value) => Math.abs(value) || 0))),
  );
  const limit = heatScaled ? SCALED_LIMIT : nice(0, quantile(sizes, 0.8) || 1, 4)[1];
  const unit = heatScaled ? 'SDs' : logged ? 'log2 change' : 'Change';
  const marks = rowMarks(rows, names, heatOrder);
  const x = { ...timeAxis(sampling, logTime), min: sampling.first };
  const groups = groupsOf(sampling);
  const edges = rows.flatMap(({ state, opposed }, row) => {
    const above = rows[row - 1];
    const starts =
      heatOrder === 'state' && above && (above.state !== state || above.opposed !== opposed);
    const line = { x: [sampling.first, sampling.last], y: [rows.length - row, rows.length - row] };
    return starts ? { name: 'Between states', style: 6, faint: true, unlisted: true, line } : [];
  });
  return groups.map((name, panel) => ({
    title: groups.length > 1 ? name : 'Heat map',
    x,
    y: {
      label: `${plural(rows.length, 'gene')}, by ${heatOrder}`,
      min: 0,
      max: rows.length,
      marks,
    },
    series: edges,
    cells: {
      rows: rows.map(({ panels, spread }, row) => ({
        name: names[row],
        values: heatScaled ? panels[panel].map((value) => value / spread) : panels[panel],
      })),
      from: sampling.first,
      to: sampling.last,
      label: `${unit} from the gene’s mean`,
      limit,
    },
  }));
}
