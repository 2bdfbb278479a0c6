import { expect, onTestFinished, test, vi } from 'vitest';
import { assessFit } from '../../../engine/analysis/assess.ts';
import { withCurves } from '../../../engine/analysis/curves/attach.ts';
import { fitModel } from '../../../engine/index.ts';
import type { FitProgress } from '../../../src-main/api/index.ts';
import { datasetRecord } from '../store/records.ts';
import { openCore } from './open-core.ts';

function setUp() {
  const { core } = openCore();
  const store = core.context.projects.ensure('Toggle');
  const record = datasetRecord();
  const { id: datasetId } = store.datasets.add(record);
  const start = (model = {}, seed?: number) => core.call('run.start', { datasetId, model, seed });
  const until = (runId: number, status: string) =>
    vi.waitFor(() => expect(store.runs.summary(runId).status).toBe(status), 60_000);
  return { core, store, record, start, until };
}

test('a run reports its progress, and saves what the engine gives', async () => {
  const { core, store, record, start, until } = setUp();
  const statuses: string[] = [];
  const steps: FitProgress[] = [];
  core.on('project.changed', (project) => project && statuses.push(project.runs[0].status));
  core.on('run.progress', (event) => steps.push(...event.steps));
  const { id: runId } = await start({ latent: 1 }, 5);
  await until(runId, 'done');
  expect(statuses).toEqual(['queued', 'running', 'done']);

  await core.call('project.close', {});
  await core.call('project.open', { path: store.path });
  const { course } = record.prepared;
  const direct = fitModel(course, { latent: 1 }, { seed: 5 });
  expect(core.context.projects.store.runs.result(runId)).toEqual(
    withCurves(course, {}, assessFit(course, { latent: 1 }, direct)),
  );
  expect(steps.map(({ objective }) => objective)).toEqual(direct.trace);
  expect(await core.call('run.steps', { runId })).toEqual(steps);
  expect(await core.call('run.settings', { runId })).toEqual({ model: { latent: 1 }, seed: 5 });
});

test.each([
  [
    {
      P0: {
        value: [
          [1, 2],
          [2, 1],
        ],
        fixed: true,
      },
    },
    /P0.*positive semi-definite/,
  ],
  [{ H: { value: [[1, 0]], fixed: true } }, /\(H\)/],
])('a model that does not suit the data is refused, and leaves no run', async (model, message) => {
  const { store, start } = setUp();
  await expect(start(model)).rejects.toThrow(message);
  expect(store.runs.list()).toEqual([]);
});

test('a cancelled run stays cancelled, and the next one finishes', async () => {
  const { core, store, start, until } = setUp();
  const { id: runId } = await start();
  await core.call('run.cancel', { runId });
  expect(store.runs.summary(runId).status).toBe('cancelled');
  const next = await start();
  await until(next.id, 'done');
  await core.call('run.cancel', { runId: next.id });
  expect(store.runs.list().map(({ status }) => status)).toEqual(['cancelled', 'done']);
});

test('closing a project cancels its runs', async () => {
  const { core, store, start } = setUp();
  await start();
  await core.call('project.close', {});
  const { runs } = await core.call('project.open', { path: store.path });
  expect(runs).toMatchObject([{ status: 'cancelled' }]);
});

test('a failure in the worker is saved with its run', async () => {
  const { core, store, start, until } = setUp();
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  vi.spyOn(core.context.pool, 'run')
    .mockResolvedValueOnce(undefined)
    .mockRejectedValueOnce(new Error('Out of memory.'));
  const { id } = await start();
  await until(id, 'failed');
  expect(store.runs.summary(id).error).toBe('Out of memory.');
});
