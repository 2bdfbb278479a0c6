import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { VERSION } from './version.ts';

const MAX_BYTES = 1e6;
const SHOWN_CHARACTERS = 20_000;

export const logPath = (folder: string): string => join(folder, 'driftline.log');

export const readLog = (path: string): string =>
  existsSync(path) ? readFileSync(path, 'utf8').slice(-SHOWN_CHARACTERS) : '';

/** Copies this process's warnings and errors to a file. Returns the function that stops that. */
export function startLog(folder: string): () => void {
  const path = logPath(folder);
  function write(level: string, text: string): void {
    try {
      mkdirSync(folder, { recursive: true });
      const full = (statSync(path, { throwIfNoEntry: false })?.size ?? 0) > MAX_BYTES;
      if (full) renameSync(path, `${path}.old`);
      appendFileSync(path, `${new Date().toISOString()} ${level} ${text}\n`);
    } catch {
      // There is nowhere left to report it.
    }
  }

  const originals = { warn: console.warn, error: console.error };
  for (const level of ['warn', 'error'] as const) {
    console[level] = (...parts: unknown[]) => {
      write(level, format(...parts));
      originals[level](...parts);
    };
  }
  const onCrash = (error: Error): void => write('crash', format(error));
  process.on('uncaughtExceptionMonitor', onCrash);
  write(
    'start',
    `Driftline ${VERSION}, Node ${process.version}, ${process.platform} ${process.arch}`,
  );
  return () => {
    Object.assign(console, originals);
    process.off('uncaughtExceptionMonitor', onCrash);
  };
}
