/** What `driftline fit` works out beyond the fit: the choice of states, the gene table and the checks. */
import { join } from 'node:path';
import { InvalidArgumentError } from 'commander';
import type { Comparison } from '../../../engine/analysis/check/choose-states.ts';
import type { HeldOutCheck } from '../../../engine/analysis/check/held-out-summary.ts';
import type { FitResult } from '../../../engine/fit/result.ts';
import { MAX_STATES } from '../../../engine/model/spec.ts';
import type { AnalysisProgress } from '../../api/index.ts';
import { toCsv } from '../../export/csv.ts';
import { reportCheck, type SampleCheck } from '../../export/tables/checks.ts';
import { geneRows } from '../../export/tables/genes.ts';
import { writeText } from '../../files.ts';
import type { PreparedDataset } from '../../import/index.ts';
import type { Pool } from '../../jobs/index.ts';
import { checkHeldOut } from '../../jobs/refits.ts';
import type { FitSettings } from '../../jobs/tasks/fit.ts';
import { inform, showStatus } from './output.ts';

export interface CheckReport extends SampleCheck {
  heldOut: HeldOutCheck;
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
  prepared: PreparedDataset,
  settings: FitSettings,
  result: FitResult,
): Promise<CheckReport> {
  const { course } = prepared;
  const heldOut = await checkHeldOut(pool, { course, ...settings }, { onProgress: showRefits });
  return { heldOut, ...reportCheck(prepared, await pool.run('residuals', { course, result })) };
}

/** Writes the gene table, which is too large for the report, and runs the checks if they are wanted. */
export async function analyse(
  pool: Pool,
  prepared: PreparedDataset,
  { model, seed, result }: FitSettings & { result: FitResult },
  { out, check }: { out?: string; check?: boolean },
): Promise<AnalysesReport> {
  if (out) {
    const { course, expressed } = prepared;
    const table = await pool.run('geneTable', { course, expressed, result });
    if (table.untestable) inform(table.untestable);
    writeText(join(out, 'genes.csv'), toCsv(geneRows(prepared, result, table)));
  }
  return check ? { check: await checkFit(pool, prepared, { model, seed }, result) } : {};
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
