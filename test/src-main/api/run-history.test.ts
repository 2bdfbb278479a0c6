import { expect, test } from 'vitest';
import type { ModelSpec } from '../../../engine/model/spec.ts';
import type { Dataset } from '../../../src-main/import/dataset.ts';
import { findExample } from '../../../src-main/import/examples.ts';
import { preparationFor } from '../../../src-main/import/preparation.ts';
import { fromModel } from '../../../src-renderer/screens/model/from-model.ts';
import { toModel } from '../../../src-renderer/screens/model/to-model.ts';
import { awkwardDataset, openProject } from '../export/support.ts';

function withGenes(dataset: Dataset, rows: number[]): Dataset {
  const { length } = dataset.samples;
  return {
    ...dataset,
    genes: rows.map((row) => dataset.genes[row]),
    values: Float64Array.from(
      rows.flatMap((row) => [...dataset.values.subarray(row * length, (row + 1) * length)]),
    ),
  };
}

const upTo = (count: number) => [...Array(count).keys()];

test('notes are saved and can be undone, and a run is stale only while its data differ', async () => {
  const { core, store, record, add, fit } = openProject();
  const datasetId = add(awkwardDataset());
  const runId = await fit(datasetId, { latent: 1 });
  await core.call('run.setNotes', { runId, notes: 'Batch 2' });
  expect(await core.call('run.details', {})).toEqual([
    { runId, notes: 'Batch 2', model: 'Default fit' },
  ]);
  await core.call('history.undo', {});
  expect(store.runs.notes(runId)).toBe('');

  const staleAfter = (...what: Parameters<typeof record>) => {
    store.datasets.update(datasetId, record(...what));
    return store.runs.summary(runId).stale;
  };
  expect(staleAfter(awkwardDataset())).toBe(false);
  expect(staleAfter(withGenes(awkwardDataset(), upTo(5)))).toBe(true);
  expect((await core.call('result.overview', { runId })).fittedGenes).toBe(20);
  expect(staleAfter(awkwardDataset())).toBe(false);
});

test('a duplicate comes back from the Model screen as the same model', async () => {
  const { core, add, fit } = openProject();
  const datasetId = add(withGenes(awkwardDataset(), upTo(3)));
  const model: ModelSpec = {
    latent: 2,
    maxIterations: 2,
    A: {
      value: [
        [-0.01, 1 / 300],
        [0, -0.02],
      ],
      fixed: [
        [false, true],
        [false, false],
      ],
    },
    Qc: {
      structure: 'diagonal',
      value: [
        [1, 0],
        [0, 2],
      ],
      fixed: [
        [true, true],
        [true, false],
      ],
    },
    H: {
      value: [
        [1, 0],
        [0, 1],
        [2, 3],
      ],
      fixed: true,
    },
    R: { structure: 'scalar', value: [0.5, 0.5, 0.5] },
    P0: { structure: 'scalar' },
    inputs: {
      fromCondition: true,
      names: ['IPTG'],
      changes: [{ series: '+Dox', time: 30, levels: [1.5] }],
    },
  };
  const reused = await core.call('run.reuse', {
    runId: await fit(datasetId, model, 9),
    datasetId,
    how: 'settings',
  });
  const draft = fromModel(reused);
  expect(draft.seed).toBe(9);
  expect(toModel(draft, reused.genes)).toEqual(model);
});

