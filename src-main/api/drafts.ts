import { InputError } from '../../engine/errors.ts';
import type { Dataset } from '../import/index.ts';
import type { SourceFile } from './index.ts';

/** A window that is closed in mid-import never says so, and its files must not stay for ever. */
const MAX_DRAFTS = 3;

export interface Draft {
  files: SourceFile[];
  /** From the last reading, if it succeeded. */
  dataset: Dataset | null;
  reading: AbortController | null;
}

/** Imports that have been begun and not finished. They live in memory only. */
export class Drafts {
  readonly #drafts = new Map<number, Draft>();
  #lastId = 0;

  open(files: SourceFile[]): number {
    for (const id of [...this.#drafts.keys()].slice(0, 1 - MAX_DRAFTS)) this.close(id);
    this.#drafts.set(++this.#lastId, { files, dataset: null, reading: null });
    return this.#lastId;
  }

  get(id: number): Draft {
    const draft = this.#drafts.get(id);
    if (!draft) throw new InputError('This import is no longer open. Choose the files again.');
    return draft;
  }

  dataset(id: number): Dataset {
    const { dataset } = this.get(id);
    if (!dataset) throw new InputError('The files have not been read yet.');
    return dataset;
  }

  /** Stops the reading under way, and gives the signal for the next. */
  restart(id: number): AbortSignal {
    const draft = this.get(id);
    draft.reading?.abort(new InputError('The files are being read again.'));
    draft.reading = new AbortController();
    draft.dataset = null;
    return draft.reading.signal;
  }

  close(id: number): void {
    this.#drafts.get(id)?.reading?.abort(new InputError('The import was cancelled.'));
    this.#drafts.delete(id);
  }
}
