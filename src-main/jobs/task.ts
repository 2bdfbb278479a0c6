/** Work for a worker thread. Its input, output and progress steps are plain data and typed arrays. */
export type Task = (input: never, report: (step: unknown) => void) => unknown;
export type TaskTable = Record<string, Task>;

export type TaskInput<T extends Task> = Parameters<T>[0];
export type TaskOutput<T extends Task> = Awaited<ReturnType<T>>;
export type TaskStep<T extends Task> = Parameters<T>[1] extends (step: infer Step) => void
  ? Step
  : never;

export interface TaskRequest {
  name: string;
  input: unknown;
}

export type WorkerMessage =
  | { kind: 'progress'; steps: unknown[] }
  | { kind: 'done'; output: unknown }
  | { kind: 'failed'; message: string; stack: string | undefined; badInput: boolean };

export const OUT_OF_MEMORY = 'The calculation ran out of memory. Try fewer genes or states.';

/** Below this, copying is as quick as moving. */
const TRANSFER_BYTES = 1 << 16;

/** The large buffers in a value that one array covers wholly, and so can be moved between threads. */
export function transferables(value: unknown): ArrayBuffer[] {
  const buffers = new Set<ArrayBuffer>();
  const seen = new Set<object>();
  function visit(item: unknown): void {
    if (typeof item !== 'object' || item === null || seen.has(item)) return;
    seen.add(item);
    if (!ArrayBuffer.isView(item)) return Object.values(item).forEach(visit);
    const { buffer, byteLength } = item;
    const whole = byteLength === buffer.byteLength && byteLength >= TRANSFER_BYTES;
    if (whole && buffer instanceof ArrayBuffer) buffers.add(buffer);
  }
  visit(value);
  return [...buffers];
}
