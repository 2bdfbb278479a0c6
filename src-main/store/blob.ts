import { decode } from '../../engine/codec.ts';
import { InputError } from '../../engine/errors.ts';
import type { Shape } from './shapes/basic.ts';

/** `subject` names a thing in messages: "Run 3". */
export const missing = (subject: string): InputError =>
  new InputError(`${subject} is not in this project.`);

export const damaged = (subject: string, cause?: unknown): InputError =>
  new InputError(`${subject} is damaged in the project file.`, { cause });

/** What `read` gives, itself and not a copy, provided that it has the shape. */
export function checked<Value>(shape: Shape<Value>, subject: string, read: () => unknown): Value {
  try {
    const value = read();
    shape.parse(value);
    return value as Value;
  } catch (cause) {
    throw damaged(subject, cause);
  }
}

/** Decodes the BLOB that a query found. */
export function readBlob<Value>(shape: Shape<Value>, blob: unknown, subject: string): Value {
  if (blob === undefined) throw missing(subject);
  return checked(shape, subject, () => decode(blob as Uint8Array));
}
