import { InputError } from '../../engine/errors.ts';
import { bootstrapOnPool } from '../jobs/bootstrap.ts';
import type { Pool } from '../jobs/index.ts';
import { checkHeldOut, compareOnPool, type RefitOptions } from '../jobs/refits.ts';
import { scheduleOnPool } from '../jobs/schedule.ts';
import { explainStoreError } from '../store/errors.ts';
import type { ProjectStore } from '../store/index.ts';
import { assessedResult } from './assessed.ts';
import type { Emit } from './handler.ts';
import type {
  AnalysisId,
  AnalysisKind,
  AnalysisProgress,
  AnalysisResults,
  AnalysisState,
} from './index.ts';

type Work<Kind extends AnalysisKind> = (
  pool: Pool,
  store: ProjectStore,
  runId: number,
  options: RefitOptions,
) => Promise<AnalysisResults[Kind]>;

const WORK: { [Kind in AnalysisKind]: Work<Kind> } = {
  geneTable(pool, { runs }, runId, { signal }) {
    const { course, expressed } = runs.prepared(runId);
    return pool.run('geneTable', { course, expressed, result: runs.result(runId) }, { signal });
  },
  async bootstrap(pool, store, runId, options) {
    const { runs } = store;
    const result = await assessedResult(pool, store, runId);
    const fitted = { course: runs.prepared(runId).course, result };
    return bootstrapOnPool(pool, { ...fitted, ...runs.settings(runId) }, options);
  },
  schedule(pool, { runs }, runId, options) {
    const run = { snapshot: runs.prepared(runId), result: runs.result(runId) };
    const proposal = runs.part(runId, 'proposal');
    return scheduleOnPool(pool, { ...run, ...runs.settings(runId) }, proposal, options);
  },
  heldOut: (pool, { runs }, runId, options) =>
    checkHeldOut(pool, { course: runs.prepared(runId).course, ...runs.settings(runId) }, options),
  comparison: (pool, { runs }, runId, options) =>
    compareOnPool(pool, { course: runs.prepared(runId).course, ...runs.settings(runId) }, options),
};

interface Attempt {
  controller: AbortController;
  progress: AnalysisProgress | null;
  error: string | null;
  outcome?: Promise<unknown>;
}

/** Works out a run's analyses on the pool, once each, and saves them with it. */
export class Analyses {
  readonly #pool: Pool;
  readonly #emit: Emit;
  readonly #attempts = new WeakMap<ProjectStore, Map<string, Attempt>>();

  constructor(pool: Pool, emit: Emit) {
    this.#pool = pool;
    this.#emit = emit;
  }

  state(store: ProjectStore, { runId, kind }: AnalysisId): AnalysisState {
    const { progress = null, error = null } = this.#of(store).get(`${kind} ${runId}`) ?? {};
    const value = store.runs.hasPart(runId, kind) ? store.runs.part(runId, kind) : null;
    return { value, progress, error };
  }

  underWay(store: ProjectStore): AnalysisProgress[] {
    return [...this.#of(store).values()].flatMap(({ progress }) => progress ?? []);
  }

  cancel(store: ProjectStore, { runId, kind }: AnalysisId): void {
    this.#of(store).get(`${kind} ${runId}`)?.controller.abort();
  }

  /** Starts again whatever is saved, which stays until there is a new result. A failure goes into the state. */
  redo(store: ProjectStore, id: AnalysisId): void {
    this.#start(store, id).catch(() => undefined);
  }

  /** The saved result, or else that of the work under way, or else of work started now. */
  async result<Kind extends AnalysisKind>(
    store: ProjectStore,
    runId: number,
    kind: Kind,
    signal?: AbortSignal,
  ): Promise<AnalysisResults[Kind]> {
    if (!store.runs.hasPart(runId, kind)) {
      const attempt = this.#of(store).get(`${kind} ${runId}`);
      await (attempt?.progress ? attempt.outcome : this.#start(store, { runId, kind }, signal));
    }
    return store.runs.part(runId, kind) as AnalysisResults[Kind];
  }

  #start(store: ProjectStore, id: AnalysisId, outer?: AbortSignal): Promise<void> {
    const key = `${id.kind} ${id.runId}`;
    const attempts = this.#of(store);
    const controller = new AbortController();
    const signal = AbortSignal.any([controller.signal, store.closing, ...(outer ? [outer] : [])]);
    const attempt: Attempt = { controller, progress: null, error: null };
    const announce = (progress: AnalysisProgress | null): void => {
      attempt.progress = progress;
      if (!store.closing.aborted) this.#emit('analysis.changed', id);
    };
    const work = async (): Promise<void> => {
      try {
        const options = { signal, onProgress: announce };
        store.runs.savePart(
          id.runId,
          id.kind,
          await WORK[id.kind](this.#pool, store, id.runId, options),
        );
      } catch (cause) {
        const error = explainStoreError(cause);
        if (!signal.aborted) attempt.error = error.message;
        if (!signal.aborted && !(error instanceof InputError)) console.error(error);
        throw error;
      } finally {
        // After a failure, the other fits are of no use.
        controller.abort();
        announce(null);
      }
    };
    attempts.set(key, attempt);
    announce({ text: 'Starting', done: 0, total: 1 });
    return (attempt.outcome = work());
  }

  #of(store: ProjectStore): Map<string, Attempt> {
    const attempts = this.#attempts.get(store) ?? new Map<string, Attempt>();
    this.#attempts.set(store, attempts);
    return attempts;
  }
}
