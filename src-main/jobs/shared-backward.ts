/** The backward filter over shared memory, so that another thread can run it beside the forward one. */
import {
  BackwardFilter,
  type BackwardPass,
  type Information,
} from '../../engine/inference/backward.ts';
import type { Chain } from '../../engine/inference/chain.ts';
import type { Evidence } from '../../engine/inference/evidence.ts';
import type { Timeline } from '../../engine/model/timeline.ts';

/** A pass is asked for, and then taken by whichever thread comes to it first. */
const [IDLE, ASKED, TAKEN] = [0, 1, 2];

/** What both threads see. */
export interface Desk {
  chain: Chain;
  evidence: Evidence;
  information: Information;
  turn: Int32Array;
}

const shared = (length: number): Float64Array =>
  new Float64Array(new SharedArrayBuffer(8 * length));

/** All that the backward filter reads. */
function inputsOf({ transitions, level, B }: Chain, evidence: Evidence): Float64Array[] {
  const { F, Q, Phi } = transitions;
  return [F, Q, Phi, level, B, evidence.J, evidence.h, evidence.reference];
}

function allocateDesk(timeline: Timeline, n: number): Desk {
  const { points, gaps, inputCount } = timeline;
  const [vectors, matrices, steps] = [points * n, points * n * n, gaps.length * n * n];
  const transitions = { F: shared(steps), Q: shared(steps), Phi: shared(inputCount && steps) };
  const unread = new Float64Array(0);
  return {
    chain: {
      timeline,
      transitions,
      level: shared(n),
      B: shared(n * inputCount),
      start: unread,
      P0: unread,
    },
    evidence: {
      J: shared(matrices),
      h: shared(vectors),
      reference: shared(vectors),
      logDensity: 0,
    },
    information: { Lambda: shared(matrices), eta: shared(vectors) },
    turn: new Int32Array(new SharedArrayBuffer(4)),
  };
}

/** The fit's side. It runs a pass itself when the other thread is late or gone, to the same bits. */
export class SharedBackward implements BackwardPass {
  readonly Lambda: Float64Array;
  readonly eta: Float64Array;
  readonly desk: Desk;
  readonly #own: BackwardFilter;

  constructor(timeline: Timeline, n: number) {
    this.desk = allocateDesk(timeline, n);
    this.#own = new BackwardFilter(timeline.points, n, this.desk.information);
    this.Lambda = this.#own.Lambda;
    this.eta = this.#own.eta;
  }

  begin(chain: Chain, evidence: Evidence): void {
    const { desk } = this;
    // A pass is left behind when the forward filter overflows.
    this.#takeBack();
    const copies = inputsOf(desk.chain, desk.evidence);
    inputsOf(chain, evidence).forEach((input, at) => copies[at].set(input));
    Atomics.store(desk.turn, 0, ASKED);
    Atomics.notify(desk.turn, 0);
  }

  run(chain: Chain, evidence: Evidence): void {
    if (this.#takeBack()) this.#own.run(chain, evidence);
  }

  /** Waits out a pass that has been taken. True when one was asked for and is still to do. */
  #takeBack(): boolean {
    const { turn } = this.desk;
    for (;;) {
      const state = Atomics.compareExchange(turn, 0, ASKED, IDLE);
      if (state !== TAKEN) return state === ASKED;
      Atomics.wait(turn, 0, TAKEN);
    }
  }
}

/** The other thread's side, as a task. It never returns: its job is ended from outside. */
export function filterBackward({ chain, evidence, information, turn }: Desk): never {
  const filter = new BackwardFilter(chain.timeline.points, chain.level.length, information);
  for (;;) {
    Atomics.wait(turn, 0, IDLE);
    if (Atomics.compareExchange(turn, 0, ASKED, TAKEN) !== ASKED) continue;
    let after = ASKED;
    try {
      filter.run(chain, evidence);
      after = IDLE;
    } finally {
      Atomics.store(turn, 0, after);
      Atomics.notify(turn, 0);
    }
  }
}
