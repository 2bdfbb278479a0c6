import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MAX_CELLS } from '../../../src-main/import/limits.ts';
import { encodeRecord } from '../../../src-main/store/encoded.ts';
import { explainStoreError } from '../../../src-main/store/errors.ts';
import { ProjectStore } from '../../../src-main/store/index.ts';
import { VERSION } from '../../../src-main/version.ts';
import { scratchFolder } from '../../scratch.ts';
import { awkwardResult, datasetRecord } from './records.ts';

const settings = { model: { latent: 2, R: { structure: 'scalar' as const } }, seed: 7 };

function setUp() {
  const path = join(scratchFolder(), 'Heat shock.driftline');
  const open = () => {
    const store = ProjectStore.openOrCreate(path);
    onTestFinished(() => store.close());
    return store;
  };
  const store = open();
  const record = datasetRecord();
  const { id: datasetId } = store.datasets.add(record);
  const addRun = () =>
    store.runs.add({
      datasetId,
      preparedId: store.datasets.preparedId(datasetId),
      latent: 2,
      settings,
    }).id;
  const sql = new Sqlite(path);
  onTestFinished(() => void sql.close());
  const snapshots = () => sql.prepare('SELECT count(*) FROM prepared').pluck().get();
  return { path, open, store, record, datasetId, addRun, sql, snapshots };
}

test('a reopened project holds the same bits, in one file', () => {
  const { path, open, store, record, datasetId, addRun, sql } = setUp();
  const runId = addRun();
  store.runs.finish(runId, { result: awkwardResult(), seconds: 0.5 });
  store.setView('model', '{"latent":1}');
  store.setView('model', '{"latent":3}');
  const summary = store.summary();
  store.close();

  const again = open();
  expect(again.summary()).toEqual(summary);
  expect(summary).toMatchObject({
    name: 'Heat shock',
    datasets: [record.summary],
    runs: [{ name: 'Run 1', status: 'done', converged: true, logLikelihood: -(0.1 + 0.2) }],
  });
  expect(again.datasets.dataset(datasetId)).toEqual(record.dataset);
  expect(again.datasets.preparation(datasetId)).toEqual(record.preparation);
  expect(again.runs.prepared(runId)).toEqual({ ...record.prepared, timeUnit: 'min' });
  expect(again.runs.settings(runId)).toEqual(settings);
  expect(again.runs.result(runId)).toEqual(awkwardResult());
  expect([again.getView('model'), again.getView('other')]).toEqual(['{"latent":3}', null]);
  expect(sql.prepare('SELECT app_version FROM runs').pluck().get()).toBe(VERSION);
  expect(readdirSync(dirname(path))).toEqual(['Heat shock.driftline']);
});

test('runs share a snapshot and keep it when the dataset changes; unused ones are dropped', () => {
  const { store, record, datasetId, addRun, snapshots } = setUp();
  const [first] = [addRun(), addRun()];
  expect(snapshots()).toBe(1);
  store.datasets.update(datasetId, datasetRecord({ seed: 2 }));
  const changed = datasetRecord({ seed: 3, genes: 4 });
  store.datasets.update(datasetId, changed);
  expect(snapshots()).toBe(2);
  expect(store.runs.prepared(first).course).toEqual(record.prepared.course);
  expect(store.datasets.prepared(datasetId).course).toEqual(changed.prepared.course);
  expect(store.summary()).toMatchObject({ datasets: [{ genes: 4 }], runs: [{}, {}] });
});

test('a change that fails half way leaves nothing, and is not announced', () => {
  const { store, record, snapshots } = setUp();
  store.onChange = vi.fn();
  const dataset = { ...record.dataset, notes: new Set() as never };
  expect(() => store.datasets.add({ ...record, dataset })).toThrow(/cannot be encoded/);
  expect([store.datasets.list().length, snapshots()]).toEqual([1, 1]);
  expect(store.onChange).not.toHaveBeenCalled();
});

test('opening reads no values or results, and a damaged one is named when asked for', () => {
  const { open, store, addRun, sql } = setUp();
  store.runs.finish(addRun(), { result: awkwardResult(), seconds: 1 });
  for (const table of ['prepared', 'dataset_values', 'run_parts']) {
    sql.exec(`UPDATE ${table} SET data = x'ff'`);
  }
  const again = open();
  expect(again.summary()).toEqual(store.summary());
  expect(() => again.runs.result(1)).toThrow('The result of run 1 is damaged');
});

test('what is not there is named', () => {
  const { store, record, addRun } = setUp();
  expect(() => store.datasets.prepared(9)).toThrow('Dataset 9 is not in this project.');
  expect(() => store.datasets.update(9, record)).toThrow('Dataset 9 is not in this project.');
  expect(() => store.runs.settings(9)).toThrow('Run 9 is not in this project.');
  expect(() => store.runs.result(addRun())).toThrow('The result of run 1 is not in this project.');
});

test('runs of a dead process fail on opening; those of a live one are left to it', () => {
  const { open, addRun, sql } = setUp();
  const own = sql.prepare(`UPDATE runs SET status = 'running', owner_pid = ? WHERE id = ?`);
  own.run(spawnSync(process.execPath, ['-v']).pid, addRun());
  own.run(process.ppid, addRun());
  expect(open().runs.list()).toMatchObject([
    { status: 'failed', error: expect.stringMatching(/stopped before/) },
    { status: 'running', error: null },
  ]);
});

test('values too large for the file are refused in words, and nothing is added', () => {
  const { store } = setUp();
  const record = datasetRecord();
  const encoded = { ...encodeRecord(record), values: new Uint8Array(2 ** 29) };
  const add = () => {
    try {
      store.datasets.add(record, encoded);
    } catch (error) {
      throw explainStoreError(error);
    }
  };
  expect(add).toThrow(/cannot hold a table this large/);
  expect(store.datasets.list()).toHaveLength(1);
  expect(8 * MAX_CELLS).toBeLessThan(encoded.values.length - 2 ** 20);
});
