import { hostname } from 'node:os';
import { encode } from '../../engine/codec.ts';
import type { FitResult } from '../../engine/fit/result.ts';
import type { ModelSpec } from '../../engine/model/spec.ts';
import type { AnalysisResults, Proposal, RunStatus, RunSummary } from '../api/index.ts';
import { dataForModel } from '../import/model-data.ts';
import type { FitSettings, TimedFit } from '../jobs/tasks/fit.ts';
import { VERSION } from '../version.ts';
import { checked, damaged, missing, readBlob } from './blob.ts';
import type { Connection } from './database.ts';
import { tryWriting } from './errors.ts';
import { isOtherLiveProcess } from './owner.ts';
import type { PreparedTable, Snapshot } from './prepared.ts';
import { PART_SHAPES, runSummaryShape } from './shapes/runs.ts';
import { notInTrash } from './trash.ts';

/** The pieces of a run, each stored and read on its own. A new kind needs a line here, and its shape. */
export interface RunParts extends AnalysisResults {
  model: ModelSpec;
  result: FitResult;
  notes: string;
  /** The schedule that was last asked about. */
  proposal: Proposal;
}

export interface NewRun {
  datasetId: number;
  preparedId: number;
  /** The number of states expected; the result has the last word. */
  latent: number;
  settings: FitSettings;
}

type Row = Omit<RunSummary, 'converged' | 'stale'> & { converged: number | null; stale: number };

const SELECT = `SELECT id, dataset_id AS datasetId, name, status, error, latent, converged,
                       log_likelihood AS logLikelihood, created,
                       prepared_id != (SELECT d.prepared_id FROM datasets d WHERE d.id = dataset_id) AS stale
                FROM runs
                WHERE ${notInTrash('run', 'id')} AND ${notInTrash('dataset', 'dataset_id')}`;

export class RunTable {
  readonly #connection: Connection;
  readonly #prepared: PreparedTable;
  readonly #unsavedStatus = new Map<number, Pick<RunSummary, 'status' | 'error'>>();
  /** What has been worked out in a read-only project. */
  readonly #unsavedParts = new Map<string, Uint8Array>();
  #lastResult: { id: number; result: FitResult } | null = null;

  constructor(connection: Connection, prepared: PreparedTable) {
    this.#connection = connection;
    this.#prepared = prepared;
  }

