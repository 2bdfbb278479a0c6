import { z } from 'zod';
import type {
  DatasetSummary,
  ProjectSummary,
  RunSummary,
  SourceFile,
  Undoable,
} from '../../src-main/api/index.ts';
import { client } from '../client/index.ts';
import { messageOf } from '../components/format.ts';
import { Kept } from './kept.svelte.ts';

export const STEPS = ['data', 'model', 'results'] as const;
export type Step = (typeof STEPS)[number];
export const STEP_LABELS: Record<Step, string> = {
  data: 'Data',
  model: 'Model',
  results: 'Results',
};

/** A passing word on what was just done. */
interface PassingNotice {
  text: string;
  action?: { label: string; run(): Promise<unknown> };
}

const placeSchema = z.object({
  /** The run history stands beside the steps. */
  step: z.enum([...STEPS, 'runs']),
  datasetId: z.number().nullable(),
  runId: z.number().nullable(),
});
type Place = z.infer<typeof placeSchema>;

/** The open project and the user's place in it. */
class App {
  ready = $state(false);
  project = $state.raw<ProjectSummary | null>(null);
  /** While a dataset is being added: its files, or none before they are chosen. */
  importing = $state.raw<SourceFile[] | null>(null);
  /** A failure that belongs to no one screen. */
  error = $state<string | null>(null);
  notice = $state.raw<PassingNotice | null>(null);

  #place = $state.raw<Kept<Place> | null>(null);
  /** The newest summary; `project` follows it once the place in it has been read. */
  #latest: ProjectSummary | null = null;
  #adopting: Promise<void> = Promise.resolve();
  #moves = 0;

  readonly step: Place['step'] = $derived(this.#place?.value.step ?? 'data');
  readonly dataset: DatasetSummary | undefined = $derived(
    this.project?.datasets.find(({ id }) => id === this.#place?.value.datasetId) ??
      this.project?.datasets.at(-1),
  );
  /** Those of the current dataset, oldest first. */
  readonly runs: RunSummary[] = $derived(
    this.project?.runs.filter(({ datasetId }) => datasetId === this.dataset?.id) ?? [],
  );
  readonly run: RunSummary | undefined = $derived(
    this.runs.find(({ id }) => id === this.#place?.value.runId) ?? this.runs.at(-1),
  );

  async start(): Promise<void> {
    client.on('project.changed', (project) => void this.#adopt(project));
    await this.attempt(async () => this.#adopt(await client.call('project.current', {})));
    this.ready = true;
  }

  readonly report = (error: unknown): void => {
    this.error = messageOf(error);
  };

  /** Runs an action, and shows its failure. */
  async attempt(action: () => Promise<unknown>): Promise<void> {
    this.error = null;
    await action().catch(this.report);
  }

  go(place: Partial<Place>): void {
    this.#moves++;
    this.importing = null;
    this.#place?.update(place);
  }

  /**
   * Goes to a dataset that is being added, which may start a new project. That project can be on
   * screen before the call returns; a user who has moved on in it by then is left where they are.
   */
  async enter(adding: DatasetSummary | Promise<DatasetSummary>, step: Step): Promise<void> {
    const moves = this.#moves;
    const { id } = await adding;
    await this.#adopt(await client.call('project.current', {}));
    if (moves === this.#moves) this.go({ datasetId: id, runId: null, step });
  }

  /** Interface state that lives in the open project under `key`. */
  keep<Value extends object>(
    key: string,
    schema: z.ZodType<Value>,
    initial: Value,
    undoable?: Undoable,
  ): Promise<Kept<Value>> {
    return Kept.load(key, schema, initial, this.report, undoable);
  }

  #adopt(project: ProjectSummary | null): Promise<void> {
    this.#latest = project;
    this.#adopting = this.#adopting.then(() => this.#catchUp()).catch(this.report);
    return this.#adopting;
  }

  async #catchUp(): Promise<void> {
    const project = this.#latest;
    if (project?.path !== this.project?.path) {
      const step = project?.runs.length ? 'results' : 'data';
      this.#place =
        project && (await this.keep('place', placeSchema, { step, datasetId: null, runId: null }));
    }
    this.project = project;
  }
}

export const app = new App();
