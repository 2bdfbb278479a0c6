import { decode } from '../../engine/codec.ts';
import { InputError } from '../../engine/errors.ts';

/** Decodes the BLOB that a query found. `subject` names it in messages: "Run 3". */
export function readBlob<Value>(blob: unknown, subject: string): Value {
  if (blob === undefined) throw missing(subject);
  try {
    return decode(blob as Uint8Array) as Value;
  } catch (cause) {
    throw new InputError(`${subject} is damaged in the project file.`, { cause });
  }
}

export const missing = (subject: string): InputError =>
  new InputError(`${subject} is not in this project.`);
