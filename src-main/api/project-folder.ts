/** Names in the projects folder, and the bounds of a host that is confined to it. */
import { existsSync, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileStem } from '../../engine/file-stem.ts';
import { PROJECT_EXTENSION, isProjectPath } from '../store/file.ts';
import type { Host } from './handler.ts';

export const UNTITLED = 'Untitled';

export const isTaken = (path: string): boolean => !!lstatSync(path, { throwIfNoEntry: false });

export const pathIn = (folder: string, name: string, suffix: string = ''): string =>
  join(folder, fileStem(name) + suffix + PROJECT_EXTENSION);

/** "Fly", or else "Fly 2", "Fly 3"… */
export function freePath(folder: string, name: string, suffix: string = ''): string {
  for (let copy = 1; ; copy++) {
    const path = pathIn(folder, name, suffix + (copy > 1 ? ` ${copy}` : ''));
    if (!isTaken(path)) return path;
  }
}

export function projectsIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter(isProjectPath)
      .map((name) => join(folder, name));
  } catch {
    // It may not exist yet, and macOS lets a user keep an app out of Documents.
    return [];
  }
}

export function mayOpen({ desktop, namedProject, projectsFolder }: Host, path: string): boolean {
  if (desktop || path === namedProject) return true;
  if (dirname(path) !== projectsFolder || !isProjectPath(path)) return false;
  // A link inside the folder may lead out of it.
  return !existsSync(path) || dirname(realpathSync(path)) === realpathSync(projectsFolder);
}
