import { expect, onTestFinished, test, vi } from 'vitest';
import { fitModel, fitProblem } from '../../../engine/fit/fit-model.ts';
import { defineProblem } from '../../../engine/fit/problem.ts';
import { BackwardFilter } from '../../../engine/inference/backward.ts';
import { createPool } from '../../../src-main/jobs/index.ts';
import { SharedBackward } from '../../../src-main/jobs/shared-backward.ts';
import { simulated } from '../../bench/speed/workloads.ts';

const plain = simulated({ genes: 5, times: 150, series: 2, states: 2, missing: 0.1 });
const schedule = { times: [20.5, 90.5], levels: [[1], [0]] };
const driven = { ...plain, inputs: { names: ['dose'], schedules: [schedule, schedule] } };

test('with no other thread, the fit runs every pass itself', () => {
  const problem = defineProblem(plain, {});
  const backward = new SharedBackward(problem.timeline, 2);
  expect(fitProblem({ ...problem, backward }, {})).toEqual(fitModel(plain));
});

test.each([
  ['without inputs', plain],
  ['with inputs', driven],
])('passes on the other thread give the same fit, %s', async (_, course) => {
  const expected = fitModel(course);
  const problem = defineProblem(course, {});
  const backward = new SharedBackward(problem.timeline, 2);
  const pool = createPool(0);
  onTestFinished(() => pool.close());
  pool.run('filterBackward', backward.desk).catch(() => undefined);

  // Held back until the other thread has the pass, so that none falls to this one.
  const begin = backward.begin.bind(backward);
  backward.begin = (chain, evidence) => {
    begin(chain, evidence);
    while (Atomics.wait(backward.desk.turn, 0, 1, 1) !== 'not-equal');
  };
  const fallback = vi.spyOn(BackwardFilter.prototype, 'run');
  onTestFinished(() => fallback.mockRestore());
  expect(fitProblem({ ...problem, backward }, {})).toEqual(expected);
  expect(fallback.mock.contexts.filter(({ eta }) => eta === backward.eta)).toEqual([]);
});

test('a long course on a worker gives the fit of one thread, and can be cancelled', async () => {
  const pool = createPool(1);
  onTestFinished(() => pool.close());
  const course = simulated({ genes: 6, times: 6300, states: 4 });
  const model = { latent: 4, maxIterations: 2, geneCurves: false };
  const input = { course, model, seed: 1, unassessed: true };
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort('cancelled') };
  await expect(pool.run('fit', input, options)).rejects.toBe('cancelled');
  expect((await pool.run('fit', input)).result).toEqual(fitModel(course, model));
});
