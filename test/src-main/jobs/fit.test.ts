import { expect, onTestFinished, test } from 'vitest';
import { InputError } from '../../../engine/errors.ts';
import { fitOnPool } from '../../../src-main/jobs/fit.ts';
import { createPool } from '../../../src-main/jobs/index.ts';
import { fit } from '../../../src-main/jobs/tasks/fit.ts';
import { randomCase } from '../../engine/arbitraries.ts';

const { course } = randomCase({ seed: 3, states: 2, genes: 6, times: 20 });

function poolOf(size) {
  const pool = createPool(size);
  onTestFinished(() => pool.close());
  return pool;
}

test.each([1, 3])('restarts on %i threads give the fit and the steps of one', async (size) => {
  const pool = poolOf(size);
  for (const method of ['exact', 'paper', 'discrete'] as const) {
    const input = { course, model: { method, starts: 4, maxIterations: 30 }, seed: 7 };
    const [alone, pooled] = [[], []];
    const { result } = fit(input, (step) => alone.push(step));
    expect(result.starts.objectives).toHaveLength(4);
    const shared = await fitOnPool(pool, input, { onProgress: (steps) => pooled.push(...steps) });
    expect(shared.result).toEqual(result);
    expect(pooled).toEqual(alone);
  }
});

test('cancelling ends every start, and leaves the pool usable', async () => {
  const pool = poolOf(2);
  const controller = new AbortController();
  const input = { course, model: { starts: 20 }, seed: 1 };
  const options = { signal: controller.signal, onProgress: () => controller.abort('cancelled') };
  await expect(fitOnPool(pool, input, options)).rejects.toBe('cancelled');
  const { result } = await fitOnPool(pool, { ...input, model: { starts: 2 } });
  expect(result.starts.objectives).toHaveLength(2);
});

test('a start that fails gives its reason', async () => {
  const model = { starts: 3, H: { value: [[1, 0]], fixed: true } };
  await expect(fitOnPool(poolOf(2), { course, model, seed: 1 })).rejects.toThrow(InputError);
});
