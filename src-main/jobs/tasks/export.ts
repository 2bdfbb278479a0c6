import { strToU8, zipSync } from 'fflate';
import type { Table } from '../../../engine/table.ts';
import type { ReportOptions, RunExportKind } from '../../api/index.ts';
import { analyseRun } from '../../export/analysed-run.ts';
import { toCsv } from '../../export/csv.ts';
import { repeatFiles } from '../../export/repeat.ts';
import { reportFigures } from '../../export/report/figures.ts';
import { writeReport } from '../../export/report/report.ts';
import type { SavedRun, Source } from '../../export/saved-run.ts';
import { csvFiles, runTables, runWorkbook } from '../../export/tables/run.ts';
import { toWorkbook } from '../../export/workbook.ts';

/** By their paths. */
type Files = Record<string, string | Uint8Array>;

const zip = (files: Record<string, string>): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

const within = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [`${folder}/${name}`, file]));

interface Job {
  run: SavedRun;
  options: ReportOptions;
}

export const exportTasks = {
  async tableFile({
    format,
    table,
  }: {
    format: 'csv' | 'xlsx';
    table: Table;
  }): Promise<Uint8Array> {
    return format === 'csv' ? strToU8(toCsv(table)) : toWorkbook({ numbers: table });
  },

  async runFile({
    run: saved,
    options,
    kind,
  }: Job & { kind: Exclude<RunExportKind, 'repeat'> }): Promise<Uint8Array> {
    const run = analyseRun(saved);
    if (kind === 'report') return strToU8(writeReport(run, reportFigures(run, options)));
    return kind === 'tables' ? zip(csvFiles(runTables(run))) : runWorkbook(run, runTables(run));
  },

  repeatArchive: ({ run, source }: { run: SavedRun; source: Source }): Uint8Array =>
    zip(repeatFiles(run, source)),

  /** All that `driftline export` writes. */
  async runFolder({ run: saved, options, source }: Job & { source: Source }): Promise<Files> {
    const run = analyseRun(saved);
    const figures = reportFigures(run, options);
    const tables = runTables(run);
    const pictures = Object.values(figures)
      .flat()
      .map(({ name, svg }) => [`${name}.svg`, svg] as const);
    return {
      'report.html': writeReport(run, figures),
      'tables.xlsx': await runWorkbook(run, tables),
      ...within('tables', csvFiles(tables)),
      ...within('figures', Object.fromEntries(pictures)),
      ...within('repeat', repeatFiles(saved, source)),
    };
  },
};
