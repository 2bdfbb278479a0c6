import { InputError } from '../../engine/errors.ts';

export const NOT_A_PROJECT = 'is not a Driftline project.';
export const DAMAGED = 'is damaged or incomplete. If it was copied, copy it again.';
export const BUSY =
  'is being written by another Driftline or another program. Try again in a moment.';
export const READ_ONLY =
  'is read-only, so the change was not saved. Save a copy in a folder of your own, and work on that.';

/** By SQLite's extended code, or else by its family. */
const EXPLANATIONS: Record<string, string> = {
  SQLITE_NOTADB: NOT_A_PROJECT,
  SQLITE_CORRUPT: DAMAGED,
  SQLITE_CANTOPEN: 'cannot be opened. Check that its folder exists and that you may use it.',
  SQLITE_READONLY: READ_ONLY,
  SQLITE_READONLY_DBMOVED:
    'was moved, renamed or deleted while it was open, so the change was not saved. Use Save As.',
  SQLITE_READONLY_ROLLBACK:
    'was cut off in mid-write and cannot be repaired where it is. Copy it, with its -journal file, to a folder of your own.',
  SQLITE_FULL: 'could not be saved, because the disk is full. What was saved before is intact.',
  SQLITE_IOERR:
    'could not be read or saved: its disk may be full, over quota or disconnected. What was saved before is intact.',
  SQLITE_BUSY: BUSY,
  SQLITE_TOOBIG: 'cannot hold a table this large. Import fewer genes or samples.',
};

function codeOf(error: Error): string {
  // better-sqlite3 gives no code when it is the binding of a value that fails.
  if (error instanceof RangeError && /^The bound .* too big/.test(error.message))
    return 'SQLITE_TOOBIG';
  return 'code' in error ? String(error.code) : '';
}

/** Puts SQLite's failures in words that a user can act on; other errors pass through. */
export function explainStoreError(cause: unknown, subject: string = 'The project file'): Error {
  if (!(cause instanceof Error)) return new Error(String(cause));
  const [code, family] = /^(SQLITE_[A-Z]+)\w*/.exec(codeOf(cause)) ?? [];
  const explanation = code && (EXPLANATIONS[code] ?? EXPLANATIONS[family ?? '']);
  return explanation ? new InputError(`${subject} ${explanation}`, { cause }) : cause;
}

/** For a write that work can go on without. False when the disk or a lock refused it. */
export function tryWriting(write: () => unknown): boolean {
  try {
    write();
    return true;
  } catch (error) {
    if (explainStoreError(error) instanceof InputError) return false;
    throw error;
  }
}
