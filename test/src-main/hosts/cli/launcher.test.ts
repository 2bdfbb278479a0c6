import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { decode, encode } from '../../../../engine/codec.ts';
import { ProjectStore } from '../../../../src-main/store/index.ts';
import { VERSION } from '../../../../src-main/version.ts';
import { scratchFolder } from '../../../scratch.ts';
import { spawnServer } from '../../../serve.ts';
import { useBundle } from './bundle.ts';

const { dist, driftline } = useBundle();

/** Node's arguments for passing as an old Node that lives at the given path. */
const asOldNode = (path: string) => [
  '--import',
  `data:text/javascript,${encodeURIComponent(`
    Object.defineProperty(process.versions, 'napi', { value: '9' });
    process.execPath = ${JSON.stringify(path)};
  `)}`,
];

describe.each([
  ['a recent Node', []],
  ['an old Node', asOldNode('old-node')],
])('on %s', (_, nodeArgs) => {
  test('output and exit codes come through', async () => {
    const folder = scratchFolder();
    expect(await driftline(folder, ['--version'], nodeArgs)).toEqual({
      code: 0,
      stdout: `${VERSION}\n`,
      stderr: '',
    });
    expect(await driftline(folder, ['fly'], nodeArgs)).toMatchObject({ code: 2, stdout: '' });
    expect(await driftline(folder, ['serve', 'absent.driftline'], nodeArgs)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^There is no project at .*\n$/),
    });
  });

  test.skipIf(process.platform === 'win32')(
    'serve opens its project, and stops on a signal',
    async () => {
      const path = join(scratchFolder(), 'Named.driftline');
      ProjectStore.openOrCreate(path).close();
      const server = await spawnServer(dist, [path, '--projects', scratchFolder()], nodeArgs);
      onTestFinished(async () => void (await server.stop()));
      const url = new URL(server.url);
      const response = await fetch(new URL('/api/project.current', url), {
        method: 'POST',
        headers: { 'X-Driftline-Token': url.searchParams.get('token')! },
        body: encode({}),
      });
      expect(decode(await response.bytes())).toMatchObject({ result: { name: 'Named' } });
      expect(await server.stop('SIGINT')).toBe(0);
    },
  );
});

test('an old Node with no newer one beside it gets advice, not a crash', async () => {
  const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
  const only = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  const { code, stderr } = await driftline(scratchFolder(), ['--version'], asOldNode(only));
  expect([code, stderr]).toEqual([1, expect.stringMatching(/needs Node 22\.14 or newer/)]);
});

test.skipIf(process.platform === 'win32')('the built launcher runs as a command', () => {
  expect(String(execFileSync(join(dist, 'main', 'driftline.cjs'), ['--version']))).toBe(
    `${VERSION}\n`,
  );
});
