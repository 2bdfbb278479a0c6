/** A dataset's large BLOBs. Nothing here needs SQLite, so a worker can make them. */
import { encode } from '../../engine/codec.ts';
import type { DatasetRecord } from './datasets.ts';
import type { Snapshot } from './prepared.ts';

export type EncodedRecord = Record<'snapshot' | 'annotations' | 'values', Uint8Array>;

export const snapshotOf = ({ prepared, dataset }: DatasetRecord): Snapshot => ({
  ...prepared,
  timeUnit: dataset.timeUnit,
});

export function encodeRecord(record: DatasetRecord): EncodedRecord {
  const { values, ...annotations } = record.dataset;
  return {
    snapshot: encode(snapshotOf(record)),
    annotations: encode(annotations),
    values: encode(values),
  };
}
