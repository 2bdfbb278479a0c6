import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { ProjectStore } from '../../../../src-main/store/index.ts';
import { createClient } from '../../../../src-renderer/client/client.ts';
import { scratchFolder } from '../../../scratch.ts';
import { createElectronDouble } from './double.ts';

type Double = ReturnType<typeof createElectronDouble>;

/** Loads the main script and the preload against one double, joined as Electron joins them. */
export async function launch(
  before: (double: Double) => void = () => {},
  folder = scratchFolder(),
) {
  mkdirSync(join(folder, 'renderer'), { recursive: true });
  writeFileSync(join(folder, 'renderer', 'index.html'), '<p>page</p>');
  const double = createElectronDouble(folder);
  const { electron, windows, becomeReady } = double;
  vi.resetModules();
  vi.doMock('electron', () => electron);
  vi.doMock('../../../../src-main/hosts/locations.ts', () => ({
    rendererFolder: () => join(folder, 'renderer'),
    defaultProjectsFolder: (documents: string) => join(documents, 'Driftline'),
  }));
  before(double);
  await import('../../../../src-main/hosts/electron/main.ts');
  await import('../../../../src-main/hosts/electron/preload.ts');
  const quit = () => electron.app.emit('will-quit', { preventDefault() {} });
  // Until it has ended, it could still put the console back under the next test's log.
  onTestFinished(async () => {
    if (quit()) await vi.waitUntil(() => electron.app.exit.mock.calls.length > 0, 10_000);
  });

  const invokeFrom = async (senderFrame: unknown, channel: string, ...args: unknown[]) => {
    const [, handler] = electron.ipcMain.handle.mock.calls.find(([name]) => name === channel)!;
    return structuredClone(await handler({ senderFrame }, ...structuredClone(args)));
  };
  async function open() {
    await becomeReady();
    const [window] = windows;
    const { webContents } = window;
    electron.ipcRenderer.invoke.mockImplementation((channel, ...args) =>
      invokeFrom(webContents.mainFrame, channel, ...args),
    );
    webContents.send.mockImplementation((channel, ...args) =>
      electron.ipcRenderer.emit(channel, { sender: electron.ipcRenderer }, ...args),
    );
    const [[, transport]] = electron.contextBridge.exposeInMainWorld.mock.calls;
    return { window, webContents, transport, client: createClient(transport) };
  }
  return { ...electron, folder, windows, becomeReady, open, invokeFrom, quit };
}

export function makeProject(name: string) {
  const store = ProjectStore.openOrCreate(join(scratchFolder(), `${name}.driftline`));
  store.close();
  return store.path;
}
