import { InputError } from '../../../engine/errors.ts';
import type { SourceFile } from '../../import/dataset.ts';
import type { ImportOptions } from '../../import/options.ts';
import { importFiles, type Imported } from '../../import/read.ts';
import { type RecordInput, toRecord } from '../../import/record.ts';
import { Session, type Progress } from '../../import/session.ts';
import type { DatasetRecord } from '../../store/datasets.ts';
import { type EncodedRecord, encodeRecord } from '../../store/encoded.ts';

export { exampleRecord } from '../../import/examples.ts';
export { previewDataset } from '../../import/preview.ts';

export interface ReadResult extends Pick<Session, 'choices' | 'channels' | 'notes'> {
  outcome: Imported | { error: string };
}

/** Bad input is part of the result, since the choices made up to then may be the way out. */
export async function readFiles(
  { files, options }: { files: SourceFile[]; options: ImportOptions },
  report: (progress: Progress) => void,
): Promise<ReadResult> {
  const session = new Session(options, report);
  const outcome = await importFiles(files, session).catch((error: unknown) => {
    if (error instanceof InputError) return { error: error.message };
    throw error;
  });
  const { choices, channels, notes } = session;
  return { choices, channels, notes, outcome };
}

/** What the store is given to save a dataset. */
export function encodedRecord(input: RecordInput): [DatasetRecord, EncodedRecord] {
  const record = toRecord(input);
  return [record, encodeRecord(record)];
}
