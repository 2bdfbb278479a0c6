/**
 * Whether a very long series gains from running its backward filter on a second thread. The trial
 * splices that into the fit's objective, with shared memory between the threads.
 */
import { once } from 'node:events';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { Objective } from '../../../engine/fit/objective.ts';
import { defineProblem } from '../../../engine/fit/problem.ts';
import { chooseStart } from '../../../engine/fit/start.ts';
import { BackwardFilter } from '../../../engine/inference/backward.ts';
import { median, repeat, secondsOf } from '../measure.ts';
import { figure, shown } from './report.ts';
import { MOST_SAMPLES, simulated } from './workloads.ts';

const [IDLE, ASKED] = [0, 1];

/** The arrays that the backward filter reads, in a fixed order. */
const inputsOf = ({ transitions, level }, { J, h, reference }) => [
  transitions.F,
  transitions.Q,
  level,
  J,
  h,
  reference,
];
const shared = ({ byteLength }: Float64Array) =>
  new Float64Array(new SharedArrayBuffer(byteLength));

async function splice({ smoother: { forward, backward }, chain, live }) {
  const inputs = inputsOf(chain, live.evidence).map(shared);
  const outputs = { Lambda: shared(backward.Lambda), eta: shared(backward.eta) };
  const turn = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(import.meta.filename, {
    workerData: { inputs, outputs, turn, timeline: chain.timeline },
  });
  await once(worker, 'message');
  const runForward = forward.run.bind(forward);
  forward.run = (chain, evidence) => {
    inputsOf(chain, evidence).forEach((array, at) => inputs[at].set(array));
    Atomics.store(turn, 0, ASKED);
    Atomics.notify(turn, 0);
    return runForward(chain, evidence);
  };
  Object.assign(backward, outputs, { run: () => Atomics.wait(turn, 0, ASKED) });
  return worker;
}

export async function filters() {
  const problem = defineProblem(simulated(MOST_SAMPLES), {});
  const start = chooseStart(problem);
  const objectives = [0, 1].map(() => new Objective(problem, start, [...problem.rows.keys()]));
  const u = objectives[0].coordinates.read(objectives[0].own);
  const gradients = [u.slice(), u.slice()];
  const worker = await splice(objectives[1]);
  const rounds = await repeat(31, async () => [
    await secondsOf(() => objectives[0].evaluate(u, gradients[0])),
    await secondsOf(() => objectives[1].evaluate(u, gradients[1])),
  ]);
  await worker.terminate();
  if (gradients[0].join() !== gradients[1].join()) throw new Error('The gradients differ.');
  const [one, two] = [0, 1].map((side) => 1000 * median(rounds.map((round) => round[side])));
  const detail = `a gradient takes ${shown(one, 'ms')}, then ${shown(two, 'ms')}`;
  figure('100,000 samples, gain from filters side by side', one / two, '×', undefined, detail);
}

if (parentPort) {
  const { inputs, outputs, turn, timeline } = workerData;
  const [F, Q, level, J, h, reference] = inputs;
  const backward = Object.assign(new BackwardFilter(timeline.points, level.length), outputs);
  parentPort.postMessage('ready');
  for (;;) {
    Atomics.wait(turn, 0, IDLE);
    backward.run({ timeline, transitions: { F, Q }, level }, { J, h, reference });
    Atomics.store(turn, 0, IDLE);
    Atomics.notify(turn, 0);
  }
}
