import { hostname } from 'node:os';
import { InputError } from '../../engine/errors.ts';
import type { Connection } from './database.ts';
import { isOtherLiveProcess, type Owner } from './owner.ts';
import type { PreparedTable } from './prepared.ts';

type Kind = 'dataset' | 'run';

/** For a WHERE clause: the id in `column` is not that of a deleted dataset, or run. */
export const notInTrash = (kind: Kind, column: string): string =>
  `${column} NOT IN (SELECT id FROM trash WHERE kind = '${kind}')`;

/** A deleted dataset or run is only hidden, until the process that could undo that lets go. */
export class Trash {
  readonly #connection: Connection;
  readonly #prepared: PreparedTable;

  constructor(connection: Connection, prepared: PreparedTable) {
    this.#connection = connection;
    this.#prepared = prepared;
  }

  put(kind: Kind, id: number): void {
    const { db, change } = this.#connection;
    change(() =>
      db.prepare('REPLACE INTO trash VALUES (?, ?, ?, ?)').run(kind, id, hostname(), process.pid),
    );
  }

  restore(kind: Kind, id: number): void {
    this.#connection.change(() => {
      if (this.#remove(kind, id)) return;
      throw new InputError(`That ${kind} is gone: the project has since been opened elsewhere.`);
    });
  }

  /** Deletes for good whatever no other process may still bring back, and returns its space. */
  empty(): void {
    const { db, change } = this.#connection;
    const items = db
      .prepare<[], Owner & { kind: Kind; id: number }>(
        'SELECT kind, id, owner_host AS host, owner_pid AS pid FROM trash',
      )
      .all()
      .filter((item) => !isOtherLiveProcess(item));
    if (items.length === 0) return;
    change(() => {
      for (const { kind, id } of items) {
        db.prepare(`DELETE FROM ${kind === 'run' ? 'runs' : 'datasets'} WHERE id = ?`).run(id);
        this.#remove(kind, id);
      }
      this.#prepared.dropUnused();
      db.exec('PRAGMA incremental_vacuum');
    });
  }

  #remove(kind: Kind, id: number): boolean {
    const remove = this.#connection.db.prepare('DELETE FROM trash WHERE kind = ? AND id = ?');
    return remove.run(kind, id).changes > 0;
  }
}
