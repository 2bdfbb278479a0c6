/**
 * `npm run fixture:project` writes test/fixtures/projects/format-N.driftline for the present format.
 * The file of a format that has been released is never made again.
 */
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { DEFAULT_EXPERIMENT } from '../../../engine/simulate/settings.ts';
import { createCore } from '../../../src-main/api/core.ts';
import type { ModelSpec } from '../../../src-main/api/index.ts';
import { MIGRATIONS } from '../../../src-main/store/schema.ts';
import { fingerprint, fixturePath } from './fixture.ts';
import { datasetRecord } from './records.ts';

const projectsFolder = mkdtempSync(join(tmpdir(), 'driftline-'));
const core = createCore({ kind: 'browser', projectsFolder });
const { projects, runner } = core.context;
const store = projects.ensure('Fixture');

async function fit(datasetId: number, model: ModelSpec) {
  const { run, finished } = await runner.start(store, datasetId, { model, seed: 1 });
  await finished;
  return run.id;
}

const record = datasetRecord({ genes: 6, series: 3, markers: true });
const { id } = store.datasets.add(record);
const first = await fit(id, { latent: 2, starts: 2 });
const toggle = await fit(id, { toggle: { markers: ['repressor1', 'repressor2'] } });
await fit(id, { latent: 1, method: 'discrete', maxIterations: 5 });
for (const kind of ['geneTable', 'heldOut', 'comparison'] as const) {
  await runner.analyses.result(store, first, kind);
}
await runner.analyses.result(store, toggle, 'bootstrap');
await core.call('plan.trySchedule', {
  runId: toggle,
  times: [0, 10, 30, 60, 120, 240],
  replicates: 1,
  series: 3,
  trials: 10,
});
await runner.analyses.result(store, toggle, 'schedule');
store.runs.setNotes(first, 'Simulated, μ and all.');
store.setView('place', JSON.stringify({ step: 'results', datasetId: id, runId: first }));
await core.call('simulation.add', { ...DEFAULT_EXPERIMENT, genes: 4, series: 1 });

const path = fixturePath(MIGRATIONS.length);
writeFileSync(`${path}.json`, `${JSON.stringify(fingerprint(store), null, 2)}\n`);
await core.close();
new Sqlite(store.path).exec(`UPDATE runs SET owner_host = '', owner_pid = 0; VACUUM`).close();
copyFileSync(store.path, path);
rmSync(projectsFolder, { recursive: true });
