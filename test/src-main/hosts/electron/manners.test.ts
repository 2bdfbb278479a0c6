import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../../scratch.ts';
import { launch, makeProject } from './launch.ts';

type Item = Electron.MenuItemConstructorOptions & { click(): void };
const flatten = (items: Item[]): Item[] =>
  items.flatMap((item) => [item, ...flatten((item.submenu ?? []) as Item[])]);

test("the menu bar shows the page's commands and the recent projects, and runs them", async () => {
  const { open, Menu, app } = await launch();
  const { client } = await open();
  const path = makeProject('R&D');
  await client.call('project.open', { path });
  await client.call('project.close', {});
  expect(app.addRecentDocument).toHaveBeenCalledWith(path);
  const file = [[{ id: 'recent', label: 'Open Recent', enabled: true }]];
  const edit = [[{ id: 'undo', label: 'Undo typing', keys: 'CmdOrCtrl+Z', enabled: true }]];
  await client.call('app.setMenus', { menus: { file, edit, view: [], help: [] } });
  const items = flatten(Menu.setApplicationMenu.mock.lastCall![0]);
  expect(items.map(({ role }) => role)).toEqual(expect.arrayContaining(['copy', 'paste', 'quit']));

  const heard = vi.fn();
  client.on('app.command', heard);
  items.find(({ accelerator }) => accelerator === 'CmdOrCtrl+Z')!.click();
  expect(heard).toHaveBeenCalledWith({ id: 'undo' });
  items.find(({ label }) => label === 'R&&D')!.click();
  await vi.waitFor(async () => expect((await client.call('project.current', {}))?.path).toBe(path));
});

test('the window and the last folder are remembered, and a lost display is allowed for', async () => {
  const first = await launch();
  const { client, window } = await first.open();
  expect(window.options).toMatchObject({ x: 120, y: 40, width: 1360, height: 860 });
  await client.call('project.open', { path: makeProject('Old') });
  const filePath = join(scratchFolder(), 'New');
  first.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
  expect((await client.call('project.saveAs', { name: 'Old' }))?.path).toBe(
    `${filePath}.driftline`,
  );
  await expect(client.call('project.saveAs', { name: 'New' })).rejects.toThrow(/exists/);
  window.close();
  first.quit();
  await vi.waitFor(() => expect(first.app.exit).toHaveBeenCalled(), 10_000);

  const second = await launch(undefined, first.folder);
  const again = await second.open();
  expect(again.window.options).toMatchObject({ x: 400, y: 20, width: 1200, height: 900 });
  expect(again.window.maximize).toHaveBeenCalled();
  second.dialog.showOpenDialog.mockResolvedValue({ canceled: true });
  await again.client.call('project.choose', {});
  expect(second.dialog.showOpenDialog.mock.calls[0][1].defaultPath).toBe(dirname(filePath));
});

test('a fit shows on the task bar, and closing or opening another project asks first', async () => {
  const { open, dialog, app } = await launch();
  const { client, window } = await open();
  const [{ id }] = await client.call('example.list', {});
  const { id: datasetId } = await client.call('example.open', { id });
  const endless = { latent: 4, starts: 100 };
  const { id: runId } = await client.call('run.start', { datasetId, model: endless });
  const settled = () => new Promise(setImmediate);
  await settled();
  expect(window.setProgressBar).toHaveBeenLastCalledWith(2);

  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  window.close();
  app.emit('open-file', { preventDefault() {} }, makeProject('Other'));
  await settled();
  expect(dialog.showMessageBox).toHaveBeenCalledTimes(2);
  expect([window.closed, await client.call('app.busy', {})]).toEqual([false, true]);

  await client.call('run.cancel', { runId });
  await settled();
  expect(window.setProgressBar).toHaveBeenLastCalledWith(-1);

  await client.call('run.start', { datasetId, model: endless });
  dialog.showMessageBox.mockResolvedValue({ response: 1 });
  window.close();
  await settled();
  expect(window.closed).toBe(true);
});

test('errors go to a log that Help reveals, and a crashed page is loaded again, once', async () => {
  const { open, shell } = await launch();
  const { client, webContents } = await open();
  await client.call('app.logError', { text: 'Something odd' });
  for (const reason of ['oom', 'crashed']) webContents.emit('render-process-gone', {}, { reason });
  expect(webContents.reload).toHaveBeenCalledOnce();
  const { path } = await client.call('app.revealLog', {});
  expect(shell.showItemInFolder).toHaveBeenCalledWith(path);
  expect(readFileSync(path, 'utf8')).toMatch(/start Driftline.*Something odd.*ended: oom/s);
});

test('the page gets three functions, and the path of a dropped file through one', async () => {
  const { open, webUtils } = await launch();
  const { transport } = await open();
  expect(Object.keys(transport).sort()).toEqual(['listen', 'pathOf', 'send']);
  webUtils.getPathForFile.mockReturnValue('/lab/a.driftline');
  expect(transport.pathOf(new File([], 'a.driftline'))).toBe('/lab/a.driftline');
});

test('without a Documents folder, the app starts and keeps projects in the home folder', async () => {
  const home = scratchFolder();
  const { open } = await launch(({ electron }) =>
    electron.app.getPath.mockImplementation((name) => {
      if (name === 'documents') throw new Error("Failed to get 'documents' path");
      return name === 'home' ? home : join(home, name);
    }),
  );
  const { client } = await open();
  expect(dirname((await client.call('project.new', {})).path)).toBe(join(home, 'Driftline'));
});

test("on Windows, the app takes the id of the installer's shortcuts", async () => {
  const platform = vi.spyOn(process, 'platform', 'get');
  onTestFinished(() => platform.mockRestore());
  const { app } = await launch(() => platform.mockReturnValue('win32'));
  const config = readFileSync(new URL('../../../../electron-builder.yml', import.meta.url), 'utf8');
  expect(app.setAppUserModelId).toHaveBeenCalledWith(/^appId: (.+)$/m.exec(config)![1]);
});
