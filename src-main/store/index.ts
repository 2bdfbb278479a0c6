import { setMaxListeners } from 'node:events';
import { renameSync, rmSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Database } from 'better-sqlite3';
import { InputError } from '../../engine/errors.ts';
import type { ProjectSummary } from '../api/index.ts';
import { explainPathError, isWritable, partialPath } from '../files.ts';
import {
  BUSY_TIMEOUT_MS,
  dropJournal,
  isReadOnly,
  openDatabase,
  type Connection,
} from './database.ts';
import { DatasetTable } from './datasets.ts';
import { BUSY, READ_ONLY, explainStoreError, tryWriting } from './errors.ts';
import { PROJECT_EXTENSION, isProjectPath, projectName } from './file.ts';
import { readPragma } from './migrate.ts';
import { PreparedTable } from './prepared.ts';
import { RunTable } from './runs.ts';
import { Trash } from './trash.ts';

export type { DatasetRecord } from './datasets.ts';
export type { Snapshot } from './prepared.ts';

/** One open project file. Every change is a transaction, on disk before its method returns. */
export class ProjectStore {
  readonly path: string;
  /** What is then set or worked out, such as a view or a gene table, lasts until it is closed. */
  readonly readOnly: boolean;
  readonly datasets: DatasetTable;
  readonly runs: RunTable;
  readonly prepared: PreparedTable;
  readonly trash: Trash;
  /** Called after each change to what `summary` holds. */
  onChange: (() => void) | null = null;
  readonly #db: Database;
  readonly #closing = new AbortController();
  readonly #unsavedViews = new Map<string, string>();
  #dataVersion: number;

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
    const readOnly = isReadOnly(path);
    const db = openDatabase(path, { create, readOnly });
    const connection: Connection = {
      db,
      readOnly,
      announce: () => this.onChange?.(),
      change: (work) => {
        if (readOnly) throw new InputError(`${basename(path)} ${READ_ONLY}`);
        const result = db.transaction(work).immediate();
        this.onChange?.();
        return result;
      },
    };
    this.path = path;
    this.readOnly = readOnly;
    this.#db = db;
    this.prepared = new PreparedTable(db);
    this.datasets = new DatasetTable(connection, this.prepared);
    this.runs = new RunTable(connection, this.prepared);
    this.trash = new Trash(connection, this.prepared);
    setMaxListeners(0, this.closing);
    try {
      this.#dataVersion = readPragma(db, 'data_version');
      // Read before anything is written, so that a damaged file is left as it was.
      this.summary();
      this.runs.failAbandoned();
      tryWriting(() => this.trash.empty());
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
      readOnly: this.readOnly,
      datasets: this.datasets.list(),
      runs: this.runs.list(),
    };
  }

  setView(key: string, json: string): void {
    if (this.readOnly) this.#unsavedViews.set(key, json);
    else this.#db.prepare('REPLACE INTO views VALUES (?, ?)').run(key, json);
  }

  getView(key: string): string | null {
    const query = this.#db.prepare<[string], string>('SELECT json FROM views WHERE key = ?');
    return this.#unsavedViews.get(key) ?? query.pluck().get(key) ?? null;
  }

  /** True when no dataset was ever added. */
  isUnused(): boolean {
    const query = this.#db.prepare(`SELECT 1 FROM sqlite_sequence WHERE name = 'datasets'`);
    return query.get() === undefined;
  }

  /** Announces what other processes have saved, and fails the runs of any that has died. */
  refresh(): void {
    const db = this.#db;
    db.pragma('busy_timeout = 0');
    try {
      this.runs.failAbandoned({ sparingOwn: true });
      const version = readPragma(db, 'data_version');
      if (version !== this.#dataVersion) this.onChange?.();
      this.#dataVersion = version;
    } catch {
      // The file is locked or out of reach. The next look, or the user's next action, will tell.
    } finally {
      db.pragma(`busy_timeout = ${BUSY_TIMEOUT_MS}`);
    }
  }

  /** Copies in small steps, during which work goes on. `path` is replaced only by a whole copy. */
  async copyTo(path: string): Promise<void> {
    if (!isWritable(dirname(path))) {
      throw new InputError(`Cannot save ${basename(path)}: you may not write to ${dirname(path)}.`);
    }
    const partial = partialPath(path);
    try {
      const { totalPages } = await this.#db.backup(partial);
      // A copy that finds the file locked ends at once, as if it had succeeded.
      if (totalPages === 0) throw new InputError(`${basename(this.path)} ${BUSY}`);
      // Opening it drops what was deleted, and ends the runs that go on only in this project.
      ProjectStore.open(partial).close();
      dropJournal(path);
      renameSync(partial, path);
    } catch (error) {
      throw explainStoreError(explainPathError(`save ${path}`, error), basename(path));
    } finally {
      rmSync(partial, { force: true });
      dropJournal(partial);
    }
  }

  close(): void {
    if (!this.#db.open) return;
    this.onChange = null;
    this.#closing.abort(new InputError('The project was closed.'));
    try {
      // If this cannot be done now, the next opening does it.
      tryWriting(() => this.trash.empty());
    } finally {
      this.#db.close();
    }
  }
}
