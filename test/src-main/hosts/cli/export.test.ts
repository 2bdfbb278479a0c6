import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { reportParameters } from '../../../../engine/model/parameters.ts';
import type { ProjectStore } from '../../../../src-main/store/index.ts';
import { parseCsv, parseXml } from '../../../exported.ts';
import { scratchFolder } from '../../../scratch.ts';
import { awkwardDataset, openProject } from '../../export/support.ts';
import { useBundle } from './bundle.ts';

const { driftline } = useBundle();

/** Exports a run, and then runs the exported command as it is written. */
async function expectRepeated(store: ProjectStore, runId: number) {
  const folder = scratchFolder();
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const exported = await driftline(folder, [
    'export',
    store.path,
    '--run',
    `Run ${runId}`,
    '--out',
    '.',
  ]);
  expect(exported.code, exported.stderr).toBe(0);
  const [program, ...args] = read('repeat/command.txt').trim().split(' ');
  expect(program).toBe('driftline');
  const { code, stdout, stderr } = await driftline(join(folder, 'repeat'), [...args, '--json']);
  expect(code, stderr).toBe(0);
  const { logLikelihood, trace, parameters } = store.runs.result(runId);
  // JSON keeps every bit of a number, but for the sign of zero.
  const saved = JSON.parse(
    JSON.stringify({ logLikelihood, trace, parameters: reportParameters(parameters) }),
  );
  expect(JSON.parse(stdout)).toMatchObject(saved);
  for (const name of readdirSync(join(folder, 'repeat/results')))
    expect(read(`repeat/results/${name}`), name).toBe(read(`tables/${name}`));
  return { folder, read, stderr: exported.stderr };
}

test('the exported command repeats a run on an example, bit for bit', async () => {
  const { core, store, fit } = openProject();
  const { id, model } = await core.call('example.open', { id: 'toggle-switch' });
  const runId = await fit(id, model);
  await core.context.runner.analyses.result(store, runId, 'heldOut');
  const { folder, read } = await expectRepeated(store, runId);
  expect(read('repeat/command.txt')).toContain('--check');
  expect(readdirSync(folder)).toEqual([
    'figures',
    'repeat',
    'report.html',
    'tables',
    'tables.xlsx',
  ]);
  expect(parseXml(read('figures/circuit.svg')).documentElement!.tagName).toBe('svg');
}, 240_000);

test('it repeats a run after edits to the design, and again once the dataset has changed', async () => {
  const { core, store, add, fit } = openProject();
  const datasetId = add(awkwardDataset());
  const { name, design, preparation } = await core.call('dataset.view', { datasetId });
  const samples = design.samples.map((sample, s) => ({
    ...sample,
    time: sample.time! / 7,
    included: s !== 3,
  }));
  const edited = {
    name,
    design: { samples, timeUnit: 'h' as const, followed: true },
    preparation: {
      ...preparation,
      selection: { kind: 'top' as const, count: 15 },
      markers: ['=1+1'],
    },
  };
  await core.call('dataset.update', { datasetId, settings: edited });
  const runId = await fit(
    datasetId,
    { starts: 2, maxIterations: 20, inputs: { fromCondition: true } },
    42,
  );
  const fresh = await expectRepeated(store, runId);
  expect(parseCsv(fresh.read('repeat/results/H.csv'))[1][0]).toBe("'=1+1");

  await core.call('dataset.update', { datasetId, settings: { name, design, preparation } });
  expect((await expectRepeated(store, runId)).stderr).toContain('has been changed since Run 1');
}, 240_000);

test('what cannot be exported or repeated is bad input, with its cause', async () => {
  const { store, add } = openProject();
  const folder = scratchFolder();
  const refusal = async (...args: string[]) => {
    const { code, stderr } = await driftline(folder, args);
    expect(code).toBe(2);
    return stderr;
  };
  add(awkwardDataset());
  expect(await refusal('export', store.path, '--out', 'a')).toContain('no finished run');
  expect(await refusal('export', store.path, '--out', 'a', '--run', '9')).toContain('no run "9"');
  writeFileSync(join(folder, 'model.json'), '{"latent": 2}');
  expect(await refusal('fit', 'model.json')).toContain('not a data file that Driftline wrote');

  writeFileSync(join(folder, 'course.csv'), 'time,a,b\n0,1,2\n1,2,NA\n2,3,1\n');
  const { stdout } = await driftline(folder, ['import', 'course.csv', '--json']);
  writeFileSync(join(folder, 'data.json'), stdout);
  const again = await driftline(folder, ['import', 'data.json', '--json', '--as-is']);
  expect(JSON.parse(again.stdout)).toEqual({
    ...JSON.parse(stdout),
    format: 'Driftline data file',
  });
  expect(await refusal('fit', 'data.json', '--exclude', 'a')).toContain('--exclude cannot be used');
}, 240_000);
