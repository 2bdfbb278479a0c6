import { dirname, extname, join } from 'node:path';
import { clipboard, ClipboardItem, dialog, shell, type BrowserWindow } from 'electron';
import type { Desktop } from '../../api/handler.ts';
import type { Preferences } from '../../api/preferences.ts';
import { InputError } from '../../../engine/errors.ts';
import { isTaken } from '../../api/project-folder.ts';
import { PROJECT_EXTENSION, isProjectPath } from '../../store/file.ts';

const filters = [{ name: 'Driftline project', extensions: [PROJECT_EXTENSION.slice(1)] }];

/** The system's dialogs. Each starts in the folder where the last one ended. */
export function createDialogs(
  window: BrowserWindow,
  preferences: Preferences,
  projectsFolder: string,
): Omit<Desktop, 'setMenus'> {
  function folder(): string {
    const { lastFolder } = preferences.read();
    return lastFolder && isTaken(lastFolder) ? lastFolder : projectsFolder;
  }
  function remember(path: string): string {
    preferences.update({ lastFolder: dirname(path) });
    return path;
  }
  return {
    async chooseProject() {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: folder(),
        filters,
        properties: ['openFile'],
      });
      return canceled ? null : remember(filePaths[0]);
    },
    async chooseProjectPath(name) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join(folder(), name + PROJECT_EXTENSION),
        filters,
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled) return null;
      if (isProjectPath(filePath)) return remember(filePath);
      // On Linux the dialog does not add the extension, and so has not asked about replacing.
      const path = remember(filePath + PROJECT_EXTENSION);
      if (isTaken(path))
        throw new InputError(`${path} exists. To replace it, choose it in the list.`);
      return path;
    },
    async chooseExportPath(name) {
      const extension = extname(name).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join(folder(), name),
        filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled ? null : remember(filePath);
    },
    copy(content) {
      if ('text' in content) return clipboard.writeText(content.text);
      const picture = new Blob([content.png.slice()], { type: 'image/png' });
      return clipboard.write([new ClipboardItem({ 'image/png': picture })]);
    },
    reveal: (path) => shell.showItemInFolder(path),
  };
}
