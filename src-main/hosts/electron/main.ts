import { dirname, resolve } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { createCore, type Core } from '../../api/core.ts';
import { PROJECT_EXTENSION, isProjectPath } from '../../store/file.ts';
import { defaultProjectsFolder } from '../locations.ts';
import { installMenu } from './menu.ts';
import { openWindow, registerScheme } from './window.ts';

/** What a second launch hands to the first. Its argv would arrive reordered, with Chromium's flags. */
const handover = z.object({ project: z.string() });

function showError(error: unknown): void {
  dialog.showErrorBox('Driftline', error instanceof Error ? error.message : String(error));
}

function start(): { core: Core; window: BrowserWindow } {
  const projectsFolder = defaultProjectsFolder(app.getPath('documents'));
  const core = createCore({ kind: 'electron', projectsFolder, chooseProject });
  const window = openWindow(core);

  async function chooseProject(): Promise<string | null> {
    const { current } = core.context.projects;
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      defaultPath: current ? dirname(current.path) : projectsFolder,
      filters: [{ name: 'Driftline project', extensions: [PROJECT_EXTENSION.slice(1)] }],
      properties: ['openFile'],
    });
    return canceled ? null : filePaths[0];
  }

  installMenu({
    openProject: () => void core.call('project.choose', {}).catch(showError),
    closeProject: () => void core.call('project.close', {}).catch(showError),
  });
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void core.close().finally(() => app.exit());
  });
  return { core, window };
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
      .then(async ({ core, window }) => {
        if (window.isMinimized()) window.restore();
        window.focus();
        if (path) await core.call('project.open', { path });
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
const named = process.argv.slice(1).find(isProjectPath);
const project = named && resolve(named);
if (app.requestSingleInstanceLock(project ? { project } : {})) run(project);
else app.quit();
