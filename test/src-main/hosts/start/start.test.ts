import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { hasDisplay } from '../../../../src-main/hosts/browser/open.ts';
import { runChild } from '../../../../src-main/hosts/cli/child.ts';
import { inform } from '../../../../src-main/hosts/cli/output.ts';
import {
  downloadElectron,
  installedElectron,
} from '../../../../src-main/hosts/start/electron-binary.ts';
import { start } from '../../../../src-main/hosts/start/start.ts';

vi.mock('../../../../src-main/hosts/browser/open.ts');
vi.mock('../../../../src-main/hosts/cli/child.ts');
vi.mock('../../../../src-main/hosts/cli/output.ts');
vi.mock('../../../../src-main/hosts/start/electron-binary.ts');

const desktop = ['electron-binary', [join('built', 'main', 'electron.cjs')]];
const server = [process.execPath, [join('built', 'main', 'driftline.cjs'), 'serve']];

beforeEach(() => {
  vi.resetAllMocks();
  vi.mocked(hasDisplay).mockReturnValue(true);
  vi.mocked(installedElectron).mockReturnValue('electron-binary');
  vi.mocked(runChild).mockResolvedValue({ code: 0, signal: null });
});

async function expectStart(children: unknown[], lastLine?: RegExp) {
  await start('built', []);
  expect(vi.mocked(runChild).mock.calls).toEqual(children);
  if (lastLine) expect(inform).toHaveBeenLastCalledWith(expect.stringMatching(lastLine));
  else expect(inform).not.toHaveBeenCalled();
}

test('Electron opens where it can', () => expectStart([desktop]));

test('without a display the browser host is served, and nothing is downloaded', async () => {
  vi.mocked(hasDisplay).mockReturnValue(false);
  vi.mocked(installedElectron).mockReturnValue(null);
  await expectStart([server], /no display.*browser instead/);
  expect(downloadElectron).not.toHaveBeenCalled();
});

test('a missing binary is fetched, and the browser host is served if that fails', async () => {
  vi.mocked(installedElectron).mockReturnValue(null);
  vi.mocked(downloadElectron).mockReturnValue(null);
  await expectStart([server], /could not be downloaded.*browser instead/);
  vi.mocked(runChild).mockClear();
  vi.mocked(downloadElectron).mockReturnValue('electron-binary');
  await expectStart([desktop], /Downloading/);
});

test('an Electron that dies at once gives way to the browser host', async () => {
  vi.mocked(runChild).mockResolvedValueOnce({ code: null, signal: 'SIGTRAP' });
  await expectStart([desktop, server], /could not start/);
});

test('Ctrl+C is not taken for a failure', async () => {
  vi.mocked(runChild).mockResolvedValueOnce({ code: null, signal: 'SIGINT' });
  await expectStart([desktop]);
});
