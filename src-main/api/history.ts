import type { Emit } from './handler.ts';
import type { Focus, HistoryState } from './index.ts';

const MAX_CHANGES = 200;
/** Edits of one thing that come faster than this are one change, as a word is while typing. */
const MERGE_MS = 700;

export interface Change {
  /** Follows "Undo" and "Redo": "deleting Run 3". */
  label: string;
  /** Makes the change, and makes it again on redo. */
  apply(): unknown;
  revert(): unknown;
  focus?: Focus;
  /** Quick successive changes with the same key are undone together. */
  mergeKey?: string;
  /** Shown with an Undo button: "Run 3 was deleted." */
  notice?: string;
}

/** Undo and redo in the open project. Every step is saved like any other change. */
export class History {
  readonly #emit: Emit;
  #done: Change[] = [];
  #undone: Change[] = [];
  #mergeUntil = 0;
  #queue: Promise<unknown> = Promise.resolve();
  /** Counts projects, so that a step that outlives its own is not recorded in the next. */
  #epoch = 0;

  constructor(emit: Emit) {
    this.#emit = emit;
  }

  get state(): HistoryState {
    return { undo: this.#done.at(-1)?.label ?? null, redo: this.#undone.at(-1)?.label ?? null };
  }

  /**
   * Makes the change that `plan` describes; one that throws is not recorded. `plan` is called when
   * the steps before it have ended, so what it reads is what an undo must bring back.
   */
  perform(plan: () => Change): Promise<void> {
    return this.#inTurn(async (isCurrent) => {
      const change = plan();
      await change.apply();
      if (!isCurrent()) return;
      const last = this.#done.at(-1);
      if (change.mergeKey && change.mergeKey === last?.mergeKey && Date.now() < this.#mergeUntil) {
        last.apply = change.apply;
      } else this.#done = [...this.#done.slice(1 - MAX_CHANGES), change];
      this.#undone = [];
      this.#mergeUntil = Date.now() + MERGE_MS;
      this.#emit('history.changed', { ...this.state, notice: change.notice });
    });
  }

  /** A step that fails, say on a full disk, stays where it is and can be tried again. */
  replay(direction: 'undo' | 'redo'): Promise<void> {
    return this.#inTurn(async (isCurrent) => {
      const undoing = direction === 'undo';
      const [from, to] = undoing ? [this.#done, this.#undone] : [this.#undone, this.#done];
      const change = from.at(-1);
      if (!change) return;
      await (undoing ? change.revert() : change.apply());
      if (!isCurrent()) return;
      to.push(change);
      from.pop();
      this.#mergeUntil = 0;
      this.#emit('history.changed', this.state);
      this.#emit('history.replayed', { direction, label: change.label, focus: change.focus ?? {} });
    });
  }

  clear(): void {
    this.#epoch++;
    this.#done = [];
    this.#undone = [];
    this.#emit('history.changed', this.state);
  }

  #inTurn(step: (isCurrent: () => boolean) => Promise<void>): Promise<void> {
    const epoch = this.#epoch;
    const outcome = this.#queue.then(() => step(() => epoch === this.#epoch));
    this.#queue = outcome.catch(() => undefined);
    return outcome;
  }
}
