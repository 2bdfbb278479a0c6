import { renameSync, rmSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { partialPath } from '../files.ts';
import { APPLICATION_ID } from './schema.ts';

export const readPragma = (db: Database, name: string): number =>
  db.pragma(name, { simple: true }) as number;

/** All the steps that are due, or none of them. */
export function migrate(db: Database, migrations: readonly string[]): void {
  // These can only be set before the first table.
  if (readPragma(db, 'page_count') === 0) {
    // A matrix takes fewer writes.
    db.pragma('page_size = 16384');
    // Deleted datasets give their space back.
    db.pragma('auto_vacuum = INCREMENTAL');
  }
  db.transaction(() => {
    // Read again under the lock: another process may have got here first.
    for (const sql of migrations.slice(readPragma(db, 'user_version'))) db.exec(sql);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}

/** Through SQLite, since a plain copy could catch another process's write half way. */
export function backUp(db: Database, path: string): void {
  const partial = partialPath(path);
  try {
    db.prepare('VACUUM INTO ?').run(partial);
    renameSync(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}

/** SQLite's own statistics aside, which a database browser may have added. */
const definitions = (db: Database): string =>
  db
    .prepare(
      `SELECT sql FROM sqlite_schema
       WHERE NOT (type = 'table' AND sql GLOB 'CREATE TABLE sqlite_stat[14](*') ORDER BY name`,
    )
    .pluck()
    .all()
    .join(';')
    .replace(/\s+/g, ' ');

/**
 * True when the file defines just what these migrations do. Any other view, trigger or default
 * would be a stranger's code, run by our queries.
 */
export function hasSchemaOf(db: Database, migrations: readonly string[]): boolean {
  const model = new Sqlite(':memory:');
  try {
    migrate(model, migrations);
    return definitions(db) === definitions(model);
  } finally {
    model.close();
  }
}
