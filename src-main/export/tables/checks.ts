import { describeOutlier } from '../../../engine/analysis/check/outlier-words.ts';
import type { Table } from '../../../engine/table.ts';
import type { Comparison, HeldOutCheck, Outlier, Residuals } from '../../api/index.ts';
import type { PreparedDataset } from '../../import/index.ts';

export interface SampleCheck {
  outliers: { sample: string; kind: Outlier['kind']; size: number; description: string }[];
  /** `values` has one for each state; null where the samples say nothing of it. */
  innovations: { series: string; time: number; values: number[] }[];
}

interface Checks {
  comparison?: Comparison;
  check?: SampleCheck & { heldOut?: HeldOutCheck };
}

/** The residuals under the names of their samples and series. */
export function reportCheck(
  { course, samples }: PreparedDataset,
  { innovations, outliers }: Residuals,
): SampleCheck {
  return {
    outliers: outliers.map((outlier) => ({
      ...outlier,
      sample: samples[outlier.sample].name,
      description: describeOutlier(outlier),
    })),
    innovations: [...course.times].flatMap((time, s) => {
      const values = innovations.map((column) => column[s]);
      const series = course.seriesNames[course.series[s]];
      return values.every(Number.isNaN) ? [] : { series, time, values };
    }),
  };
}

const toCell = (value: unknown): string | number =>
  typeof value === 'number' ? value : String(value);

const records = <Row>(rows: readonly Row[], columns: (keyof Row & string)[]): Table => [
  columns,
  ...rows.map((row) => columns.map((column) => toCell(row[column]))),
];

export function analysisTables({ comparison, check }: Checks): Record<string, Table> {
  const tables: Record<string, Table> = {};
  if (comparison) {
    tables.comparison = records(comparison.candidates, [
      'states',
      'error',
      'standardError',
      'logLikelihood',
      'parameters',
      'aic',
      'bic',
      'converged',
    ]);
  }
  if (check?.heldOut) {
    tables['held-out'] = records(check.heldOut.times, [
      'time',
      'error',
      'lineError',
      'ratio',
      'coverage',
    ]);
  }
  if (check) {
    tables.outliers = records(check.outliers, ['sample', 'kind', 'size']);
    tables.innovations = [
      ['series', 'time', 'state', 'innovation'],
      ...check.innovations.flatMap(({ series, time, values }) =>
        values.map((value, i) => [series, time, `state${i + 1}`, value]),
      ),
    ];
  }
  return tables;
}
