import type {
  Choice,
  DatasetSummary,
  ImportOptions,
  SourceFile,
} from '../../../src-main/api/index.ts';
import { client } from '../../client/index.ts';
import { messageOf } from '../../components/format.ts';
import { carryOver } from './carry-over.ts';
import { Editing } from './editing.svelte.ts';

const WAY_OF_READING: ReadonlySet<string> = new Set<keyof ImportOptions>([
  'worksheet',
  'layout',
  'header',
  'decimal',
  'strand',
  'channels',
  'repeatedGenes',
  'geneColumn',
  'valueColumn',
]);

/** One import, from its files to a saved dataset. */
export class Wizard {
  files = $state.raw<SourceFile[]>([]);
  choices = $state.raw<Choice[]>([]);
  channels = $state.raw<string[] | null>(null);
  format = $state('');
  /** Of the last reading that succeeded. It outlives a failed one, so that nothing typed is lost. */
  editing = $state.raw<Editing | null>(null);
  /** Why the files could not be read. */
  error = $state<string | null>(null);
  /** Set while reading. */
  progress = $state.raw<{ label: string; fraction?: number } | null>(null);

  #options: ImportOptions = {};
  #draft: Promise<number> | null = null;
  #attempt = 0;

  setFiles(files: SourceFile[]): void {
    this.close();
    // A new file may answer what was chosen for want of it; the way of reading the old ones holds.
    const isAddition = this.files.every((file) => files.includes(file));
    this.#options = Object.fromEntries(
      Object.entries(this.#options).filter(([option]) => isAddition && WAY_OF_READING.has(option)),
    );
    this.files = files;
    this.#draft = client.call('import.open', { files }).then(({ draftId }) => draftId);
    void this.#read();
  }

  /** A file of the same name is replaced: it has been corrected and dropped again. */
  addFiles(files: SourceFile[]): void {
    const added = files.map((file) =>
      file.name === 'Pasted table' && this.files[0].name === file.name && !this.error
        ? { ...file, name: 'Pasted sheet' }
        : file,
    );
    const names = added.map(({ name }) => name);
    this.setFiles([...this.files.filter(({ name }) => !names.includes(name)), ...added]);
  }

  /** Choices that came after this one in the reading may no longer exist, and are guessed anew. */
  choose(option: Choice['option'], value: string): void {
    const isRole = /^(time|condition|replicate)Column$/.test(option);
    const later = this.choices.slice(
      this.choices.findIndex((choice) => choice.option === option) + 1,
    );
    const keeps = (key: string): boolean =>
      isRole || !later.some((choice) => choice.option === key);
    this.#options = {
      ...Object.fromEntries(Object.entries(this.#options).filter(([key]) => keeps(key))),
      [option]: value,
    };
    void this.#read(option);
  }

  nameChannels(channels: string[]): void {
    this.#options = { ...this.#options, channels: channels.length > 0 ? channels : undefined };
    void this.#read();
  }

  /** Null when the settings cannot be used; the editing then says why. */
  async finish(): Promise<DatasetSummary | null> {
    const { editing } = this;
    if (!editing || !this.#draft) return null;
    try {
      return await client.call('import.finish', {
        draftId: await this.#draft,
        settings: editing.settings,
      });
    } catch (error) {
      editing.problem = messageOf(error);
      return null;
    }
  }

  close(): void {
    this.#attempt++;
    // A draft that failed to open has been reported, and there is nothing of it to close.
    this.#draft?.then((draftId) => client.call('import.close', { draftId })).catch(() => {});
  }

  async #read(changed?: keyof ImportOptions): Promise<void> {
    const attempt = ++this.#attempt;
    let stopListening = (): void => {};
    this.progress = { label: 'Reading…' };
    try {
      const draftId = await this.#draft!;
      stopListening = client.on('import.progress', (progress) => {
        if (progress.draftId === draftId && attempt === this.#attempt) this.progress = progress;
      });
      const { choices, channels, outcome } = await client.call('import.read', {
        draftId,
        options: this.#options,
      });
      if (attempt !== this.#attempt) return;
      this.choices = choices;
      this.channels = channels;
      if ('error' in outcome) throw new Error(outcome.error);
      const earlier = this.editing;
      const start = earlier
        ? carryOver(earlier.view, earlier.settings, outcome.view, changed)
        : undefined;
      this.editing = new Editing({ draftId }, outcome.view, start);
      this.format = outcome.format;
      this.error = null;
    } catch (error) {
      if (attempt === this.#attempt) this.error = messageOf(error);
    } finally {
      stopListening();
      if (attempt === this.#attempt) this.progress = null;
    }
  }
}
