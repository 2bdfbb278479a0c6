import { expect, test } from 'vitest';
import type { Core } from '../../../src-main/api/core.ts';
import { countTable, toFiles } from '../import/support.ts';
import { openCore } from './open-core.ts';

async function draft(core: Core, text: string) {
  const { draftId } = await core.call('import.open', { files: toFiles({ 'my counts.csv': text }) });
  const { outcome } = await core.call('import.read', { draftId, options: {} });
  if ('error' in outcome) throw new Error(outcome.error);
  const { name, design, preparation } = outcome.view;
  return { draftId, settings: { name, design, preparation } };
}

test('the example opens in a new project, labelled as simulated', async () => {
  const { core } = openCore();
  const [{ id }] = await core.call('example.list', {});
  const summary = await core.call('example.open', { id });
  expect(summary).toMatchObject({ simulated: true, timeUnit: 'min', series: 6 });
  expect(await core.call('dataset.fittedGenes', { datasetId: summary.id })).toHaveLength(
    summary.fittedGenes,
  );
});

test('a draft without times is refused, stays open, and imports once they are entered', async () => {
  const { core } = openCore();
  const { draftId, settings } = await draft(core, countTable(['x', 'y', 'z']));
  const preview = await core.call('dataset.preview', { source: { draftId }, settings });
  expect(preview).toMatchObject({
    problem: expect.stringContaining('no times'),
    quality: { pca: { genes: 270 } },
  });
  await expect(core.call('import.finish', { draftId, settings })).rejects.toThrow(/no times/);
  expect(await core.call('project.current', {})).toBeNull();

  settings.design.samples.forEach((sample, at) => (sample.time = 5 * at));
  const summary = await core.call('import.finish', { draftId, settings });
  expect(summary).toMatchObject({ name: 'my counts', genes: 300, fittedGenes: 270, times: 3 });
  expect((await core.call('dataset.view', { datasetId: summary.id })).notes).toEqual([]);
});

test('raw values stay in the project, so that preparation can be changed later', async () => {
  const { core } = openCore();
  const { draftId, settings } = await draft(core, countTable(['0h', '1h', '2h']));
  const { id: datasetId } = await core.call('import.finish', { draftId, settings });
  const { path } = (await core.call('project.current', {}))!;
  await core.call('project.close', {});
  await core.call('project.open', { path });

  settings.design.samples[1].included = false;
  Object.assign(settings.preparation, { normalization: 'none', log: false, filter: false });
  expect(await core.call('dataset.update', { datasetId, settings })).toMatchObject({
    fittedGenes: 300,
    samples: 2,
  });
  const [first, , third] = (await core.call('dataset.view', { datasetId })).corner.values[0];
  expect([
    ...core.context.projects.store.datasets.prepared(datasetId).course.values.subarray(0, 2),
  ]).toEqual([first, third]);

  settings.design.samples.pop();
  await expect(core.call('dataset.update', { datasetId, settings })).rejects.toThrow(
    /2 samples, but the data have 3/,
  );
});

test('a failed reading gives the choice that would mend it', async () => {
  const { core } = openCore();
  const { draftId } = await core.call('import.open', {
    files: toFiles('gene\t0h\t1h\na\t1,234\t5,678\nb\t2,345\t6,789'),
  });
  const attempt = await core.call('import.read', { draftId, options: {} });
  expect(attempt.outcome).toHaveProperty('error');
  expect(attempt.choices.at(-1)).toMatchObject({ option: 'decimal', value: null });
});

test('reading reports progress, and a newer reading stops the older', async () => {
  const { core } = openCore();
  const labels: string[] = [];
  core.on('import.progress', ({ label }) => labels.push(label));
  const { draftId } = await core.call('import.open', { files: toFiles(countTable(['0h', '1h'])) });
  const [older, newer] = await Promise.allSettled(
    [{}, {}].map((options) => core.call('import.read', { draftId, options })),
  );
  expect([older.status, newer.status]).toEqual(['rejected', 'fulfilled']);
  expect(labels.join()).toMatch(/data.txt/);
});

test('the toggle example offers an opposed pair from among its genes', async () => {
  const { core } = openCore();
  const [{ id }] = await core.call('example.list', {});
  const { id: datasetId } = await core.call('example.open', { id });
  const { pairs, genes, series } = await core.call('model.choices', { datasetId });
  expect(pairs[0].correlation).toBeLessThan(-0.5);
  expect(genes).toEqual(expect.arrayContaining(pairs[0].names));
  expect(series).toHaveLength(6);
});
