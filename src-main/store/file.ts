import { basename } from 'node:path';

export const PROJECT_EXTENSION = '.driftline';

export const isProjectPath = (path: string): boolean =>
  path.toLowerCase().endsWith(PROJECT_EXTENSION);

export const projectName = (path: string): string => basename(path).replace(/\.driftline$/i, '');
