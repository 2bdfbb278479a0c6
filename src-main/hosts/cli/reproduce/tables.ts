import {
  type Contender,
  DESIGNS,
  type StartName,
  STARTS,
} from '../../../../engine/experiments/designs.ts';
import type { Box, Outcome } from '../../../../engine/experiments/summary.ts';
import type { Table } from '../../../../engine/table.ts';

export const CONTENDER_LABELS: Record<Contender, string> = {
  discrete: 'Discrete EM',
  paper: 'Algorithm 2',
  exact: 'Default fit',
  likelihood: 'Default, no priors',
};

export const describeStart = (start: StartName): string => `mu0 = (${STARTS[start].join(', ')})`;

export const formatFigure = (value: number, digits: number): string =>
  value.toLocaleString('en-US', { maximumSignificantDigits: digits });

export function errorTable(outcomes: Outcome[]): Table {
  return [
    ['start', 'experiment', 'setting', 'simulation', 'measure', 'method', 'error', 'converged'],
    ...outcomes.map(({ start, design, simulation, measure, method, error, converged }) => {
      const { experiment, setting } = DESIGNS[design];
      return [
        start,
        experiment,
        setting,
        simulation + 1,
        measure,
        method,
        error,
        String(converged),
      ];
    }),
  ];
}

export function summaryTable(boxes: Box[]): Table {
  const columns = [
    'start',
    'experiment',
    'setting',
    'measure',
    'method',
    'simulations',
    'converged',
    'lowerWhisker',
    'lowerQuartile',
    'median',
    'upperQuartile',
    'upperWhisker',
  ] as const;
  return [[...columns], ...boxes.map((box) => columns.map((column) => box[column]))];
}

/** The medians of one measure from one starting state, as a Markdown table with aligned columns. */
export function medianTable(boxes: Box[]): string {
  const designs = Map.groupBy(
    boxes,
    ({ experiment, setting }) =>
      `${experiment === 'uniform' ? 'uniform, ω' : 'Beta, γ'} = ${formatFigure(setting, 5)}`,
  );
  const [first] = designs.values();
  const rows = [
    [`Error in ${boxes[0].measure}`, ...first.map(({ method }) => CONTENDER_LABELS[method])],
    ...[...designs].map(([name, row]) => [
      name,
      ...row.map(({ median }) => formatFigure(median, 2)),
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  rows.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return rows
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}
