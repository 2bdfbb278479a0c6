import { band95 } from '../../../engine/inference/predict.ts';
import type { seriesStates } from '../../../engine/index.ts';
import type { ReportedParameters } from '../../../engine/model/parameters.ts';
import type { Table } from '../../../engine/table.ts';

export interface Prediction {
  series: string;
  time: number;
  mean: number[];
  lower: number[];
  upper: number[];
}

interface Fit {
  genes: readonly string[];
  trace: number[];
  parameters: ReportedParameters;
  series: ReturnType<typeof seriesStates>;
  predictions: Prediction[];
}

/** A matrix under its column names, each row led by its own name. */
const labelled = (
  corner: string,
  columns: readonly string[],
  rows: readonly string[],
  matrix: number[][],
): Table => [[corner, ...columns], ...matrix.map((row, index) => [rows[index], ...row])];

function stateRows({ series }: Fit, states: string[]): Table {
  return series.flatMap(({ name, times, mean, covariance }) =>
    times.flatMap((time, k) => {
      const variance = Float64Array.from(states, (_, i) => covariance[k][i][i]);
      const { lower, upper } = band95(Float64Array.from(mean[k]), variance);
      return states.map((state, i) => [name, time, state, mean[k][i], lower[i], upper[i]]);
    }),
  );
}

/** The tables that `--out` writes, by name. */
export function fitTables(report: Fit): Record<string, Table> {
  const { genes, trace, predictions } = report;
  const { A, Qc, F, Q, H, d, R, mu0, P0 } = report.parameters;
  const states = mu0.map((_, i) => `state${i + 1}`);
  const band = ['mean', 'lower', 'upper'];
  const fullNoise = Array.isArray(R[0]);
  const tables: Record<string, Table> = {
    states: [['series', 'time', 'state', ...band], ...stateRows(report, states)],
    H: labelled('gene', states, genes, H),
    d: labelled(
      'gene',
      ['d'],
      genes,
      d.map((value) => [value]),
    ),
    R: labelled(
      'gene',
      fullNoise ? genes : ['R'],
      genes,
      R.map((row) => [row].flat()),
    ),
    mu0: labelled(
      'state',
      ['mu0'],
      states,
      mu0.map((value) => [value]),
    ),
    trace: [['iteration', 'objective'], ...trace.map((value, index) => [index + 1, value])],
  };
  for (const [name, matrix] of Object.entries({ A, Qc, F, Q, P0 })) {
    if (matrix) tables[name] = labelled('state', states, states, matrix);
  }
  if (predictions.length > 0) {
    const rows = predictions.flatMap(({ series, time, mean, lower, upper }) =>
      genes.map((gene, g) => [series, time, gene, mean[g], lower[g], upper[g]]),
    );
    tables.predictions = [['series', 'time', 'gene', ...band], ...rows];
  }
  return tables;
}
