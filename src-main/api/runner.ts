import { InputError } from '../../engine/errors.ts';
import { statesOf } from '../../engine/model/constraints.ts';
import type { Course } from '../../engine/model/course.ts';
import { dataForModel, expressedNames, withMarkerIds } from '../import/model-data.ts';
import { fitOnPool } from '../jobs/fit.ts';
import type { Pool } from '../jobs/index.ts';
import type { FitSettings, TimedFit } from '../jobs/tasks/fit.ts';
import { explainStoreError } from '../store/errors.ts';
import type { ProjectStore } from '../store/index.ts';
import { Analyses } from './analyses.ts';
import type { Emit } from './handler.ts';
import type { FitProgress, ModelSpec, RunSummary } from './index.ts';

export interface StartedRun {
  run: RunSummary;
  /** Settles once the outcome is saved. Null when cancelled. It need not be awaited. */
  finished: Promise<TimedFit | null>;
}

interface ActiveRun {
  steps: FitProgress[];
  cancel(): void;
}

/** Samples × states², beyond which the quick intervals take long enough to be waited for. */
const SLOW_INTERVALS = 4000;

/** Slow intervals follow the first plot. A toggle switch opens with a verdict that rests on them. */
const intervalsCanWait = ({ times }: Course, model: ModelSpec): boolean =>
  !model.toggle && times.length * statesOf(model) ** 2 > SLOW_INTERVALS;

/** Takes runs from queued to their end, saving each change of status. */
export class Runner {
  readonly analyses: Analyses;
  readonly #pool: Pool;
  readonly #emit: Emit;
  readonly #active = new Map<number, ActiveRun>();

  constructor(pool: Pool, emit: Emit) {
    this.#pool = pool;
    this.#emit = emit;
    this.analyses = new Analyses(pool, emit);
  }

  /** Throws, and records nothing, when the model does not suit the data. */
  async start(store: ProjectStore, datasetId: number, settings: FitSettings): Promise<StartedRun> {
    const preparedId = store.datasets.preparedId(datasetId);
    const data = store.prepared.get(preparedId);
    settings = { ...settings, model: withMarkerIds(settings.model, expressedNames(data)) };
    const { course } = dataForModel(data, settings.model);
    await this.#pool.run('check', { course, model: settings.model }, { signal: store.closing });
    const latent = settings.model.latent === 'auto' ? 0 : statesOf(settings.model);
    const run = store.runs.add({ datasetId, preparedId, latent, settings });
    const finished = this.#fit(store, run.id, settings);
    finished.catch((error: unknown) => {
      if (!(error instanceof InputError)) console.error(error);
    });
    return { run, finished };
  }

  get busy(): boolean {
    return this.#active.size > 0;
  }

  /** Does nothing to a run that has ended. */
  cancel(runId: number): void {
    this.#active.get(runId)?.cancel();
    // Cancelling costs a thread, and another fit usually follows.
    this.#pool.warm();
  }

  /** The iterations so far, or undefined when the run is not under way. */
  steps(runId: number): FitProgress[] | undefined {
    return this.#active.get(runId)?.steps;
  }

  async #fit(store: ProjectStore, runId: number, settings: FitSettings): Promise<TimedFit | null> {
    const controller = new AbortController();
    const release = (): void => {
      if (this.#active.get(runId) === active) this.#active.delete(runId);
      store.closing.removeEventListener('abort', onClosing);
    };
    const active: ActiveRun = {
      steps: [],
      cancel() {
        controller.abort();
        release();
        store.runs.setStatus(runId, 'cancelled');
      },
    };
    const onClosing = (): void => {
      try {
        active.cancel();
      } catch (error) {
        // Closing must go on. The run is marked failed when the project is next opened.
        console.error(error);
      }
    };
    this.#active.set(runId, active);
    store.closing.addEventListener('abort', onClosing);
    try {
      if (settings.model.latent === 'auto') {
        store.runs.setStatus(runId, 'running');
        const { chosen } = await this.analyses.result(
          store,
          runId,
          'comparison',
          controller.signal,
        );
        store.runs.setStates(runId, chosen);
        settings = store.runs.settings(runId);
      }
      const { course } = store.runs.prepared(runId);
      const fit = await fitOnPool(
        this.#pool,
        { course, ...settings, unassessed: intervalsCanWait(course, settings.model) },
        {
          signal: controller.signal,
          onStart: () => store.runs.setStatus(runId, 'running'),
          onProgress: (steps) => {
            for (const step of steps) active.steps.push(step);
            this.#emit('run.progress', { runId, steps });
          },
        },
      );
      store.runs.finish(runId, fit);
      return fit;
    } catch (cause) {
      if (controller.signal.aborted) return null;
      const error = explainStoreError(cause);
      store.runs.setStatus(runId, 'failed', error.message);
      throw error;
    } finally {
      release();
    }
  }
}
