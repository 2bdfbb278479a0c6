/** Installs as a user would, with the machine's own Node. It needs npm's registry, or its cache. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { expect, inject, onTestFinished, test } from 'vitest';
import { decode, encode } from '../../engine/codec.ts';
import { libraryExample } from '../library-example.ts';
import { scratchFolder } from '../scratch.ts';
import { root, run, userEnv } from './checkout.ts';

const TABLE = join(root, 'test/fixtures/reference/fits/paper-x1/table.csv');

function install(source: string) {
  const folder = scratchFolder();
  run(
    folder,
    'npm',
    'install',
    '--prefix',
    folder,
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    source,
  );
  return folder;
}

async function expectFitAndServe(folder: string) {
  const bin = join(folder, 'node_modules', '.bin', 'driftline');
  run(folder, bin, 'fit', TABLE, '--project', 'a.driftline');

  const server = spawn(bin, ['serve', 'a.driftline', '--projects', 'projects', '--no-open'], {
    cwd: folder,
    env: userEnv,
  });
  const closed = once(server, 'close');
  onTestFinished(() => void server.kill());
  const [address] = await Promise.race([once(createInterface(server.stdout), 'line'), closed]);
  const { origin, searchParams } = new URL(address);
  const [, script] = /src="(.+?)"/.exec(await (await fetch(address)).text())!;
  expect((await fetch(new URL(script, origin))).status).toBe(200);
  const reply = await fetch(`${origin}/api/project.current`, {
    method: 'POST',
    headers: { 'X-Driftline-Token': searchParams.get('token')! },
    body: encode({}),
  });
  expect(decode(new Uint8Array(await reply.arrayBuffer()))).toMatchObject({
    result: { runs: [{ status: 'done', converged: true }] },
  });
  server.kill();
  expect(await closed).toEqual([0, null]);
}

test('the tarball gives the command line, the server and a typed library', async () => {
  const folder = install(inject('tarball'));
  await expectFitAndServe(folder);

  const { code, output } = libraryExample();
  writeFileSync(join(folder, 'example.mjs'), code);
  expect(run(folder, 'node', 'example.mjs')).toBe(output);

  const misuse =
    "// @ts-expect-error\nimport('driftline').then(({ parseModelSpec }) => parseModelSpec({}).latnet);";
  writeFileSync(join(folder, 'example.mts'), `${code}\n${misuse}`);
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  run(folder, process.execPath, tsc, '--noEmit', '--strict', '--module', 'nodenext', 'example.mts');
  expect(readFileSync(join(folder, 'node_modules/driftline/LICENSE'), 'utf8')).toMatch(/^MIT/);
});

test('a git address installs, and gives the command line and the server', async () => {
  await expectFitAndServe(install(`git+${pathToFileURL(inject('checkout'))}`));
});
