import { symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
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