  /** Oldest first. */
  list(): RunSummary[] {
    return this.#connection.db
      .prepare<[], Row>(`${SELECT} ORDER BY id`)
      .all()
      .map((row) => this.#toSummary(row));
  }

  summary(id: number): RunSummary {
    const row = this.#connection.db.prepare<[number], Row>(`${SELECT} AND id = ?`).get(id);
    if (!row) throw missing(`Run ${id}`);
    return this.#toSummary(row);
  }

  settings(id: number): FitSettings {
    return { seed: this.#integer(id, 'seed'), model: this.part(id, 'model') };
  }

  /** The data that the run was fitted on, inputs included, whatever has become of its dataset since. */
  prepared(id: number): Snapshot {
    const shared = this.#prepared.get(this.#integer(id, 'prepared_id'));
    return dataForModel(shared, this.part(id, 'model'));
  }

  /** Throws unless the run is done. Do not change it, or transfer its arrays. */
  result(id: number): FitResult {
    if (this.#lastResult?.id === id) return this.#lastResult.result;
    const result = this.part(id, 'result');
    const { genes } = this.prepared(id).course;
    if (result.rows.some((row) => row >= genes.length)) throw damaged(`The result of run ${id}`);
    this.#lastResult = { id, result };
    return result;
  }

  part<Name extends keyof RunParts>(id: number, name: Name): RunParts[Name] {
    const { db } = this.#connection;
    const query = db.prepare('SELECT data FROM run_parts WHERE run_id = ? AND name = ?');
    return readBlob(
      PART_SHAPES[name],
      this.#unsavedParts.get(`${name} ${id}`) ?? query.pluck().get(id, name),
      `The ${name} of run ${id}`,
    );
  }

  hasPart(id: number, name: keyof RunParts): boolean {
    const { db } = this.#connection;
    const query = db.prepare('SELECT 1 FROM run_parts WHERE run_id = ? AND name = ?');
    return this.#unsavedParts.has(`${name} ${id}`) || query.get(id, name) !== undefined;
  }

  /** Settles the number of states of a run that was to choose it, so that refits use that number. */
  setStates(id: number, latent: number): void {
    const { db, change } = this.#connection;
    change(() => {
      this.savePart(id, 'model', { ...this.part(id, 'model'), latent });
      db.prepare('UPDATE runs SET latent = ? WHERE id = ?').run(latent, id);
    });
  }

  add({ datasetId, preparedId, latent, settings }: NewRun): RunSummary {
    const { db, change } = this.#connection;
    return change(() => {
      const { lastInsertRowid } = db
        .prepare(
          `INSERT INTO runs (dataset_id, prepared_id, name, status, latent, seed, app_version,
                             owner_host, owner_pid, created)
           VALUES (?, ?, '', 'queued', ?, ?, ?, ?, ?, ?)`,
        )
        .run(
          datasetId,
          preparedId,
          latent,
          settings.seed,
          VERSION,
          hostname(),
          process.pid,
          new Date().toISOString(),
        );
      const id = Number(lastInsertRowid);
      db.prepare('UPDATE runs SET name = ? WHERE id = ?').run(`Run ${id}`, id);
      this.savePart(id, 'model', settings.model);
      return this.summary(id);
    });
  }

  rename(id: number, name: string): void {
    const { db, change } = this.#connection;
    change(() => db.prepare('UPDATE runs SET name = ? WHERE id = ?').run(name, id));
  }

  notes(id: number): string {
    return this.hasPart(id, 'notes') ? this.part(id, 'notes') : '';
  }

  setNotes(id: number, notes: string): void {
    this.#connection.change(() => this.savePart(id, 'notes', notes));
  }

  /** Of the Driftline that fitted it. */
  version(id: number): string {
    const query = this.#connection.db.prepare('SELECT app_version FROM runs WHERE id = ?');
    return query.pluck().get(id) as string;
  }

  /** Never fails: a run must be seen to end even on a full disk, or in a read-only project. */
  setStatus(id: number, status: Exclude<RunStatus, 'done'>, error: string | null = null): void {
    const { db, change, announce } = this.#connection;
    this.#unsavedStatus.delete(id);
    const update = (): unknown =>
      db.prepare('UPDATE runs SET status = ?, error = ? WHERE id = ?').run(status, error, id);
    if (tryWriting(() => change(update))) return;
    this.#unsavedStatus.set(id, { status, error });
    tryWriting(announce);
  }

  finish(id: number, { result, seconds }: TimedFit): void {
    const { db, change } = this.#connection;
    this.#unsavedStatus.delete(id);
    change(() => {
      this.savePart(id, 'result', result);
      db.prepare(
        `UPDATE runs SET status = 'done', error = NULL, latent = ?, converged = ?,
                         log_likelihood = ?, seconds = ? WHERE id = ?`,
      ).run(
        result.parameters.mu0.length,
        Number(result.converged),
        result.logLikelihood,
        seconds,
        id,
      );
    });
  }

  /** Fails the unfinished runs whose process has gone. On opening, none can be our own. */
  failAbandoned({ sparingOwn = false } = {}): void {
    const unfinished = this.#connection.db
      .prepare<[], { id: number; host: string; pid: number }>(
        `SELECT id, owner_host AS host, owner_pid AS pid FROM runs
         WHERE status IN ('queued', 'running')`,
      )
      .all();
    for (const { id, host, pid } of unfinished) {
      // Once the project is open, a run from another computer has been started since, and is alive.
      const spared = sparingOwn && (pid === process.pid || host !== hostname());
      if (spared || this.#unsavedStatus.has(id) || isOtherLiveProcess({ host, pid })) continue;
      this.setStatus(id, 'failed', 'Driftline stopped before this run had finished. Run it again.');
    }
  }

  savePart<Name extends keyof RunParts>(id: number, name: Name, value: RunParts[Name]): void {
    const { db, readOnly } = this.#connection;
    if (name === 'result') this.#lastResult = null;
    if (readOnly) this.#unsavedParts.set(`${name} ${id}`, encode(value));
    else db.prepare('REPLACE INTO run_parts VALUES (?, ?, ?)').run(id, name, encode(value));
  }

  #toSummary(row: Row): RunSummary {
    const converged = row.converged === null ? null : row.converged === 1;
    const summary = {
      ...row,
      converged,
      stale: row.stale === 1,
      ...this.#unsavedStatus.get(row.id),
    };
    return checked(runSummaryShape, `Run ${row.id}`, () => summary);
  }

  #integer(id: number, column: 'seed' | 'prepared_id'): number {
    const query = this.#connection.db.prepare(`SELECT ${column} FROM runs WHERE id = ?`);
    const value = query.pluck().get(id);
    if (typeof value !== 'number') throw missing(`Run ${id}`);
    return value;
  }
}
