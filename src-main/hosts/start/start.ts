import { join } from 'node:path';
import { hasDisplay } from '../browser/open.ts';
import { runChild, type Ending } from '../cli/child.ts';
import { inform } from '../cli/output.ts';
import { STOP_SIGNALS } from '../cli/signals.ts';
import { downloadElectron, installedElectron } from './electron-binary.ts';

/** A failure this early means that there never was a window: a blocked sandbox, a missing library. */
const STARTUP_MS = 10_000;

/** How Electron ended, or why it cannot be used. */
async function tryElectron(main: string, args: string[]): Promise<Ending | string> {
  if (!hasDisplay()) return 'There is no display for the desktop window';
  let binary = installedElectron();
  if (!binary) {
    inform('Downloading Electron (first start only)…');
    binary = downloadElectron();
  }
  if (!binary) return 'Electron could not be downloaded';
  // Some editors' terminals set this, and it turns Electron into plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  const started = Date.now();
  const ending = await runChild(binary, [main, ...args]).catch(() => null);
  const orderly = ending?.code === 0 || STOP_SIGNALS.some((signal) => signal === ending?.signal);
  if (ending && (orderly || Date.now() - started > STARTUP_MS)) return ending;
  return 'Electron could not start';
}

/** Opens the built application in Electron where it can, and serves it to a browser otherwise. */
export async function start(dist: string, args: string[]): Promise<Ending> {
  const outcome = await tryElectron(join(dist, 'main', 'electron.cjs'), args);
  if (typeof outcome !== 'string') return outcome;
  inform(`${outcome}, so Driftline is served to your browser instead.`);
  return runChild(process.execPath, [join(dist, 'main', 'driftline.cjs'), 'serve', ...args]);
}
