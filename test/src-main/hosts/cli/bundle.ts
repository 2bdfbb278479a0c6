import { execFile, execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll } from 'vitest';

const root = resolve(import.meta.dirname, '../../../..');

const BUILD = `
  const builder = await (await import('vite')).createBuilder();
  await builder.build(builder.environments.ssr);
`;

/** Builds the command line for one test file, so that what is tested is what is shipped. */
export function useBundle() {
  // Inside the checkout, where the bundle can find better-sqlite3.
  const dist = mkdtempSync(join(root, 'dist-test-'));
  const bin = join(dist, 'main', 'driftline.cjs');
  beforeAll(() => {
    const env = { ...process.env, DRIFTLINE_DIST: dist };
    execFileSync(process.execPath, ['--input-type=module', '-e', BUILD], { cwd: root, env });
  });
  afterAll(() => rmSync(dist, { recursive: true }));

  const driftline = (cwd: string, args: string[], nodeArgs: string[] = []) =>
    new Promise<{ code: number | null; stdout: string; stderr: string }>((done) => {
      const child = execFile(
        process.execPath,
        [...nodeArgs, bin, ...args],
        { cwd, maxBuffer: Infinity },
        (_, stdout, stderr) => done({ code: child.exitCode, stdout, stderr }),
      );
    });
  return { dist, driftline };
}
