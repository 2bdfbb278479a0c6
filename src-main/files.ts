import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../engine/errors.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  EROFS: 'the disk is read-only',
  EISDIR: 'it is a folder',
  EEXIST: 'a file of that name is in the way',
  ENOTDIR: 'part of that path is a file',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the file would be larger than is allowed',
  ENAMETOOLONG: 'the name is too long',
  EBUSY: 'it is open in another program',
};

/** A path that the user gave and that cannot be used is bad input. */
export function explainPathError(action: string, cause: unknown): unknown {
  const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? ''];
  return reason ? new InputError(`Cannot ${action}: ${reason}.`, { cause }) : cause;
}

export function withPath<Result>(action: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw explainPathError(action, cause);
  }
}

/** Throws if it may not be done. Changes nothing. */
function tryToWrite(path: string): void {
  if (!statSync(path).isDirectory()) return closeSync(openSync(path, 'r+'));
  const probe = partialPath(join(path, 'probe'));
  writeFileSync(probe, '');
  rmSync(probe);
}

export function isWritable(path: string, platform: NodeJS.Platform = process.platform): boolean {
  try {
    // On Windows, `access` ignores access-control lists. Elsewhere, closing a file would drop SQLite's locks.
    if (platform === 'win32') tryToWrite(path);
    else accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Where a file is written, to be given its real name once it is whole. */
export const partialPath = (path: string): string => `${path}.${randomUUID().slice(0, 8)}.partial`;

export function makeFolder(path: string): void {
  withPath(`make the folder ${path}`, () => mkdirSync(path, { recursive: true }));
}

export function writeText(path: string, text: string): void {
  withPath(`write ${path}`, () => writeFileSync(path, text));
}

/** A failure halfway leaves any earlier file of that name as it was. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const partial = partialPath(path);
  withPath(`write ${path}`, () => {
    try {
      writeFileSync(partial, content);
      renameSync(partial, path);
    } finally {
      rmSync(partial, { force: true });
    }
  });
}

export function readBytes(path: string): Uint8Array {
  return withPath(`read ${path}`, () => readFileSync(path));
}
