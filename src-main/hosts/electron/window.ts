import { join } from 'node:path';
import { BrowserWindow, nativeTheme, protocol, session } from 'electron';
import type { Core } from '../../api/core.ts';
import type { Preferences } from '../../api/preferences.ts';
import { serveAsset } from '../assets.ts';
import { rendererFolder } from '../locations.ts';
import { answerCalls } from './calls.ts';
import { EVENT_CHANNEL } from './channels.ts';
import { rememberPlacement, restoredBounds } from './placement.ts';

const SCHEME = 'driftline';
const PAGE = `${SCHEME}://app/`;
/** A page that crashes again this soon would only go on crashing. */
const CRASH_LOOP_MS = 10_000;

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

/** Loads the page, and carries its calls and events. */
export function connect({ webContents }: BrowserWindow, core: Core): void {
  protocol.handle(SCHEME, (request) => serveAsset(rendererFolder(), request.url));
  answerCalls(webContents, PAGE, core);
  core.subscribe((name, event) => {
    if (!webContents.isDestroyed()) webContents.send(EVENT_CHANNEL, name, event);
  });
  // The core holds the project and the fits, so a new page finds everything as it was.
  let lastCrash = -Infinity;
  webContents.on('render-process-gone', (_event, { reason }) => {
    console.error(`The window's process ended: ${reason}.`);
    if (reason !== 'clean-exit' && Date.now() - lastCrash > CRASH_LOOP_MS) webContents.reload();
    lastCrash = Date.now();
  });
  void webContents.loadURL(PAGE);
}

/** The application's one window. */
export function openWindow(preferences: Preferences): BrowserWindow {
  const saved = preferences.read().window;
  const bounds = restoredBounds(saved);
  const window = new BrowserWindow({
    title: 'Driftline',
    ...bounds,
    minWidth: Math.min(1100, bounds.width),
    minHeight: Math.min(700, bounds.height),
    icon: join(rendererFolder(), 'icon.png'),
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
  if (saved?.maximized) window.maximize();
  rememberPlacement(window, preferences);
  return window;
}
