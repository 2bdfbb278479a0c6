import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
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
};

/** A path that the user gave and that cannot be used is bad input. */
export function withPath<Result>(action: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? ''];
    throw reason ? new InputError(`Cannot ${action}: ${reason}.`, { cause }) : cause;
  }
}

export function makeFolder(path: string): void {
  withPath(`make the folder ${path}`, () => mkdirSync(path, { recursive: true }));
}

export function writeText(path: string, text: string): void {
  withPath(`write ${path}`, () => writeFileSync(path, text));
}

export function readBytes(path: string): Uint8Array {
  return withPath(`read ${path}`, () => readFileSync(path));
}
