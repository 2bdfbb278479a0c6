import type {
  DatasetSettings,
  DatasetView,
  DataSource,
  Preview,
} from '../../../src-main/api/index.ts';
import { client } from '../../client/index.ts';
import { messageOf } from '../../components/format.ts';

/** Lets a run of keystrokes end before the values are prepared again. */
const PAUSE_MS = 150;

export const settingsOf = ({ name, design, preparation }: DatasetSettings): DatasetSettings => ({
  name,
  design,
  preparation,
});

type Save = (settings: DatasetSettings) => Promise<unknown>;

/** A dataset's settings while they are edited, with a preview that follows them. */
export class Editing {
  readonly view: DatasetView;
  settings: DatasetSettings;
  preview = $state.raw<Preview | null>(null);
  /** Why the settings cannot be used. */
  problem = $state<string | null>(null);

  readonly #source: DataSource;
  readonly #save: Save | undefined;
  #previewed: DatasetSettings | null = null;
  #saved: DatasetSettings;
  #work: Promise<void> = Promise.resolve();
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** With `save`, every change that leaves the settings usable is saved. */
  constructor(
    source: DataSource,
    view: DatasetView,
    start: DatasetSettings | undefined,
    save?: Save,
  ) {
    this.view = view;
    this.#source = source;
    this.#save = save;
    this.#saved = $state.raw(settingsOf(view));
    this.settings = $state.raw(start ?? this.#saved);
    void this.settle();
  }

  get unsaved(): boolean {
    return this.settings !== this.#saved;
  }

  update(change: Partial<DatasetSettings>): void {
    this.settings = { ...this.settings, ...change };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.settle(), PAUSE_MS);
  }

  /** Goes back to what was last saved. */
  discard(): void {
    this.settings = this.#saved;
    void this.settle();
  }

  /** Resolves once the preview, and the project, have caught up with the settings. */
  settle(): Promise<void> {
    clearTimeout(this.#timer);
    return (this.#work = this.#work.then(() => this.#catchUp()));
  }

  async #catchUp(): Promise<void> {
    const { settings } = this;
    if (settings === this.#previewed) return;
    try {
      this.preview = await client.call('dataset.preview', { source: this.#source, settings });
      this.problem = this.preview.problem;
      if (this.#save && this.problem === null && settings !== this.#saved) {
        await this.#save(settings);
        this.#saved = settings;
      }
      this.#previewed = settings;
    } catch (error) {
      this.problem = messageOf(error);
    }
  }
}
