import { statSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { History } from '../../../src-main/api/history.ts';
import { awkwardResult, datasetRecord } from '../store/records.ts';
import { openCore } from './open-core.ts';

function setUp() {
  const { core } = openCore();
  const store = core.context.projects.ensure('Undo');
  const datasetId = store.datasets.add(datasetRecord()).id;
  const preparedId = store.datasets.preparedId(datasetId);
  const settings = { model: { latent: 2 }, seed: 1 };
  const runId = store.runs.add({ datasetId, preparedId, latent: 2, settings }).id;
  store.runs.finish(runId, { result: awkwardResult(), seconds: 1 });
  const [undo, redo] = (['history.undo', 'history.redo'] as const).map(
    (name) => () => core.call(name, {}),
  );
  return { core, store, datasetId, runId, undo, redo };
}

test('renaming and deleting are undone and redone in order', async () => {
  const { core, store, datasetId, runId, undo, redo } = setUp();
  const states = [store.summary()];
  for (const change of [
    () => core.call('run.rename', { runId, name: ' Best ' }),
    () => core.call('dataset.rename', { datasetId, name: 'Switch' }),
    () => core.call('run.delete', { runId }),
    () => core.call('dataset.delete', { datasetId }),
  ]) {
    await change();
    states.push(store.summary());
  }
  expect(states[2]).toMatchObject({ datasets: [{ name: 'Switch' }], runs: [{ name: 'Best' }] });
  expect(states[4]).toMatchObject({ datasets: [], runs: [] });
  expect(await core.call('history.state', {})).toEqual({ undo: 'deleting Switch', redo: null });
  for (const index of [3, 2, 1, 0, 0]) {
    await undo();
    expect(store.summary()).toEqual(states[index]);
  }
  expect(store.runs.result(runId)).toEqual(awkwardResult());
  for (const index of [1, 2, 3, 4, 4]) {
    await redo();
    expect(store.summary()).toEqual(states[index]);
  }
});

test('undoing a change to the design brings back the same prepared values', async () => {
  const { core, store, datasetId, undo } = setUp();
  const before = store.datasets.prepared(datasetId);
  const { name, design, preparation } = await core.call('dataset.view', { datasetId });
  const samples = design.samples.map((sample, at) => ({ ...sample, included: at > 2 }));
  const settings = { name, design: { ...design, samples }, preparation };
  const changed = await core.call('dataset.update', { datasetId, settings });
  expect(changed.samples).toBe(before.course.times.length - 3);
  expect(store.runs.summary(1).stale).toBe(true);
  await undo();
  expect(store.datasets.prepared(datasetId)).toEqual(before);
  expect(store.runs.summary(1).stale).toBe(false);
});

test('closing ends the history, and gives back the space of what was deleted', async () => {
  const { core, store } = setUp();
  const { size } = statSync(store.path);
  const { id: datasetId } = store.datasets.add(datasetRecord({ genes: 400 }));
  expect(statSync(store.path).size).toBeGreaterThan(size);
  await core.call('dataset.delete', { datasetId });
  await core.call('project.close', {});
  expect(statSync(store.path).size).toBe(size);
  const reopened = await core.call('project.open', { path: store.path });
  expect(reopened).toMatchObject({ datasets: [{ id: 1 }], runs: [{ id: 1 }] });
  expect(await core.call('history.state', {})).toEqual({ undo: null, redo: null });
});

test('quick edits merge, a new edit ends redo, and a failed undo can be tried again', async () => {
  const now = vi.spyOn(Date, 'now');
  const history = new History(() => {});
  let [value, full] = [0, false];
  const set = (next: number, time: number) => {
    now.mockReturnValue(time);
    return history.perform(() => {
      const before = value;
      const revert = () => (full ? Promise.reject(new Error('full')) : (value = before));
      return { label: 'typing', mergeKey: 'x', apply: () => (value = next), revert };
    });
  };
  await set(1, 0);
  await set(2, 5000);
  await set(3, 5100);
  now.mockRestore();
  full = true;
  await expect(history.replay('undo')).rejects.toThrow('full');
  full = false;
  await history.replay('undo');
  expect(value).toBe(1);
  await history.replay('redo');
  expect(value).toBe(3);
  await history.replay('undo');
  await set(4, 9000);
  expect(history.state.redo).toBeNull();
});
