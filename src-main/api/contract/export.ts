import type { Table } from '../../../engine/table.ts';

/** `tables` and `repeat` are zip archives. */
export type RunExportKind = 'report' | 'workbook' | 'tables' | 'repeat';

export interface ReportOptions {
  /** Ids or labels of the genes to draw. Without any, the best explained are. */
  genes?: string[];
  logTime?: boolean;
}

export interface ExportCalls {
  'export.table'(argument: { format: 'csv' | 'xlsx'; table: Table }): Uint8Array;
  /** The bytes of a file, of a run that is done. */
  'export.run'(argument: { runId: number; kind: RunExportKind } & ReportOptions): Uint8Array;
  /** The methods paragraph, and the command that repeats the run from the files of `repeat`. */
  'export.texts'(argument: { runId: number }): { methods: string; command: string };
  /** Desktop only. Asks where; gives the path, or null when the user backs out. */
  'export.save'(argument: { name: string; bytes: Uint8Array }): string | null;
  /** Desktop only. */
  'export.copy'(argument: { png: Uint8Array } | { text: string }): void;
}
