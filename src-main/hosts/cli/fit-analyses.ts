/** What `driftline fit` works out beyond the fit: the choice of states, the gene table and the checks. */
import { join } from 'node:path';
import { InvalidArgumentError } from 'commander';
import type { Comparison } from '../../../engine/analysis/check/choose-states.ts';
import type { HeldOutCheck } from '../../../engine/analysis/check/held-out-summary.ts';
import { describeOutlier } from '../../../engine/analysis/check/outlier-words.ts';
import type { Outlier } from '../../../engine/analysis/check/residuals.ts';
import type { GeneTable } from '../../../engine/analysis/genes/gene-table.ts';
import type { FitResult } from '../../../engine/fit/result.ts';
import { MAX_STATES } from '../../../engine/model/spec.ts';
import type { AnalysisProgress } from '../../api/index.ts';
import { writeText } from '../../files.ts';
import type { PreparedDataset } from '../../import/index.ts';
import type { Pool } from '../../jobs/index.ts';
import { checkHeldOut } from '../../jobs/refits.ts';
import type { FitSettings } from '../../jobs/tasks/fit.ts';
import { type Table, toCsv } from './csv.ts';
import { inform, showStatus } from './output.ts';

export interface CheckReport {
  heldOut: HeldOutCheck;
  outliers: { sample: string; kind: Outlier['kind']; size: number; description: string }[];
  /** `values` has one for each state; null where the samples say nothing of it. */
  innovations: { series: string; time: number; values: number[] }[];
}

export interface AnalysesReport {
  /** With `--latent auto`. */
  comparison?: Comparison;
  /** With `--check`. */
  check?: CheckReport;
}

/** The parser of `--latent`. */
export function stateCount(text: string): number | 'auto' {
  if (text === 'auto') return text;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_STATES) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_STATES}, or auto.`);
}

export const showRefits = ({ text, done, total }: AnalysisProgress): void =>
  showStatus(`${text}: ${done} of ${total} fits`);

async function checkFit(
  pool: Pool,
  { course, samples }: PreparedDataset,
  settings: FitSettings,
  result: FitResult,
): Promise<CheckReport> {
  const heldOut = await checkHeldOut(pool, { course, ...settings }, { onProgress: showRefits });
  const { innovations, outliers } = await pool.run('residuals', { course, result });
  return {
    heldOut,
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

/** A missing number is written as NA. */
const cell = (value: number): number | string => (Number.isNaN(value) ? 'NA' : value);

/** The rows of `genes.csv`: every expressed gene. */
async function geneRows(
  pool: Pool,
  { course, expressed, geneLabels }: PreparedDataset,
  result: FitResult,
): Promise<Table> {
  const table: GeneTable = await pool.run('geneTable', { course, expressed, result });
  if (table.untestable) inform(table.untestable);
  const { loadings, explained, peakTime, peakSeries, range, p, fdr } = table;
  const fitted = new Set(result.rows.map((row) => course.genes[row]));
  const states = loadings.map((_, i) => `loading${i + 1}`);
  return [
    [
      'gene',
      'name',
      'fitted',
      ...states,
      'explained',
      'range',
      'peakTime',
      'peakSeries',
      'p',
      'fdr',
    ],
    ...expressed.genes.map((gene, g) => [
      gene,
      geneLabels?.[g] ?? '',
      fitted.has(gene) ? 'TRUE' : 'FALSE',
      ...[...loadings, explained, range, peakTime].map((column) => cell(column[g])),
      course.seriesNames[peakSeries[g]] ?? 'NA',
      cell(p[g]),
      cell(fdr[g]),
    ]),
  ];
}

/** Writes the gene table, which is too large for the report, and runs the checks if they are wanted. */
export async function analyse(
  pool: Pool,
  prepared: PreparedDataset,
  { model, seed, result }: FitSettings & { result: FitResult },
  { out, check }: { out?: string; check?: boolean },
): Promise<AnalysesReport> {
  if (out) writeText(join(out, 'genes.csv'), toCsv(await geneRows(pool, prepared, result)));
  return check ? { check: await checkFit(pool, prepared, { model, seed }, result) } : {};
}

const records = <Row>(rows: readonly Row[], columns: (keyof Row & string)[]): Table => [
  columns,
  ...rows.map((row) => columns.map((column) => String(row[column]))),
];

export function analysisTables({ comparison, check }: AnalysesReport): Record<string, Table> {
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
  if (check) {
    tables['held-out'] = records(check.heldOut.times, [
      'time',
      'error',
      'lineError',
      'ratio',
      'coverage',
    ]);
    tables.outliers = records(check.outliers, ['sample', 'kind', 'size']);
    tables.innovations = [
      ['series', 'time', 'state', 'innovation'],
      ...check.innovations.flatMap(({ series, time, values }) =>
        values.map((value, i) => [series, time, `state${i + 1}`, cell(value)]),
      ),
    ];
  }
  return tables;
}

const MOST_OUTLIERS_SHOWN = 10;

/** Lines for a person. */
export function summarizeAnalyses({ comparison, check }: AnalysesReport): string[] {
  const lines: string[] = [];
  if (comparison) {
    const rows = comparison.candidates.map(({ states, error, standardError, aic, bic }) => [
      `${states === comparison.chosen ? '* ' : ''}${states}`,
      error.toFixed(4),
      standardError.toFixed(4),
      aic.toFixed(0),
      bic.toFixed(0),
    ]);
    const table = [['States', 'Held-out error', 'SE from best', 'AIC', 'BIC'], ...rows];
    lines.push('', comparison.sentence);
    for (const row of table) lines.push(row.map((text, i) => text.padStart(i ? 16 : 6)).join(''));
  }
  if (check) {
    const { outliers, heldOut } = check;
    const more = outliers.length - MOST_OUTLIERS_SHOWN;
    lines.push('', ...heldOut.sentences);
    if (outliers.length === 0) lines.push('No sample stands out.');
    for (const { sample, description } of outliers.slice(0, MOST_OUTLIERS_SHOWN))
      lines.push(`Sample ${sample}: ${description}`);
    if (more > 0) lines.push(`--json and --out list ${more} more.`);
  }
  return lines;
}
