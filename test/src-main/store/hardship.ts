/** A session under a hardship that binds a whole process. Prints what each step gave, as JSON. */
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { createCore } from '../../../src-main/api/core.ts';
import { openDatabase } from '../../../src-main/store/database.ts';
import { MIGRATIONS } from '../../../src-main/store/schema.ts';
import { datasetRecord } from './records.ts';

const NOBODY = 65534;
const [hardship, path, projectsFolder = dirname(path)] = process.argv.slice(2);
const core = createCore({ kind: 'browser', projectsFolder, namedProject: path });
const { projects, pool, runner } = core.context;
const report: Record<string, unknown> = {};
async function step(name: string, action: () => unknown) {
  try {
    report[name] = (await action()) ?? 'done';
  } catch (error) {
    report[name] = (error as Error).message;
  }
}
const call = async (name: string, argument = {}) =>
  Object.values(await core.answer(name, argument))[0];

if (hardship === 'read-only') {
  // Permissions do not bind root. The code is loaded first, since nobody may be unable to read it.
  new Sqlite(':memory:').close();
  await pool.run('encodedRecord', { name: 'a', ...datasetRecord() });
  if (process.getuid?.() === 0) {
    process.setgid!(NOBODY);
    process.setuid!(NOBODY);
  }
  await step('open', () => call('project.open', { path }));
  await step('rename', () => call('run.rename', { runId: 1, name: 'Other' }));
  await call('project.setView', { key: 'tab', json: '2' });
  await step('view', () => call('project.getView', { key: 'tab' }));
  await step(
    'table',
    async () => (await runner.analyses.result(projects.store, 1, 'geneTable')).range.length,
  );
  await step('migrated', () => {
    const migrations = [...MIGRATIONS, 'CREATE TABLE later AS SELECT count(*) FROM runs'];
    const db = openDatabase(path, { create: false, readOnly: true, migrations });
    return db.prepare('SELECT * FROM later').pluck().get();
  });
  await step('saveAs', () => call('project.saveAs', { name: 'Mine' }));
  await step('renameCopy', () => call('run.rename', { runId: 1, name: 'Other' }));
} else {
  // The file may not grow past a limit that the parent has set.
  process.on('SIGXFSZ', () => {});
  await call('project.open', { path });
  const { datasets } = projects.store;
  const before = datasets.list().length;
  await step('add', async () => {
    const draftId = core.context.drafts.open([]);
    const { dataset, preparation } = datasetRecord({ genes: 20_000 });
    core.context.drafts.get(draftId).dataset = dataset;
    const { samples, timeUnit, followed } = dataset;
    const settings = { name: 'Large', design: { samples, timeUnit, followed }, preparation };
    return call('import.finish', { draftId, settings });
  });
  await step('added', () => datasets.list().length - before);
  await step('stillReadable', () => projects.store.runs.result(1).converged);
}
await core.close();
console.log(JSON.stringify(report));
