import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../../scratch.ts';
import { launch, makeProject } from './launch.ts';

test('the window is sandboxed, and may not navigate, open windows or gain permissions', async () => {
  const { open, session } = await launch();
  const { window, webContents } = await open();
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(window.options.webPreferences?.preload).toMatch(/preload\.cjs$/);
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  for (const name of ['will-navigate', 'will-attach-webview']) {
    const preventDefault = vi.fn();
    webContents.emit(name, { preventDefault });
    expect(preventDefault).toHaveBeenCalled();
  }
  const decide = vi.fn();
  session.defaultSession.setPermissionRequestHandler.mock.calls[0][0](webContents, 'media', decide);
  expect(decide).toHaveBeenCalledWith(false);
  expect(session.defaultSession.setPermissionCheckHandler.mock.calls[0][0]()).toBe(false);
});

test('the page comes from a standard scheme, with a policy, and from its own folder only', async () => {
  const { open, protocol, folder } = await launch();
  const { webContents } = await open();
  expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledWith([
    { scheme: 'driftline', privileges: expect.objectContaining({ standard: true }) },
  ]);
  const [, respond] = protocol.handle.mock.calls[0] as unknown as [
    string,
    (request: { url: string }) => Promise<Response>,
  ];
  const page = await respond(webContents.mainFrame);
  expect(await page.text()).toBe('<p>page</p>');
  expect(page.headers.get('Content-Security-Policy')).toContain("script-src 'self';");
  writeFileSync(join(folder, 'outside.txt'), 'outside');
  expect((await respond({ url: 'driftline://app/..%2Foutside.txt' })).status).toBe(404);
});

test('calls, errors and events cross the bridge', async () => {
  const { client } = await (await launch()).open();
  expect(await client.call('app.info', {})).toMatchObject({ host: 'electron', hasDialogs: true });
  await expect(client.call('project.getView', { key: 'a' })).rejects.toThrow(
    /^No project is open\.$/,
  );
  const changed = vi.fn();
  const stop = client.on('project.changed', changed);
  // Reactive state reaches the client as a proxy, which cannot be cloned.
  await client.call('project.open', new Proxy({ path: makeProject('Heat') }, {}));
  stop();
  await client.call('project.close', {});
  expect(changed.mock.calls).toEqual([[expect.objectContaining({ name: 'Heat' })]]);
});

test('a large argument crosses in pieces, past those that a crashed page left', async () => {
  const { open, invokeFrom, ipcRenderer, dialog, folder } = await launch();
  const { client, webContents } = await open();
  await invokeFrom(webContents.mainFrame, 'driftline:piece', Uint8Array.of(1, 2, 3));
  const filePath = join(folder, 'large.bin');
  dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
  const bytes = new Uint8Array(Buffer.alloc(40e6, 'a run of 17 bytes'));
  expect(await client.call('export.save', { name: 'large.bin', bytes })).toBe(filePath);
  expect(readFileSync(filePath).equals(bytes)).toBe(true);
  const sizes = ipcRenderer.invoke.mock.calls.map(
    ([, part, argument]) => (argument?.bytes ?? part).buffer?.byteLength ?? 0,
  );
  expect(Math.max(...sizes)).toBeLessThan(20e6);
});

test('only the top frame, showing our page, is answered', async () => {
  const { open, invokeFrom } = await launch();
  const { mainFrame } = (await open()).webContents;
  const ask = (frame: unknown) => invokeFrom(frame, 'driftline:call', 'app.info', {});
  await expect(ask(null)).rejects.toThrow(/own page/);
  await expect(ask({ ...mainFrame })).rejects.toThrow(/own page/);
  for (const channel of ['driftline:piece', 'driftline:large-call'])
    await expect(invokeFrom(null, channel)).rejects.toThrow(/own page/);
  mainFrame.url = 'driftline://app.example/';
  await expect(ask(mainFrame)).rejects.toThrow(/own page/);
});

test('the Open dialog starts in the projects folder, and may be cancelled', async () => {
  const { open, dialog, folder } = await launch();
  const { client } = await open();
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] });
  expect(await client.call('project.choose', {})).toBeNull();
  expect(dialog.showOpenDialog.mock.calls[0][1].defaultPath).toBe(join(folder, 'Driftline'));
  dialog.showOpenDialog.mockResolvedValueOnce({
    canceled: false,
    filePaths: [makeProject('Cold')],
  });
  expect((await client.call('project.choose', {}))?.name).toBe('Cold');
});

test('a file opened before the app is ready is shown, and so is one from a second launch', async () => {
  const { open, app, dialog } = await launch();
  app.emit('open-file', { preventDefault() {} }, makeProject('First'));
  const { client, window } = await open();
  expect((await client.call('project.current', {}))?.name).toBe('First');

  app.emit('second-instance', {}, [], '/', { project: makeProject('Second') });
  await vi.waitFor(async () =>
    expect((await client.call('project.current', {}))?.name).toBe('Second'),
  );
  expect(window.restore).toHaveBeenCalled();

  app.emit('second-instance', {}, [], '/', { project: join(scratchFolder(), 'gone.driftline') });
  await vi.waitFor(() => expect(dialog.showErrorBox.mock.calls[0][1]).toMatch(/no project at/));
});

test('a second instance hands over its file and quits without a window', async () => {
  const path = makeProject('Passed');
  process.argv.push(path);
  onTestFinished(() => void process.argv.pop());
  const { app, windows, becomeReady } = await launch(({ electron }) =>
    electron.app.requestSingleInstanceLock.mockReturnValue(false),
  );
  await becomeReady();
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ project: path });
  expect(app.quit).toHaveBeenCalled();
  expect(windows).toEqual([]);
});

test('quitting closes the project, without writing to the destroyed window', async () => {
  const { open, app, quit } = await launch();
  const { client, webContents } = await open();
  await client.call('project.open', { path: makeProject('Open') });
  webContents.send.mockClear();
  webContents.isDestroyed.mockReturnValue(true);
  app.emit('window-all-closed');
  expect(app.quit).toHaveBeenCalled();
  quit();
  await vi.waitFor(() => expect(app.exit).toHaveBeenCalled(), 10_000);
  expect(await client.call('project.current', {})).toBeNull();
  expect(webContents.send).not.toHaveBeenCalled();
});
