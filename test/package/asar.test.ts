import { once } from 'node:events';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { ProjectStore } from '../../src-main/store/index.ts';
import { scratchFolder } from '../scratch.ts';
import { root, run } from './checkout.ts';

const require = createRequire(import.meta.url);
const asar = createRequire(require.resolve('app-builder-lib'))('@electron/asar');
const fuses = createRequire(require.resolve('app-builder-lib'))('@electron/fuses');

const TABLE = join(root, 'test/fixtures/reference/fits/paper-x1/table.csv');
const checkout = inject('checkout');
const unpacked = join(
  checkout,
  'release',
  process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
);
const archive = join(unpacked, 'resources', 'app.asar');

beforeAll(() => {
  // Stands in for Electron's binary: only its fuses, all switched on, after the mark that leads to them.
  const electronDist = join(checkout, 'release', 'stand-in');
  mkdirSync(electronDist, { recursive: true });
  writeFileSync(
    join(electronDist, 'electron'),
    `dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08${'1'.repeat(8)}`,
  );
  const builder = require.resolve('electron-builder/cli.js');
  run(checkout, process.execPath, builder, '--linux', 'dir', `-c.electronDist=${electronDist}`);
});

test('the archive holds the built app and SQLite, and nothing else', () => {
  const files: string[] = asar.listPackage(archive);
  expect(files).toEqual(
    expect.arrayContaining([
      '/dist/main/electron.cjs',
      '/dist/main/worker.cjs',
      '/dist/preload/preload.cjs',
      '/dist/renderer/index.html',
      '/dist/renderer/icon.png',
    ]),
  );
  const expected =
    /^\/(package\.json|LICENSE|dist|node_modules|dist\/(main|preload|renderer)(\/.*)?|node_modules\/better-sqlite3(\/(package\.json|LICENSE|lib|prebuilds).*)?)$/;
  expect(files.filter((file) => !expected.test(file))).toEqual([]);
  expect(JSON.parse(asar.extractFile(archive, 'package.json')).main).toBe('dist/main/electron.cjs');
  // A native library cannot be loaded from inside an archive.
  expect(readdirSync(`${archive}.unpacked/node_modules/better-sqlite3/prebuilds`)).toContain(
    `${process.platform}-${process.arch}.node`,
  );
});

test('the sandboxed preload is one CommonJS file that needs only Electron', () => {
  const preload = String(asar.extractFile(archive, 'dist/preload/preload.cjs'));
  expect(preload.match(/require\([^)]*\)/g)).toEqual(['require("electron")']);
});

test('the fuses are set in the binary', async () => {
  const wire = await fuses.getCurrentFuseWire(join(unpacked, 'driftline-desktop'));
  const isOn = (name: string) => String.fromCharCode(wire[fuses.FuseV1Options[name]]) === '1';
  const off = [
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'EnableNodeCliInspectArguments',
    'GrantFileProtocolExtraPrivileges',
  ];
  expect(off.filter(isOn)).toEqual([]);
  expect(['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar'].every(isOn)).toBe(true);
});

test('the packaged worker and store import, fit and save, far from any checkout', async () => {
  const folder = scratchFolder();
  asar.extractAll(archive, join(folder, 'app'));
  const main = join(folder, 'app', 'dist', 'main');

  const worker = new Worker(join(main, 'worker.cjs'));
  onTestFinished(async () => void (await worker.terminate()));
  worker.postMessage({
    name: 'readFiles',
    input: { files: [{ name: 'a.csv', bytes: readFileSync(TABLE) }], options: {} },
  });
  let message;
  do [message] = await once(worker, 'message');
  while (message.kind === 'progress');
  expect(message.output.outcome.dataset.genes).toHaveLength(10);

  run(folder, process.execPath, join(main, 'cli.cjs'), 'fit', TABLE, '--project', 'a.driftline');
  const store = ProjectStore.open(join(folder, 'a.driftline'));
  onTestFinished(() => store.close());
  expect(store.summary().runs).toMatchObject([{ status: 'done', converged: true }]);
});
