import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, dialog, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { createCore } from '../../api/core.ts';
import type { Menus } from '../../api/index.ts';
import { Preferences } from '../../api/preferences.ts';
import { startLog } from '../../log.ts';
import { isProjectPath } from '../../store/file.ts';
import { defaultProjectsFolder } from '../locations.ts';
import { askBeforeClosing, mayStop, showProgress } from './activity.ts';
import { createDialogs } from './desktop.ts';
import { installMenu } from './menu.ts';
import { connect, openWindow, registerScheme } from './window.ts';

/** What a second launch hands to the first. Its argv would arrive reordered, with Chromium's flags. */
const handover = z.object({ project: z.string() });

function showError(error: unknown): void {
  dialog.showErrorBox('Driftline', error instanceof Error ? error.message : String(error));
}

/** Windows has none to give when Documents was moved to a drive or a OneDrive that is gone. */
function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch (error) {
    console.warn(`Projects go to the home folder instead of Documents (${String(error)}).`);
    return app.getPath('home');
  }
}

function start(): { window: BrowserWindow; open(path: string): Promise<void> } {
  const stateFolder = app.getPath('userData');
  const stopLog = startLog(stateFolder);
  const projectsFolder = defaultProjectsFolder(documentsFolder());
  const preferences = new Preferences(stateFolder);
  const window = openWindow(preferences);
  const desktop = { ...createDialogs(window, preferences, projectsFolder), setMenus };
  const core = createCore({ kind: 'electron', projectsFolder, stateFolder, desktop });
  core.context.viewer.warm();
  const { projects, emit } = core.context;

  async function open(path: string): Promise<void> {
    if (path === projects.current?.path) return;
    if (await mayStop(window, core, 'open')) await core.call('project.open', { path });
  }

  function setMenus(menus: Menus | null): void {
    installMenu({
      menus,
      recent: menus ? projects.recent() : [],
      run: (id) => emit('app.command', { id }),
      open: (path) => void open(path).catch(showError),
    });
  }

  let listed: string | undefined;
  core.on('project.changed', (project) => {
    if (project?.path === listed || window.isDestroyed()) return;
    listed = project?.path;
    if (listed) app.addRecentDocument(listed);
    if (process.platform === 'darwin') window.setRepresentedFilename(listed ?? '');
  });
  setMenus(null);
  connect(window, core);
  showProgress(window, core);
  askBeforeClosing(window, core);
  // Windows ends a session without `will-quit`.
  window.on('session-end', () => projects.close());
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void core
      .close()
      .catch(console.error)
      .finally(() => {
        stopLog();
        app.exit();
      });
  });
  return { window, open };
}

function run(project: string | undefined): void {
  registerScheme();
  const started = app.whenReady().then(start);
  started.catch((error: unknown) => {
    showError(error);
    app.exit(1);
  });

  function present(path: string | undefined): void {
    started
      .then(async ({ window, open }) => {
        if (window.isMinimized()) window.restore();
        window.focus();
        if (path) await open(path);
      })
      .catch(showError);
  }

  // macOS sends a double-clicked file this way, before `ready` if the click launched the app.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    present(path);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => {
    present(handover.safeParse(data).data?.project);
  });
  if (project) present(project);
}

app.setName('Driftline');
// The installer gives its shortcuts this id, and the task bar matches a window to them by it.
if (process.platform === 'win32' && app.isPackaged) app.setAppUserModelId('org.driftline.app');
const named = process.argv.slice(1).find(isProjectPath);
// Some Linux file managers pass an address.
const project = named && (named.startsWith('file://') ? fileURLToPath(named) : resolve(named));
if (app.requestSingleInstanceLock(project ? { project } : {})) run(project);
else app.quit();
