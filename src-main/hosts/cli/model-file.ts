import { InputError } from '../../../engine/errors.ts';
import { parseModelSpec, type ModelSpec } from '../../../engine/model/spec.ts';
import { readBytes } from '../../files.ts';

export function readModelFile(path: string): ModelSpec {
  // TextDecoder drops the byte-order mark that Windows editors add.
  const text = new TextDecoder().decode(readBytes(path));
  try {
    return parseModelSpec(JSON.parse(text));
  } catch (cause) {
    if (!(cause instanceof SyntaxError)) throw cause;
    throw new InputError(`The model file ${path} is not valid JSON: ${cause.message}.`, { cause });
  }
}
