import { expect, onTestFinished, test, vi } from 'vitest';
import { createPool } from '../../../src-main/jobs/index.ts';
import { compareOnPool } from '../../../src-main/jobs/refits.ts';
import { waves } from '../../engine/analysis/check/waves.ts';
import { datasetRecord } from '../store/records.ts';
import { openCore } from './open-core.ts';

vi.setConfig({ testTimeout: 120_000 });

async function startRun(model) {
  const { core } = openCore();
  const store = core.context.projects.ensure('Toggle');
  const { id: datasetId } = store.datasets.add(datasetRecord());
  const { id: runId } = await core.call('run.start', { datasetId, model });
  const until = (status: string) =>
    vi.waitFor(() => expect(store.runs.summary(runId).status).toBe(status), 100_000);
  return { core, store, runId, until };
}

test('a comparison is the same on any number of threads', async () => {
  const input = { course: waves({ states: 1, genes: 25 }), model: {}, seed: 1 };
  const [one, three] = [createPool(1), createPool(3)];
  onTestFinished(() => Promise.all([one.close(), three.close()]).then());
  expect(await compareOnPool(three, input)).toEqual(await compareOnPool(one, input));
});

test('an automatic run is fitted with the number that its comparison chose', async () => {
  const { core, store, runId, until } = await startRun({ latent: 'auto' });
  await until('done');
  const { chosen } = store.runs.part(runId, 'comparison');
  expect(store.runs.summary(runId).latent).toBe(chosen);
  expect((await core.call('run.settings', { runId })).model).toEqual({ latent: chosen });
});

test('cancelling the choice cancels the run', async () => {
  const { core, runId, until } = await startRun({ latent: 'auto' });
  await core.call('analysis.cancel', { runId, kind: 'comparison' });
  await until('cancelled');
});

test('an analysis can be cancelled, started again, and is there after reopening', async () => {
  const { core, store, runId, until } = await startRun({ latent: 1 });
  await until('done');
  const id = { runId, kind: 'heldOut' } as const;
  const state = () => core.call('analysis.state', id);
  await core.call('analysis.start', id);
  expect((await state()).progress).toMatchObject({ done: 0, total: 4 });
  await core.call('analysis.cancel', id);
  await expect.poll(state).toEqual({ value: null, progress: null, error: null });

  await core.call('analysis.start', id);
  await expect.poll(async () => (await state()).value, { timeout: 100_000 }).not.toBeNull();
  const done = await state();
  await core.call('project.close', {});
  await core.call('project.open', { path: store.path });
  expect(await state()).toEqual(done);
});
