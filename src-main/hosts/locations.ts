import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The build puts the renderer beside the folder of bundles that this code is part of. */
export const rendererFolder = (): string => join(import.meta.dirname, '..', 'renderer');

export function defaultProjectsFolder(documents: string = join(homedir(), 'Documents')): string {
  return resolve(process.env.DRIFTLINE_PROJECTS || join(documents, 'Driftline'));
}
