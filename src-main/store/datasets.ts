import { decode, encode } from '../../engine/codec.ts';
import type { DatasetSummary } from '../api/index.ts';
import type { Dataset } from '../import/dataset.ts';
import type { Preparation, PreparedDataset } from '../import/index.ts';
import { preparationSchema } from '../import/schemas.ts';
import { VERSION } from '../version.ts';
import { checked, missing, readBlob } from './blob.ts';
import type { Connection } from './database.ts';
import { type EncodedRecord, encodeRecord, snapshotOf } from './encoded.ts';
import { readPragma } from './migrate.ts';
import type { PreparedTable, Snapshot } from './prepared.ts';
import { datasetShape, datasetSummaryShape } from './shapes/datasets.ts';
import { notInTrash } from './trash.ts';

export interface DatasetRecord {
  summary: Omit<DatasetSummary, 'id'>;
  dataset: Dataset;
  preparation: Preparation;
  /** What `prepareDataset` made of the two above. */
  prepared: PreparedDataset;
}

interface Row {
  id: number;
  name: string;
  summary: string;
  preparation: Uint8Array;
  preparedId: number;
}

const SELECT = `SELECT id, name, summary, preparation, prepared_id AS preparedId FROM datasets
                WHERE ${notInTrash('dataset', 'id')}`;

const toSummary = ({ id, name, summary }: Row): DatasetSummary =>
  checked(datasetSummaryShape, `Dataset ${id}`, () => ({ ...JSON.parse(summary), id, name }));

const bytesOf = ({ buffer, byteOffset, byteLength }: Float64Array): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);

export class DatasetTable {
  readonly #connection: Connection;
  readonly #prepared: PreparedTable;
  #last: { key: string; dataset: Dataset } | null = null;

  constructor(connection: Connection, prepared: PreparedTable) {
    this.#connection = connection;
    this.#prepared = prepared;
  }

  /** Oldest first. */
  list(): DatasetSummary[] {
    return this.#connection.db.prepare<[], Row>(`${SELECT} ORDER BY id`).all().map(toSummary);
  }

  summary(id: number): DatasetSummary {
    return toSummary(this.#row(id));
  }

  /** The values as read, with their design. Do not change it, or transfer its arrays. */
  dataset(id: number): Dataset {
    const key = this.#key(id);
    if (this.#last?.key === key) return this.#last.dataset;
    const [annotations, values] = ['dataset_annotations', 'dataset_values'].map(
      (table) =>
        this.#connection.db
          .prepare(`SELECT data FROM ${table} WHERE dataset_id = ?`)
          .pluck()
          .get(id) as Uint8Array,
    );
    const dataset = checked(datasetShape, `Dataset ${id}`, () => ({
      ...(decode(annotations) as object),
      values: decode(values),
    }));
    this.#last = { key, dataset };
    return dataset;
  }

  preparation(id: number): Preparation {
    return readBlob(preparationSchema, this.#row(id).preparation, `Dataset ${id}`);
  }

  preparedId(id: number): number {
    return this.#row(id).preparedId;
  }

  /** What a fit started now would be given. */
  prepared(id: number): Snapshot {
    return this.#prepared.get(this.preparedId(id));
  }

  /** The record is kept: do not change it afterwards. */
  add(record: DatasetRecord, encoded = encodeRecord(record)): DatasetSummary {
    const summary = this.#connection.change(() => this.#write(null, record, encoded));
    // A new dataset is shown and fitted at once, and reading it back would hold up other calls.
    this.#last = { key: this.#key(summary.id), dataset: record.dataset };
    this.#prepared.keep(this.preparedId(summary.id), snapshotOf(record));
    return summary;
  }

  /** Earlier runs keep the prepared data that they were fitted on. */
  update(id: number, record: DatasetRecord, encoded = encodeRecord(record)): DatasetSummary {
    return this.#connection.change(() => {
      const summary = this.#write(this.#row(id).id, record, encoded);
      this.#prepared.dropUnused();
      return summary;
    });
  }

  rename(id: number, name: string): void {
    const { db, change } = this.#connection;
    change(() => db.prepare('UPDATE datasets SET name = ? WHERE id = ?').run(name, id));
  }

  #write(existing: number | null, record: DatasetRecord, encoded: EncodedRecord): DatasetSummary {
    const { db } = this.#connection;
    const { name, ...summary } = record.summary;
    const { values } = record.dataset;
    const sameValues =
      existing !== null && bytesOf(this.dataset(existing).values).equals(bytesOf(values));
    this.#last = null;
    const id = db
      .prepare(
        `INSERT INTO datasets (id, name, summary, preparation, prepared_id, app_version, created)
         VALUES (@id, @name, @summary, @preparation, @preparedId, @version, @created)
         ON CONFLICT (id) DO UPDATE SET name = @name, summary = @summary,
           preparation = @preparation, prepared_id = @preparedId, app_version = @version
         RETURNING id`,
      )
      .pluck()
      .get({
        id: existing,
        name,
        summary: JSON.stringify(summary),
        preparation: encode(record.preparation),
        preparedId: this.#prepared.add(encoded.snapshot, existing),
        version: VERSION,
        created: new Date().toISOString(),
      }) as number;
    db.prepare('REPLACE INTO dataset_annotations VALUES (?, ?)').run(id, encoded.annotations);
    if (!sameValues)
      db.prepare('REPLACE INTO dataset_values VALUES (?, ?)').run(id, encoded.values);
    return this.summary(id);
  }

  /** The version moves when another process writes. */
  #key(id: number): string {
    return `${this.#row(id).id} ${readPragma(this.#connection.db, 'data_version')}`;
  }

  #row(id: number): Row {
    const row = this.#connection.db.prepare<[number], Row>(`${SELECT} AND id = ?`).get(id);
    if (!row) throw missing(`Dataset ${id}`);
    return row;
  }
}