test('held parameters smooth a new dataset, its genes matched by id and its time unit converted', async () => {
  const { core, store, add, fit } = openProject();
  const dataset = awkwardDataset();
  const runId = await fit(add(dataset));
  const { logLikelihood, iterations, parameters } = store.runs.result(runId);
  async function reuseOn(other: Dataset, how: 'start' | 'hold') {
    const datasetId = add(other, { selection: { kind: 'top', count: 4 } });
    const reused = await core.call('run.reuse', { runId, datasetId, how });
    const id = await fit(datasetId, toModel(fromModel(reused), reused.genes));
    return { ...store.runs.result(id), origin: reused.origin.join(' ') };
  }

  const samples = dataset.samples.map((sample) => ({ ...sample, time: sample.time! / 60 }));
  const held = await reuseOn(
    { ...withGenes(dataset, upTo(20).reverse()), samples, timeUnit: 'h' },
    'hold',
  );
  expect(held.logLikelihood).toBeCloseTo(logLikelihood, 6);
  expect(held.parameters.H).toEqual(parameters.H);
  expect(held.origin).toContain('from per min to per h');

  const fewer = await reuseOn(withGenes(dataset, upTo(20).slice(1)), 'hold');
  expect(fewer.parameters.d).toEqual(parameters.d.slice(1));
  expect(fewer.origin).toContain('1 is left out');

  const started = await reuseOn(dataset, 'start');
  expect(started.logLikelihood).toBeCloseTo(logLikelihood, 1);
  expect(started.iterations).toBeLessThan(iterations);

  const holdOn = (datasetId: number) => core.call('run.reuse', { runId, datasetId, how: 'hold' });
  const renamed = { ...dataset, genes: dataset.genes.map((gene) => `x${gene}`) };
  await expect(holdOn(add(renamed))).rejects.toThrow(/None of the genes of Run 1/);
  await expect(holdOn(add({ ...dataset, timeUnit: null }))).rejects.toThrow(/time unit/);
  await expect(holdOn(add(dataset, { valueKind: 'logged' }))).rejects.toThrow(
    /Prepare both in the same way/,
  );
});

test('two runs are compared, continuous against discrete, and never across different data', async () => {
  const { core, store, add, fit } = openProject();
  const dataset = awkwardDataset();
  const datasetId = add(dataset);
  const one = await fit(datasetId);
  const discrete = await fit(datasetId, { method: 'discrete', maxIterations: 5 });
  const { comparable, settings, scores, sentences, genes } = await core.call('run.compare', {
    runIds: [one, discrete],
  });
  expect(comparable).toBe(true);
  expect(settings).toContainEqual({ name: 'Time', values: ['Continuous', 'Discrete'] });
  expect(scores[0].values.map((text) => Number(text.replace('−', '-').replace(',', '')))).toEqual(
    [one, discrete].map((id) => Number(store.runs.result(id).logLikelihood.toFixed(2))),
  );
  expect(sentences.join(' ')).toMatch(/Run 1 fits better by AIC.*Run 2 has not converged/);
  expect(genes).toHaveLength(20);

  const against = async (other: Dataset) =>
    core.call('run.compare', { runIds: [one, await fit(add(other), { latent: 1 })] });
  expect((await against(withGenes(dataset, upTo(20).reverse()))).comparable).toBe(true);
  expect((await against(withGenes(dataset, upTo(19)))).sentences).toEqual([
    expect.stringContaining('different genes'),
  ]);
  expect(
    await against({ ...dataset, values: dataset.values.map((value) => 2 * value) }),
  ).toMatchObject({
    comparable: false,
    sentences: [expect.stringContaining('different values')],
  });
});

test.each(['settings', 'start', 'hold'] as const)(
  'a toggle switch is reused by its %s',
  async (how) => {
    const { core, store, add, fit } = openProject();
    const { simulate, model } = findExample('toggle-switch');
    const datasetId = add(simulate(), preparationFor('counts', 200));
    const runId = await fit(datasetId, { ...model, geneCurves: false });
    const reused = await core.call('run.reuse', { runId, datasetId, how });
    const again = await fit(datasetId, toModel(fromModel(reused), reused.genes));
    expect(store.runs.result(again).logLikelihood).toBeCloseTo(
      store.runs.result(runId).logLikelihood,
      1,
    );
    const { comparable, scores } = await core.call('run.compare', { runIds: [runId, again] });
    const [learned, relearned] = scores.find(({ name }) => name === 'Learned parameters')!.values;
    expect([comparable, relearned]).toEqual([true, how === 'hold' ? '0' : learned]);
  },
);
