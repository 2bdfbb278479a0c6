import { join } from 'node:path';
import { BrowserWindow, ipcMain, nativeTheme, protocol, session } from 'electron';
import type { Core } from '../../api/core.ts';
import { serveAsset } from '../assets.ts';
import { rendererFolder } from '../locations.ts';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels.ts';

const SCHEME = 'driftline';
const PAGE = `${SCHEME}://app/`;

/** Works only before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** Electron allows all of these unless told otherwise. */
function confine({ webContents }: BrowserWindow): void {
  session.defaultSession.setPermissionRequestHandler((_contents, _name, decide) => decide(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.on('will-attach-webview', (event) => event.preventDefault());
}

function connect(window: BrowserWindow, core: Core): void {
  const { webContents } = window;
  ipcMain.handle(CALL_CHANNEL, ({ senderFrame }, name: unknown, argument: unknown) => {
    if (senderFrame !== webContents.mainFrame || !senderFrame.url.startsWith(PAGE)) {
      throw new Error('Driftline only answers its own page.');
    }
    return core.answer(name, argument);
  });
  core.subscribe((name, event) => {
    if (!webContents.isDestroyed()) webContents.send(EVENT_CHANNEL, name, event);
  });
}

/** The application's one window. */
export function openWindow(core: Core): BrowserWindow {
  protocol.handle(SCHEME, (request) => serveAsset(rendererFolder(), request.url));
  const window = new BrowserWindow({
    title: 'Driftline',
    width: 1360,
    height: 860,
    minWidth: 1100,
    minHeight: 700,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#111418' : '#f5f6f8',
    webPreferences: {
      preload: join(import.meta.dirname, '..', 'preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      // It would download dictionaries.
      spellcheck: false,
    },
  });
  confine(window);
  connect(window, core);
  void window.loadURL(PAGE);
  return window;
}
