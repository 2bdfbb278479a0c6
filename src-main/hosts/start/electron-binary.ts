import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;

const packageFolder = (): string =>
  dirname(createRequire(import.meta.url).resolve('electron/package.json'));

/** Looks without importing the package, which would start a download. */
export function installedElectron(): string | null {
  const pointer = join(packageFolder(), 'path.txt');
  if (!existsSync(pointer)) return null;
  const binary = join(packageFolder(), 'dist', readFileSync(pointer, 'utf8'));
  return existsSync(binary) ? binary : null;
}

/** Runs the package's own installer. Null when that fails. */
export function downloadElectron(): string | null {
  const installer = join(packageFolder(), 'install.js');
  spawnSync(process.execPath, [installer], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS });
  return installedElectron();
}
