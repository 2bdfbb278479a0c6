import { randomUUID } from 'node:crypto';
import { createPool } from '../jobs/index.ts';
import type { Views } from '../jobs/tasks/views.ts';
import type { ProjectStore } from '../store/index.ts';

type Argument<Name extends keyof Views> = Views[Name] extends (
  run: never,
  ...rest: infer Rest
) => unknown
  ? Rest
  : never;

/** Works out results on a thread of their own, to which a run is sent once however often it is shown. */
export class Viewer {
  /** With no room for background jobs, a pool is its one spare thread. */
  readonly #thread = createPool(0);
  readonly #projects = new WeakMap<ProjectStore, string>();
  #last: Promise<unknown> = Promise.resolve();

  show<Name extends keyof Views>(
    store: ProjectStore,
    runId: number,
    name: Name,
    ...[argument]: Argument<Name>
  ): Promise<ReturnType<Views[Name]>> {
    const project = this.#projects.get(store) ?? randomUUID();
    this.#projects.set(store, project);
    const request = { key: `${project} ${runId}`, name, argument };
    const options = { signal: store.closing };
    // In turn, or each of the calls that a screen makes at once would send the run.
    const shown = this.#last.then(async () => {
      const known = await this.#thread.run('view', request, options);
      if (known !== null) return known;
      const saved = { snapshot: store.runs.prepared(runId), result: store.runs.result(runId) };
      return this.#thread.run('view', { ...request, saved }, options);
    });
    this.#last = shown.catch(() => undefined);
    return shown as Promise<ReturnType<Views[Name]>>;
  }

  /** Starts the thread ahead of need. */
  warm(): void {
    this.#thread.warm();
  }

  close(): Promise<void> {
    return this.#thread.close();
  }
}
