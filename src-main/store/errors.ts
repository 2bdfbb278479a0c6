import { InputError } from '../../engine/errors.ts';

const EXPLANATIONS: Record<string, string> = {
  SQLITE_NOTADB: 'is not a Driftline project.',
  SQLITE_CORRUPT: 'is damaged or incomplete. If it was copied, copy it again.',
  SQLITE_CANTOPEN: 'cannot be opened. Check that its folder exists and that you may write to it.',
  SQLITE_READONLY: 'is read-only, so the change was not saved. Copy it to a folder of your own.',
  SQLITE_FULL: 'could not be saved, because the disk is full.',
  SQLITE_BUSY: 'is being written by another program. Try again in a moment.',
};

/** Puts SQLite's failures in words that a user can act on; other errors pass through. */
export function explainStoreError(cause: unknown, subject: string = 'The project file'): Error {
  if (!(cause instanceof Error)) return new Error(String(cause));
  const family = 'code' in cause ? /^SQLITE_[A-Z]+/.exec(String(cause.code))?.[0] : undefined;
  const explanation = family && EXPLANATIONS[family];
  return explanation ? new InputError(`${subject} ${explanation}`, { cause }) : cause;
}
