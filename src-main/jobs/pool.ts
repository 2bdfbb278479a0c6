import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../engine/errors.ts';
import {
  OUT_OF_MEMORY,
  transferables,
  type TaskInput,
  type TaskOutput,
  type TaskRequest,
  type TaskStep,
  type TaskTable,
  type WorkerMessage,
} from './task.ts';

export interface JobOptions<Step> {
  /** Aborting stops the thread where it stands, and rejects the job with the signal's reason. */
  signal?: AbortSignal;
  /** Long work. It fills at most the pool's size, which leaves a thread for what a user waits on. */
  background?: boolean;
  /** Moves the input's large arrays to the worker, leaving them empty here. */
  transfer?: boolean;
  onStart?: () => void;
  /** The steps reported since the last batch. */
  onProgress?: (steps: Step[]) => void;
}

interface Job {
  request: TaskRequest;
  options: JobOptions<never>;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

/** Left alone, a thread lets its short-lived objects fill several times this. */
const YOUNG_MB = 12;

function describeCrash(cause: unknown): Error {
  const outOfMemory = (cause as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
  const message = outOfMemory
    ? OUT_OF_MEMORY
    : `The calculation stopped unexpectedly (${cause instanceof Error ? cause.message : cause}).`;
  return new Error(message, { cause });
}

/** Runs tasks on worker threads, which start on demand and are kept warm. */
export class WorkerPool<Tasks extends TaskTable> {
  readonly size: number;
  readonly #file: URL;
  readonly #queue: Job[] = [];
  readonly #idle = new Set<Worker>();
  readonly #busy = new Map<Worker, Job>();
  #closed = false;

  constructor(file: URL, size: number = availableParallelism()) {
    this.#file = file;
    this.size = size;
  }

  async run<Name extends keyof Tasks & string>(
    name: Name,
    input: TaskInput<Tasks[Name]>,
    options: JobOptions<TaskStep<Tasks[Name]>> = {},
  ): Promise<TaskOutput<Tasks[Name]>> {
    if (this.#closed) throw new Error('Driftline is shutting down.');
    const { signal } = options;
    signal?.throwIfAborted();
    const { promise, resolve, reject } = Promise.withResolvers<unknown>();
    const job: Job = { request: { name, input }, options, resolve, reject };
    const abort = (): void => this.#abandon(job, signal?.reason);
    signal?.addEventListener('abort', abort);
    this.#queue.push(job);
    this.#dispatch();
    try {
      return (await promise) as TaskOutput<Tasks[Name]>;
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }

  /** Starts a thread ahead of need, so that the first job does not wait for it. */
  warm(): void {
    const room = this.#idle.size === 0 && this.#busy.size <= this.size;
    if (room && !this.#closed) this.#rest(this.#spawn());
  }

  async close(): Promise<void> {
    this.#closed = true;
    const workers = [...this.#idle, ...this.#busy.keys()];
    const jobs = [...this.#queue.splice(0), ...this.#busy.values()];
    this.#idle.clear();
    this.#busy.clear();
    for (const job of jobs) job.reject(new Error('Driftline is shutting down.'));
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  #dispatch(): void {
    while (this.#busy.size <= this.size) {
      const background = [...this.#busy.values()].filter((job) => job.options.background).length;
      const urgent = this.#queue.findIndex((job) => !job.options.background);
      if (urgent < 0 && background >= this.size) return;
      const [job] = this.#queue.splice(Math.max(urgent, 0), 1);
      if (!job) return;
      this.#start(job);
    }
  }

  #start(job: Job): void {
    try {
      const [worker = this.#spawn()] = this.#idle;
      this.#idle.delete(worker);
      this.#busy.set(worker, job);
      worker.ref();
      const { request, options } = job;
      options.onStart?.();
      worker.postMessage(request, options.transfer ? transferables(request.input) : []);
    } catch (error) {
      this.#abandon(job, error);
    }
  }

  #spawn(): Worker {
    const worker = new Worker(this.#file, {
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MB },
    });
    worker.on('message', (message: WorkerMessage) => this.#receive(worker, message));
    worker.on('error', (error) => this.#lose(worker, describeCrash(error)));
    worker.on('exit', (code) => this.#lose(worker, describeCrash(`exit code ${code}`)));
    return worker;
  }

  /** An idle thread does not keep the process alive. */
  #rest(worker: Worker): void {
    this.#busy.delete(worker);
    this.#idle.add(worker);
    worker.unref();
  }

  #receive(worker: Worker, message: WorkerMessage): void {
    const job = this.#busy.get(worker);
    if (!job) return;
    if (message.kind === 'progress') return job.options.onProgress?.(message.steps as never[]);
    if (message.kind === 'done') job.resolve(message.output);
    else {
      const error = new (message.badInput ? InputError : Error)(message.message);
      job.reject(Object.assign(error, { stack: message.stack }));
    }
    this.#rest(worker);
    this.#dispatch();
  }

  #lose(worker: Worker, reason: unknown): void {
    this.#idle.delete(worker);
    this.#busy.get(worker)?.reject(reason);
    this.#busy.delete(worker);
    this.#dispatch();
  }

  #abandon(job: Job, reason: unknown): void {
    job.reject(reason);
    if (this.#queue.includes(job)) this.#queue.splice(this.#queue.indexOf(job), 1);
    const [worker] = [...this.#busy].find(([, running]) => running === job) ?? [];
    if (!worker) return;
    void worker.terminate();
    this.#busy.delete(worker);
    // Deferred, so that jobs sharing one signal all leave the queue before any of them is started.
    queueMicrotask(() => this.#dispatch());
  }
}
