import type { RunSummary } from '../../src-main/api/index.ts';
import { app } from './app.svelte.ts';

/** The dialog that exports a run, which the header and the File menu both open. */
export const exporting = $state({ open: false });

/** The finished run that is on screen. */
export function exportableRun(): RunSummary | undefined {
  const shown = !app.importing && (app.step === 'results' || app.step === 'runs');
  return shown && app.run?.status === 'done' ? app.run : undefined;
}
