import { readdirSync, readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { ProjectStore } from '../../../src-main/store/index.ts';
import { scratchFolder } from '../../scratch.ts';
import { datasetRecord } from '../store/records.ts';
import { openCore } from './open-core.ts';

function projectElsewhere() {
  const store = ProjectStore.openOrCreate(join(scratchFolder(), 'Elsewhere.driftline'));
  store.close();
  return store.path;
}

test('a project is made on demand, under a safe name that is not taken', async () => {
  const { core, projectsFolder } = openCore();
  const { projects } = core.context;
  expect(await core.call('project.recent', {})).toEqual([]);
  const made = ['Fly', 'Fly', '../a/b: c?', 'NUL', '...', 'é'.repeat(300)].map((name) => {
    const { path } = projects.ensure(name);
    expect(projects.ensure('another').path).toBe(path);
    expect(dirname(path)).toBe(projectsFolder);
    projects.close();
    return basename(path, '.driftline');
  });
  expect(made).toEqual(['Fly', 'Fly 2', 'a b  c', 'Project NUL', 'Untitled', 'é'.repeat(60)]);
});

test('changes, closing and opening are announced, and the recent list is newest first', async () => {
  const { core } = openCore();
  const seen: unknown[] = [];
  core.on('project.changed', (project) => seen.push(project && project.datasets.length));
  const store = core.context.projects.ensure('Old');
  store.datasets.add(datasetRecord());
  await core.call('project.setView', { key: 'step', json: '"model"' });
  await core.call('project.close', {});
  utimesSync(store.path, 1000, 1000);
  core.context.projects.ensure('New');
  const recent = await core.call('project.recent', {});
  expect(recent.map(({ name }) => name)).toEqual(['New', 'Old']);
  await core.call('project.open', { path: recent[1].path });
  expect(await core.call('project.getView', { key: 'step' })).toBe('"model"');
  expect(seen).toEqual([1, null, 1]);
});

test('a host without dialogs opens only its folder and the project that it was given', async () => {
  const [named, outside] = [projectElsewhere(), projectElsewhere()];
  const { core, projectsFolder } = openCore({ namedProject: named });
  core.context.projects.ensure('Inside');
  const link = join(projectsFolder, 'link.driftline');
  symlinkSync(outside, link);
  for (const path of [outside, link, '../x.driftline', 'notes.txt']) {
    await expect(core.call('project.open', { path })).rejects.toThrow(/Only projects in/);
  }
  const recent = await core.call('project.recent', {});
  expect(recent.map(({ name }) => name).sort()).toEqual(['Elsewhere', 'Inside']);
  expect((await core.call('project.open', { path: named })).path).toBe(named);
});

test('a file that cannot be opened leaves the current project open', async () => {
  const { core, projectsFolder } = openCore();
  core.context.projects.ensure('Good');
  writeFileSync(join(projectsFolder, 'bad.driftline'), '');
  await expect(core.call('project.open', { path: 'bad.driftline' })).rejects.toThrow(
    'bad.driftline is not a Driftline project.',
  );
  expect((await core.call('project.current', {}))?.name).toBe('Good');
});

const projectsIn = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name[0] !== '.')
    .sort();

test('an untitled project is removed if it stays empty, and moves when it is named', async () => {
  const { core, projectsFolder } = openCore();
  await core.call('project.new', {});
  await core.call('project.close', {});
  expect(projectsIn(projectsFolder)).toEqual([]);

  await core.call('project.new', {});
  core.context.projects.store.datasets.add(datasetRecord());
  await core.call('project.new', {});
  core.context.projects.store.datasets.add(datasetRecord({ seed: 2 }));
  expect(await core.call('project.saveAs', { name: '../Named' })).toMatchObject({ datasets: [{}] });
  expect(projectsIn(projectsFolder)).toEqual(['Named.driftline', 'Untitled.driftline']);
});

test('Save As and Duplicate copy every bit, leave out what was deleted, and replace nothing', async () => {
  const { core, projectsFolder } = openCore();
  const { projects } = core.context;
  const record = datasetRecord();
  projects.ensure('First').datasets.add(record);
  projects.store.datasets.add(record);
  await core.call('dataset.delete', { datasetId: 2 });
  const { path } = await core.call('project.duplicate', {});
  expect(projects.store.summary().name).toBe('First');
  await core.call('history.undo', {});
  await expect(core.call('project.saveAs', { name: 'First copy' })).rejects.toThrow(
    /already a project/,
  );
  expect((await core.call('project.saveAs', { name: 'Second' }))?.datasets).toHaveLength(2);
  expect((await core.call('project.open', { path })).datasets).toHaveLength(1);
  expect(projects.store.datasets.dataset(1)).toEqual(record.dataset);
  expect(projectsIn(projectsFolder)).toEqual([
    'First copy.driftline',
    'First.driftline',
    'Second.driftline',
  ]);
});

test('a project that arrives as bytes lands in the projects folder, unless it is refused', async () => {
  const { core, projectsFolder } = openCore();
  const bytes = new Uint8Array(readFileSync(projectElsewhere()));
  const { path } = await core.call('project.receive', { name: '../../Sent.driftline', bytes });
  expect(path).toBe(join(projectsFolder, 'Sent.driftline'));
  const cut = { name: 'Cut.driftline', bytes: bytes.slice(0, 9000) };
  await expect(core.call('project.receive', cut)).rejects.toThrow(/^Cut.driftline is damaged/);
  expect(projectsIn(projectsFolder)).toEqual(['Sent.driftline']);
});

test('the next launch remembers projects from anywhere, and which was left open', async () => {
  const desktop = {
    chooseProject: vi.fn(),
    chooseProjectPath: vi.fn(),
    reveal: vi.fn(),
    setMenus: vi.fn(),
  };
  const host = { desktop, stateFolder: scratchFolder() };
  const [closed, leftOpen] = [projectElsewhere(), projectElsewhere()];
  const { core } = openCore(host);
  for (const path of [closed, leftOpen]) await core.call('project.open', { path });
  const next = openCore(host).core;
  expect(await next.call('project.recent', {})).toMatchObject([
    { path: leftOpen, interrupted: true },
    { path: closed, interrupted: false },
  ]);
  await core.close();
  expect((await next.call('project.recent', {}))[0].interrupted).toBe(false);
  writeFileSync(join(host.stateFolder, 'preferences.json'), '{"recent": 7');
  expect(await next.call('project.recent', {})).toEqual([]);
});

test.skipIf(process.platform === 'win32')(
  'a project deleted while open can be saved under its own name',
  async () => {
    const { core } = openCore();
    const { path } = await core.call('project.new', {});
    core.context.projects.store.datasets.add(datasetRecord());
    rmSync(path);
    await core.call('project.saveAs', { name: 'Untitled' });
    await core.call('project.close', {});
    expect((await core.call('project.open', { path })).datasets).toHaveLength(1);
  },
);
