import { expect, test, vi } from 'vitest';
import { fit } from '../../../src-main/jobs/tasks/fit.ts';
import { toFittedRun } from '../../../src-main/results/fitted-run.ts';
import { stateTrajectories } from '../../../src-main/results/states.ts';
import { datasetRecord } from '../store/records.ts';
import { openCore } from './open-core.ts';

const model = { latent: 1, geneCurves: false };

/** A project whose first run is of a course with this seed, and the states that it should show. */
async function newProject(core, seed: number) {
  await core.call('project.new', {});
  const { store } = core.context.projects;
  const { id: datasetId } = store.datasets.add(datasetRecord({ seed }));
  const { run, finished } = await core.context.runner.start(store, datasetId, { model, seed: 1 });
  const { result } = await finished;
  const states = stateTrajectories(toFittedRun(store.runs.prepared(run.id), result));
  return { store, runId: run.id, states };
}

test('a run is sent once, and is never taken for that of another project', async () => {
  const { core } = openCore();
  for (const seed of [1, 2]) {
    const { store, runId, states } = await newProject(core, seed);
    expect(runId).toBe(1);
    const read = vi.spyOn(store.runs, 'result');
    const show = () => core.call('result.states', { runId });
    expect(await Promise.all([show(), show(), show()])).toEqual([states, states, states]);
    expect(read).toHaveBeenCalledOnce();
  }
});

test('a refusal does not hold up the next result', async () => {
  const { core } = openCore();
  const { runId, states } = await newProject(core, 1);
  await expect(core.call('result.states', { runId: 99 })).rejects.toThrow('Run 99 is not in');
  expect(await core.call('result.states', { runId })).toEqual(states);
});

test('a large run is shown before its intervals, which are then the same and are saved', async () => {
  const { core } = openCore();
  const store = core.context.projects.ensure('Large');
  const record = datasetRecord({ series: 60 });
  const settings = { model: { latent: 2, geneCurves: false }, seed: 1 };
  const { id: datasetId } = store.datasets.add(record);
  const { run, finished } = await core.context.runner.start(store, datasetId, settings);
  await finished;
  expect((await core.call('result.overview', { runId: run.id })).states).toBe(2);
  expect(store.runs.result(run.id).uncertainty).toBeUndefined();

  const { result } = fit({ course: record.prepared.course, ...settings }, () => {});
  const { parameters } = await core.call('result.intervals', { runId: run.id });
  expect(parameters).toEqual(result.uncertainty.parameters);
  expect(store.runs.result(run.id)).toEqual(result);
});
