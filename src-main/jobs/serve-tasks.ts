import { parentPort } from 'node:worker_threads';
import { InputError } from '../../engine/errors.ts';
import {
  OUT_OF_MEMORY,
  transferables,
  type TaskRequest,
  type TaskTable,
  type WorkerMessage,
} from './task.ts';

const PROGRESS_INTERVAL_MS = 50;

function send(message: WorkerMessage): void {
  parentPort?.postMessage(message, message.kind === 'done' ? transferables(message.output) : []);
}

async function perform(tasks: TaskTable, { name, input }: TaskRequest): Promise<void> {
  // A task holds the thread, so no timer can fire: batches leave when a step finds them due.
  let steps: unknown[] = [];
  let sent = -Infinity;
  function flush(): void {
    if (steps.length > 0) send({ kind: 'progress', steps });
    steps = [];
    sent = performance.now();
  }
  try {
    const output = await tasks[name](input as never, (step) => {
      steps.push(step);
      if (performance.now() - sent >= PROGRESS_INTERVAL_MS) flush();
    });
    flush();
    send({ kind: 'done', output });
  } catch (error) {
    const { message, stack } = error instanceof Error ? error : new Error(String(error));
    const tooLarge = error instanceof RangeError && message.includes('allocation failed');
    send({
      kind: 'failed',
      message: tooLarge ? OUT_OF_MEMORY : message,
      stack,
      badInput: error instanceof InputError,
    });
  }
}

/** Makes this worker thread answer a pool. */
export function serveTasks(tasks: TaskTable): void {
  parentPort?.on('message', (request: TaskRequest) => void perform(tasks, request));
}
