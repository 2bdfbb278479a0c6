import type { z } from 'zod';
import type { Undoable } from '../../src-main/api/index.ts';
import { client } from '../client/index.ts';

function parse<Value>(json: string | null, schema: z.ZodType<Value>): Value | undefined {
  try {
    return schema.parse(JSON.parse(json ?? ''));
  } catch {
    return undefined;
  }
}

/** Writes go one at a time, so that an older value cannot land after a newer one. */
let writes: Promise<void> = Promise.resolve();

/** Settles when every change made so far is in the project. */
export const allKept = (): Promise<void> => writes;

/** The newest holder of each undoable key reads it again after an undo or redo. */
const reloaders: Record<string, () => void> = {};
client.on('history.replayed', () => Object.values(reloaders).forEach((reload) => reload()));

/** A piece of interface state that is saved in the project as it changes. */
export class Kept<Value extends object> {
  readonly #key: string;
  readonly #onError: (error: unknown) => void;
  readonly #undoable: Undoable | undefined;
  #value: Value;
  #queued = false;

  /** What is stored may be absent or come from anywhere: unless it fits `schema`, `initial` is used. */
  static async load<Value extends object>(
    key: string,
    schema: z.ZodType<Value>,
    initial: Value,
    onError: (error: unknown) => void,
    undoable?: Undoable,
  ): Promise<Kept<Value>> {
    const read = async (): Promise<Value> =>
      parse(await client.call('project.getView', { key }), schema) ?? initial;
    await allKept();
    const kept = new Kept<Value>(key, await read(), onError, undoable);
    if (undoable)
      reloaders[key] = () => void read().then((value) => (kept.#value = value), onError);
    return kept;
  }

  private constructor(
    key: string,
    value: Value,
    onError: (error: unknown) => void,
    undoable?: Undoable,
  ) {
    this.#undoable = undoable;
    this.#key = key;
    this.#onError = onError;
    this.#value = $state.raw(value);
  }

  get value(): Value {
    return this.#value;
  }

  update(change: Partial<Value>): void {
    this.#value = { ...this.#value, ...change };
    if (this.#queued) return;
    this.#queued = true;
    writes = writes.then(() => this.#write()).catch(this.#onError);
  }

  async #write(): Promise<void> {
    // The calls that redraw the screen go first.
    await new Promise((resolve) => setTimeout(resolve));
    this.#queued = false;
    await client.call('project.setView', {
      key: this.#key,
      json: JSON.stringify(this.#value),
      undoable: this.#undoable,
    });
  }
}
