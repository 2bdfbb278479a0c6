import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../../engine/errors.ts';
import { WorkerPool } from '../../../src-main/jobs/pool.ts';
import type { probes } from './probe-worker.ts';

function createPool(size: number) {
  const pool = new WorkerPool<typeof probes>(new URL('probe-worker.ts', import.meta.url), size);
  onTestFinished(() => pool.close());
  return pool;
}

/** Resolves once a thread is inside an endless loop. */
async function spin(pool: ReturnType<typeof createPool>) {
  const controller = new AbortController();
  const { promise, resolve } = Promise.withResolvers();
  const outcome = pool
    .run('spin', null, { background: true, signal: controller.signal, onProgress: resolve })
    .catch((error) => error);
  await promise;
  return { outcome, cancel: () => controller.abort(new Error('cancelled')) };
}

test('a thread is reused, and background jobs spread over no more than the size', async () => {
  const pool = createPool(2);
  const jobs = Array.from({ length: 12 }, () =>
    pool.run('thread', undefined, { background: true }),
  );
  expect(new Set(await Promise.all(jobs)).size).toBe(2);
});

test('outputs are moved, and inputs only when asked', async () => {
  const pool = createPool(1);
  const values = new Float64Array(20_000).fill(1.5);
  expect(await pool.run('double', values)).toEqual(new Float64Array(20_000).fill(3));
  expect(values).toHaveLength(20_000);
  expect(await pool.run('lengthKept', undefined)).toBe(0);
  await pool.run('double', values, { transfer: true });
  expect(values).toHaveLength(0);
});

test('progress arrives whole and in order, in few batches, before the result', async () => {
  const batches: number[][] = [];
  await createPool(1).run('count', 10_000, { onProgress: (steps) => batches.push(steps) });
  expect(batches.flat()).toEqual(Array.from({ length: 10_000 }, (_, step) => step));
  expect(batches.length).toBeLessThan(1000);
});

test('a task that never yields can be cancelled, and the queue moves on', async () => {
  const pool = createPool(1);
  const { outcome, cancel } = await spin(pool);
  const onStart = vi.fn();
  const waiting = pool.run('thread', undefined, { background: true, onStart });
  expect(onStart).not.toHaveBeenCalled();
  cancel();
  expect((await outcome).message).toBe('cancelled');
  expect(await waiting).toBeGreaterThan(0);
});

test('jobs cancelled in the queue never start', async () => {
  const pool = createPool(1);
  const controller = new AbortController();
  const onStart = vi.fn();
  const options = { background: true, signal: controller.signal, onStart };
  const jobs = [1, 2, 3].map(() => pool.run('spin', null, options));
  controller.abort();
  expect((await Promise.allSettled(jobs)).map(({ status }) => status)).toEqual(
    Array(3).fill('rejected'),
  );
  await expect(pool.run('spin', null, options)).rejects.toThrow(/abort/);
  expect(onStart).toHaveBeenCalledOnce();
});

test('a short job is answered while long ones fill the pool', async () => {
  const pool = createPool(1);
  await spin(pool);
  expect(await pool.run('double', Float64Array.of(2))).toEqual(Float64Array.of(4));
});

test('bad input keeps its type and message', async () => {
  const job = createPool(1).run('refuse', 'No times.');
  await expect(job).rejects.toBeInstanceOf(InputError);
  await expect(job).rejects.toThrow('No times.');
});

test('a thread that dies fails its own job alone', async () => {
  const pool = createPool(2);
  const bystander = await spin(pool);
  await expect(pool.run('exit', 3)).rejects.toThrow(/stopped unexpectedly \(exit code 3\)/);
  await expect(pool.run('throwLater', 'boom')).rejects.toThrow(/stopped unexpectedly \(boom\)/);
  expect(await pool.run('thread', undefined)).toBeGreaterThan(0);
  bystander.cancel();
  expect((await bystander.outcome).message).toBe('cancelled');
});

test('a thread that runs out of memory fails its own job alone', () => {
  const url = (path: string) => JSON.stringify(new URL(path, import.meta.url));
  const script = `import(${url('../../../src-main/jobs/pool.ts')}).then(async ({ WorkerPool }) => {
    const pool = new WorkerPool(new URL(${url('probe-worker.ts')}), 2);
    const jobs = [pool.run('hoard'), pool.run('allocate', 2 ** 52), pool.run('allocate', 8)];
    console.log(JSON.stringify(await Promise.all(jobs.map((job) => job.catch(String)))));
  })`;
  const output = execFileSync(process.execPath, ['--max-old-space-size=96', '-e', script]);
  const outOfMemory = expect.stringContaining('ran out of memory');
  expect(JSON.parse(String(output))).toEqual([outOfMemory, outOfMemory, 8]);
});

test('an input that cannot be sent fails its job and frees the thread', async () => {
  const pool = createPool(1);
  await expect(pool.run('refuse', (() => 1) as never, { background: true })).rejects.toThrow(
    /clone/,
  );
  expect(await pool.run('thread', undefined, { background: true })).toBeGreaterThan(0);
});

test('closing rejects what is running and what comes later', async () => {
  const pool = createPool(1);
  const { outcome } = await spin(pool);
  await pool.close();
  expect((await outcome).message).toMatch(/shutting down/);
  await expect(pool.run('thread', undefined)).rejects.toThrow(/shutting down/);
});
