import type { HistoryState } from '../../src-main/api/index.ts';
import { client } from '../client/index.ts';
import { allKept } from './kept.svelte.ts';

/** Edits that a screen holds and the project has not yet been given. */
export interface PendingEdits {
  /** Saves them if they can be saved. */
  settle(): Promise<void>;
  readonly unsaved: boolean;
  discard(): void;
}

class History {
  state = $state.raw<HistoryState>({ undo: null, redo: null });
  pending = $state.raw<PendingEdits | null>(null);

  /** The newest edit is undone first, even one that was too faulty to be saved. */
  async replay(direction: 'undo' | 'redo'): Promise<void> {
    const { pending } = this;
    await Promise.all([allKept(), pending?.settle()]);
    if (direction === 'undo' && pending?.unsaved) pending.discard();
    else await client.call(`history.${direction}`, {});
  }
}

export const history = new History();
