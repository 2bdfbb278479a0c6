import { existsSync, linkSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../../engine/errors.ts';
import { isWritable, partialPath, withPath } from '../files.ts';
import { DAMAGED, NOT_A_PROJECT, explainStoreError } from './errors.ts';
import { backUp, hasSchemaOf, migrate, readPragma } from './migrate.ts';
import { APPLICATION_ID, MIGRATIONS } from './schema.ts';

export interface OpenOptions {
  /** Makes the project when there is no file, or an empty one. */
  create: boolean;
  readOnly?: boolean;
  migrations?: readonly string[];
}

/** What the parts of a store share. */
export interface Connection {
  db: Database;
  readOnly: boolean;
  /** One transaction, announced once it is on disk. */
  change<Result>(work: () => Result): Result;
  /** Announces a change that is held in memory only. */
  announce(): void;
}

/** Waiting for a lock holds up the main thread, so it is kept short. */
export const BUSY_TIMEOUT_MS = 2000;

/** The journal goes beside the file, so the folder must be writable too. */
export const isReadOnly = (path: string): boolean =>
  existsSync(path) && !(isWritable(path) && isWritable(dirname(path)));

/** better-sqlite3 has already set SQLite's defensive flag. */
function connect(source: string | Buffer, options: Sqlite.Options = {}): Database {
  const db = new Sqlite(source, { ...options, timeout: BUSY_TIMEOUT_MS });
  db.pragma('trusted_schema = OFF');
  db.pragma('cell_size_check = ON');
  db.pragma('foreign_keys = ON');
  // On macOS, a plain sync leaves the data in the drive's cache.
  db.pragma('fullfsync = ON');
  return db;
}

/** A journal without its file would be played into the next file of that name. */
export const dropJournal = (path: string): void => rmSync(`${path}-journal`, { force: true });

/** Under another name first, so that a crash cannot leave half a project. */
function createFile(path: string, migrations: readonly string[]): void {
  const partial = partialPath(path);
  try {
    const db = connect(partial);
    try {
      migrate(db, migrations);
    } finally {
      db.close();
    }
    if (!existsSync(path)) dropJournal(path);
    try {
      // Unlike a rename, this cannot replace a project that another process has just made.
      linkSync(partial, path);
    } catch {
      if (!existsSync(path)) renameSync(partial, path);
    }
  } finally {
    rmSync(partial, { force: true });
  }
}

/** The format version, or the reason for refusing the file. */
function inspect(db: Database, path: string, migrations: readonly string[]): number | string {
  if (readPragma(db, 'application_id') !== APPLICATION_ID) return NOT_A_PROJECT;
  const version = readPragma(db, 'user_version');
  if (version > migrations.length) {
    return 'was saved by a newer Driftline. Update Driftline to open it.';
  }
  // SQLite notices missing pages, but not the missing end of the last.
  if (version < 1 || statSync(path).size % readPragma(db, 'page_size') !== 0) return DAMAGED;
  return hasSchemaOf(db, migrations.slice(0, version))
    ? version
    : 'is damaged, or its tables were changed by another program.';
}

/** Opens a project file at the current format version. A file that is refused is left untouched. */
export function openDatabase(path: string, options: OpenOptions): Database {
  const { create, readOnly = false, migrations = MIGRATIONS } = options;
  const name = basename(path);
  const found = withPath(`open ${path}`, () => statSync(path, { throwIfNoEntry: false }));
  if (!create && !found) throw new InputError(`There is no project at ${path}.`);
  if (!existsSync(dirname(path))) throw new InputError(`There is no folder ${dirname(path)}.`);
  if (found && !found.isFile()) throw new InputError(`${name} ${NOT_A_PROJECT}`);
  let db: Database | undefined;
  try {
    if (!found) withPath(`make ${path}`, () => createFile(path, migrations));
    const file = (db = connect(path, { fileMustExist: true, readonly: readOnly }));
    if (create && found?.size === 0) migrate(db, migrations);
    const version = db.transaction(() => inspect(file, path, migrations))();
    if (typeof version === 'string') throw new InputError(`${name} ${version}`);
    if (!readOnly) {
      // Not WAL: projects live on network drives, and people copy the one file.
      db.pragma('journal_mode = DELETE');
      // Deleting the journal is the commit, and EXTRA waits for that to reach the disk too.
      db.pragma('synchronous = EXTRA');
    }
    if (version < migrations.length) {
      if (readOnly) {
        db = connect(file.serialize());
        file.close();
      } else backUp(db, `${path}.v${version}.backup`);
      migrate(db, migrations);
    }
    return db;
  } catch (error) {
    db?.close();
    throw explainStoreError(error, name);
  }
}
