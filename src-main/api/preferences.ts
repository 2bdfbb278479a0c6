import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { partialPath } from '../files.ts';

const size = z.int().positive();

/** A field that is missing or damaged costs only itself. */
const schema = z.object({
  /** Newest first. */
  recent: z.array(z.string()).catch([]),
  lastFolder: z.string().nullable().catch(null),
  /** The project that is open. One that outlives its process tells of a crash. */
  session: z.object({ path: z.string(), host: z.string(), pid: z.int() }).nullable().catch(null),
  window: z
    .object({ x: z.int(), y: z.int(), width: size, height: size, maximized: z.boolean() })
    .nullable()
    .catch(null),
});

export type Remembered = z.infer<typeof schema>;

/** What is remembered between launches. It is a convenience, so no failure here stops any work. */
export class Preferences {
  readonly #path: string;

  constructor(folder: string) {
    this.#path = join(folder, 'preferences.json');
  }

  read(): Remembered {
    try {
      return schema.parse(JSON.parse(readFileSync(this.#path, 'utf8')));
    } catch {
      return schema.parse({});
    }
  }

  update(change: Partial<Remembered>): void {
    const partial = partialPath(this.#path);
    try {
      mkdirSync(dirname(this.#path), { recursive: true });
      writeFileSync(partial, JSON.stringify({ ...this.read(), ...change }, null, 2));
      renameSync(partial, this.#path);
    } catch (error) {
      console.warn(`The preferences could not be saved (${String(error)}).`);
    }
  }
}
