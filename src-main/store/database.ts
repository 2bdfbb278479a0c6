import { copyFileSync, existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../../engine/errors.ts';
import { explainStoreError } from './errors.ts';
import { APPLICATION_ID, MIGRATIONS } from './schema.ts';

export interface OpenOptions {
  /** Makes the project when there is no file, or an empty one. */
  create: boolean;
  migrations?: readonly string[];
}

/** What the parts of a store share. */
export interface Connection {
  db: Database;
  /** One transaction, announced once it is on disk. */
  change<Result>(work: () => Result): Result;
}

/** Waiting for a lock holds up the main thread, so it is kept short. */
const BUSY_TIMEOUT_MS = 2000;

const readPragma = (db: Database, name: string): number =>
  db.pragma(name, { simple: true }) as number;

function migrate(db: Database, migrations: readonly string[]): void {
  db.transaction(() => {
    // Read again under the lock: another process may have got here first.
    for (const sql of migrations.slice(readPragma(db, 'user_version'))) db.exec(sql);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}

/** Opens a project file at the current format version. A file that is refused is left untouched. */
export function openDatabase(path: string, options: OpenOptions): Database {
  const { create, migrations = MIGRATIONS } = options;
  const name = basename(path);
  if (!create && !existsSync(path)) throw new InputError(`There is no project at ${path}.`);
  if (!existsSync(dirname(path))) throw new InputError(`There is no folder ${dirname(path)}.`);
  let db: Database | undefined;
  try {
    db = new Sqlite(path, { fileMustExist: !create, timeout: BUSY_TIMEOUT_MS });
    db.pragma('trusted_schema = OFF');
    db.pragma('cell_size_check = ON');
    db.pragma('foreign_keys = ON');
    const fresh = create && readPragma(db, 'page_count') === 0;
    if (!fresh && readPragma(db, 'application_id') !== APPLICATION_ID) {
      throw new InputError(`${name} is not a Driftline project.`);
    }
    const version = readPragma(db, 'user_version');
    if (version > migrations.length) {
      throw new InputError(`${name} was saved by a newer Driftline. Update Driftline to open it.`);
    }
    // Not WAL: projects live on network drives, and people copy the one file.
    db.pragma('journal_mode = DELETE');
    db.pragma('synchronous = FULL');
    if (fresh) db.pragma('auto_vacuum = INCREMENTAL');
    if (version < migrations.length) {
      if (!fresh) copyFileSync(path, `${path}.v${version}.backup`);
      migrate(db, migrations);
    }
    return db;
  } catch (error) {
    db?.close();
    throw explainStoreError(error, name);
  }
}
