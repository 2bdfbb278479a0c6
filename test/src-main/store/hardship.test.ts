import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fit } from '../../../src-main/jobs/tasks/fit.ts';
import { explainStoreError } from '../../../src-main/store/errors.ts';
import { ProjectStore } from '../../../src-main/store/index.ts';
import { scratchFolder } from '../../scratch.ts';
import { openCore } from '../api/open-core.ts';
import { datasetRecord } from './records.ts';

const SESSION = join(import.meta.dirname, 'hardship.ts');
const posix = test.skipIf(process.platform === 'win32');
const settings = { model: { latent: 2 }, seed: 1 };

/** One finished run, and one that never was. */
function makeProject(folder = scratchFolder()) {
  const store = ProjectStore.openOrCreate(join(folder, 'Lab.driftline'));
  const record = datasetRecord();
  const datasetId = store.datasets.add(record).id;
  const run = { datasetId, preparedId: store.datasets.preparedId(datasetId), latent: 2, settings };
  const fitted = fit({ course: record.prepared.course, ...settings }, () => {});
  store.runs.finish(store.runs.add(run).id, fitted);
  store.runs.add(run);
  store.close();
  const sql = new Sqlite(store.path);
  sql.exec(`UPDATE runs SET owner_host = 'another computer'`).close();
  return store.path;
}

posix.each([
  ['folder', 0o555, 0o666],
  ['file', 0o777, 0o444],
])('a read-only %s is opened read-only, and can be saved elsewhere', (_, folderMode, fileMode) => {
  const scratch = scratchFolder();
  const [shared, mine] = ['shared', 'mine'].map((name) => join(scratch, name));
  for (const folder of [shared, mine]) mkdirSync(folder);
  const path = makeProject(shared);
  const before = readFileSync(path);
  chmodSync(scratch, 0o755);
  chmodSync(mine, 0o777);
  chmodSync(path, fileMode);
  chmodSync(shared, folderMode);
  onTestFinished(() => chmodSync(shared, 0o755));

  const report = execFileSync(process.execPath, [SESSION, 'read-only', path, mine]);
  expect(JSON.parse(String(report))).toMatchObject({
    open: { readOnly: true, runs: [{ status: 'done' }, { status: 'failed' }] },
    rename: expect.stringMatching(/^Lab.driftline is read-only/),
    view: '2',
    table: 10,
    migrated: 2,
    saveAs: { name: 'Mine', readOnly: false },
    renameCopy: 'done',
  });
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(shared)).toEqual(['Lab.driftline']);
});

posix('a file that cannot grow refuses the import, and is left as it was', () => {
  const path = makeProject();
  ProjectStore.open(path).close();
  const before = readFileSync(path);
  const limited = [
    '-c',
    'ulimit -f 1024 && exec "$@"',
    'sh',
    process.execPath,
    SESSION,
    'full',
    path,
  ];
  expect(JSON.parse(String(execFileSync('sh', limited)))).toEqual({
    add: expect.stringMatching(/disk (is|may be) full/),
    added: 0,
    stillReadable: true,
  });
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('on a full disk a run fails with the reason, and work goes on once there is room', async () => {
  const prepare = vi.spyOn(Sqlite.prototype, 'prepare');
  const { core } = openCore();
  const store = core.context.projects.ensure('Full');
  const { id } = store.datasets.add(datasetRecord({ genes: 600 }));
  const db = prepare.mock.contexts.at(-1) as Sqlite.Database;
  prepare.mockRestore();

  const { run, finished } = await core.context.runner.start(store, id, settings);
  // SQLite then answers as it does when the disk has no room.
  db.pragma('max_page_count = 1');
  await expect(finished).rejects.toThrow('because the disk is full');
  expect(store.runs.summary(run.id)).toMatchObject({
    status: 'failed',
    error: expect.stringMatching(/disk is full/),
  });
  db.pragma('max_page_count = 1000000');
  expect(await (await core.context.runner.start(store, id, settings)).finished).not.toBeNull();
});

test("another process's write is named and waited out; its death blocks nobody", async () => {
  const { core } = openCore({ namedProject: makeProject() });
  const { path } = await core.call('project.open', { path: core.context.host.namedProject! });
  const hold = `globalThis.db = require('better-sqlite3')(process.argv[1]);
    db.exec("BEGIN EXCLUSIVE; UPDATE runs SET name = 'Half'"); console.log(); process.stdin.resume();`;
  const before = readFileSync(path);
  const writer = spawn(process.execPath, ['-e', hold, path]);
  onTestFinished(() => void writer.kill());
  await once(writer.stdout, 'data');

  const rename = () => core.call('run.rename', { runId: 2, name: 'Mine' });
  await expect(rename()).rejects.toThrow(/is being written by another Driftline/);
  expect(() => ProjectStore.open(path)).toThrow(/^Lab.driftline is being written by another/);
  const copy = join(dirname(path), 'Copy.driftline');
  await expect(core.context.projects.store.copyTo(copy)).rejects.toThrow(/^Lab.driftline is being/);
  writer.kill('SIGKILL');
  await once(writer, 'close');
  expect(readFileSync(path).equals(before)).toBe(true);
  await rename();
  expect(core.context.projects.store.runs.list().map(({ name }) => name)).toEqual([
    'Run 1',
    'Mine',
  ]);
});

test('what another instance has saved is announced', () => {
  const path = makeProject();
  const [one, other] = [ProjectStore.open(path), ProjectStore.open(path)];
  onTestFinished(() => [one, other].forEach((store) => store.close()));
  one.onChange = vi.fn();
  one.refresh();
  expect(one.onChange).not.toHaveBeenCalled();
  other.runs.rename(1, 'Theirs');
  one.refresh();
  expect(one.onChange).toHaveBeenCalledOnce();
});

posix('a project that is moved while open says so, and can still be saved', async () => {
  const store = ProjectStore.open(makeProject());
  onTestFinished(() => store.close());
  const beside = (name: string) => join(dirname(store.path), name);
  renameSync(store.path, beside('Moved.driftline'));
  const renaming = (async () => store.runs.rename(1, 'Other'))();
  expect((await renaming.catch(explainStoreError))?.message).toMatch(
    /was moved, renamed or deleted/,
  );
  await store.copyTo(beside('Saved.driftline'));
  const copy = ProjectStore.open(beside('Saved.driftline'));
  expect(copy.runs.result(1)).toEqual(store.runs.result(1));
  copy.close();
});
