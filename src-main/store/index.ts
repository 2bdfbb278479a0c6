import { setMaxListeners } from 'node:events';
import { basename, resolve } from 'node:path';
import type { Database } from 'better-sqlite3';
import { InputError } from '../../engine/errors.ts';
import type { ProjectSummary } from '../api/index.ts';
import { openDatabase, type Connection } from './database.ts';
import { DatasetTable } from './datasets.ts';
import { explainStoreError } from './errors.ts';
import { PROJECT_EXTENSION, isProjectPath, projectName } from './file.ts';
import { PreparedTable } from './prepared.ts';
import { RunTable } from './runs.ts';
import { Trash } from './trash.ts';

export type { DatasetRecord } from './datasets.ts';
export type { Snapshot } from './prepared.ts';

/** One open project file. Every change is a transaction, on disk before its method returns. */
export class ProjectStore {
  readonly path: string;
  readonly datasets: DatasetTable;
  readonly runs: RunTable;
  readonly prepared: PreparedTable;
  readonly trash: Trash;
  /** Called after each change to what `summary` holds. */
  onChange: (() => void) | null = null;
  readonly #db: Database;
  readonly #closing = new AbortController();

  static open(path: string): ProjectStore {
    return new ProjectStore(resolve(path), false);
  }

  static openOrCreate(path: string): ProjectStore {
    if (!isProjectPath(path)) {
      throw new InputError(
        `A project's name must end in ${PROJECT_EXTENSION}, and ${path} does not.`,
      );
    }
    return new ProjectStore(resolve(path), true);
  }

  private constructor(path: string, create: boolean) {
    const db = openDatabase(path, { create });
    const connection: Connection = {
      db,
      change: (work) => {
        const result = db.transaction(work).immediate();
        this.onChange?.();
        return result;
      },
    };
    this.path = path;
    this.#db = db;
    this.prepared = new PreparedTable(db);
    this.datasets = new DatasetTable(connection, this.prepared);
    this.runs = new RunTable(connection, this.prepared);
    this.trash = new Trash(connection, this.prepared);
    setMaxListeners(0, this.closing);
    try {
      this.runs.failAbandoned();
      this.summary();
      this.trash.empty();
    } catch (error) {
      db.close();
      const explained = explainStoreError(error, basename(path));
      if (explained instanceof InputError) throw explained;
      throw new InputError(`${basename(path)} is damaged (${explained.message}).`, {
        cause: error,
      });
    }
  }

  /** Fires just before the file closes. Give it to any job whose output is meant for this store. */
  get closing(): AbortSignal {
    return this.#closing.signal;
  }

  /** Reads no values and no results. */
  summary(): ProjectSummary {
    const { path } = this;
    return {
      name: projectName(path),
      path,
      datasets: this.datasets.list(),
      runs: this.runs.list(),
    };
  }

  setView(key: string, json: string): void {
    this.#db.prepare('REPLACE INTO views VALUES (?, ?)').run(key, json);
  }

  getView(key: string): string | null {
    const query = this.#db.prepare<[string], string>('SELECT json FROM views WHERE key = ?');
    return query.pluck().get(key) ?? null;
  }

  close(): void {
    this.onChange = null;
    this.#closing.abort(new Error('The project was closed.'));
    try {
      if (this.#db.open) this.trash.empty();
    } catch (error) {
      // The next opening empties it.
      console.error(error);
    }
    this.#db.close();
  }
}
