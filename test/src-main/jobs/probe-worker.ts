import { threadId } from 'node:worker_threads';
import { InputError } from '../../../engine/errors.ts';
import { serveTasks } from '../../../src-main/jobs/serve-tasks.ts';

let returned = new Float64Array();

export const probes = {
  thread: () => threadId,
  double: (values: Float64Array) => (returned = values.map((value) => 2 * value)),
  lengthKept: () => returned.length,
  count(steps: number, report: (step: number) => void) {
    for (let step = 0; step < steps; step++) report(step);
  },
  spin(_: null, report: (step: string) => void) {
    report('spinning');
    for (;;);
  },
  refuse(message: string) {
    throw new InputError(message);
  },
  hoard() {
    for (const kept = []; ;) kept.push(new Array(100_000).fill(0.5));
  },
  allocate: (bytes: number) => new Uint8Array(bytes).length,
  exit: (code: number) => process.exit(code),
  throwLater: (message: string) =>
    new Promise(() =>
      setTimeout(() => {
        throw new Error(message);
      }),
    ),
};

serveTasks(probes);
