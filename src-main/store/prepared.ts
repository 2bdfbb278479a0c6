import type { Database } from 'better-sqlite3';
import type { PreparedDataset, TimeUnit } from '../import/index.ts';
import { readBlob } from './blob.ts';
import { snapshotShape } from './shapes/datasets.ts';

export interface Snapshot extends PreparedDataset {
  timeUnit: TimeUnit | null;
}

const CACHED_SNAPSHOTS = 3;

/** Snapshots of prepared data. Each is written once, never changed, and shared by its runs. */
export class PreparedTable {
  readonly #db: Database;
  readonly #cache = new Map<number, Snapshot>();

  constructor(db: Database) {
    this.#db = db;
  }

  /** Equal data keep their id, so that a run is stale only while its dataset really differs. */
  /** A dataset that goes back to earlier settings, as on undo, goes back to that snapshot. */
  add(data: Uint8Array, datasetId: number | null): number {
    const same = this.#db
      .prepare(
        `SELECT id FROM prepared
         WHERE id IN (SELECT prepared_id FROM datasets WHERE id = @datasetId
                      UNION SELECT prepared_id FROM runs WHERE dataset_id = @datasetId)
           AND length(data) = length(@data) AND data = @data`,
      )
      .pluck();
    const id = datasetId && same.get({ datasetId, data });
    const insert = this.#db.prepare('INSERT INTO prepared (data) VALUES (?)');
    return Number(id ?? insert.run(data).lastInsertRowid);
  }

  /** The same object goes to every caller: do not change it, or transfer its arrays. */
  get(id: number): Snapshot {
    const prepared =
      this.#cache.get(id) ??
      readBlob(
        snapshotShape,
        this.#db.prepare('SELECT data FROM prepared WHERE id = ?').pluck().get(id),
        'The prepared data',
      );
    return this.keep(id, prepared);
  }

  /** Spares the reading of a snapshot that is on disk. */
  keep(id: number, prepared: Snapshot): Snapshot {
    this.#cache.delete(id);
    this.#cache.set(id, prepared);
    const [oldest] = this.#cache.keys();
    if (this.#cache.size > CACHED_SNAPSHOTS) this.#cache.delete(oldest);
    return prepared;
  }

  dropUnused(): void {
    this.#db.exec(
      `DELETE FROM prepared
       WHERE id NOT IN (SELECT prepared_id FROM datasets UNION SELECT prepared_id FROM runs)`,
    );
  }
}
