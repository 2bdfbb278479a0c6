import { expect, test, vi } from 'vitest';
import { STRESS_GENE_SETS } from '../../../src-main/import/simulated/stress.ts';
import { openCore } from './open-core.ts';

vi.setConfig({ testTimeout: 120_000 });

const gmt = (name: string, text: string) => ({
  file: { name, bytes: new TextEncoder().encode(text) },
});

async function fitStress() {
  const { core } = openCore();
  const { id: datasetId } = await core.call('example.open', { id: 'stress-response' });
  const { id: runId } = await core.call('run.start', { datasetId, model: { latent: 2 } });
  await vi.waitFor(
    () => expect(core.context.projects.store.runs.summary(runId).status).toBe('done'),
    100_000,
  );
  const genes = await core.call('result.genes', { runId });
  return { core, runId, gene: genes.find(({ id }) => id.startsWith('simHSP'))!.id };
}

test('the modules that respond are found, and a bad file costs nothing', async () => {
  const { core, runId } = await fitStress();
  await expect(core.call('geneSets.test', { runId })).rejects.toThrow(/Load a GMT file/);
  await core.call('geneSets.load', gmt('true.gmt', STRESS_GENE_SETS.toUpperCase()));
  await expect(core.call('geneSets.load', gmt('bad.gmt', 'a,b,c'))).rejects.toThrow(
    /bad.gmt, line 1/,
  );
  const { sets } = await core.call('geneSets.test', { runId });
  expect(sets).toHaveLength(6);
  expect(
    sets.filter(({ states }) => states.some(({ fdr }) => fdr < 0.05)).map(({ name }) => name),
  ).toEqual(['SIM_CHAPERONES', 'SIM_RIBOSOME', 'SIM_ANTIOXIDANTS', 'SIM_CELL_CYCLE']);

  await core.call('geneSets.load', gmt('human.gmt', 'P53\t\tTP53\tMDM2'));
  await expect(core.call('geneSets.test', { runId })).rejects.toThrow(
    /names like TP53, MDM2; the data have sim/,
  );
  await core.call('history.undo', {});
  expect(await core.call('geneSets.file', {})).toBe('true.gmt');
});

test('forecasts, filtered curves and the heat map agree with the smoothed curves', async () => {
  const { core, runId, gene } = await fitStress();
  const draw = async (projection?) =>
    await core.call('result.gene', { runId, gene, ...(projection && { projection }) });
  const { curves, shared, values } = await draw();
  const last = curves[1].times.length - 1;

  const ahead = (await draw({ kind: 'forecast', horizon: 100 })).curves[1];
  expect(ahead.times.at(-1)).toBe(460);
  curves[1].mean.forEach((value, k) => expect(ahead.mean[k]).toBeCloseTo(value, 6));
  expect(ahead.upper.at(-1)! - ahead.lower.at(-1)!).toBeGreaterThan(
    ahead.upper[last] - ahead.lower[last],
  );

  // At the last sample there is nothing later to learn from; just before it, there is.
  const filtered = (await draw({ kind: 'filtered' })).curves[1];
  expect(filtered.mean[last]).toBeCloseTo(shared[1].mean[last], 8);
  const width = ({ upper, lower }, k: number) => upper[k] - lower[k];
  expect(width(filtered, last - 1)).toBeGreaterThan(1.2 * width(shared[1], last - 1));

  const times = [1, curves[1].times[0], curves[1].times[last]];
  const [row] = await core.call('result.heatMap', {
    runId,
    genes: [gene],
    times,
    panels: [[1], [0, 1]],
  });
  const centre = values.reduce((a, b) => a + b) / values.length;
  expect(row.panels[0][0]).toBeNaN();
  expect(row.panels[0][1]).toBeCloseTo(curves[1].mean[0] - centre, 6);
  expect(row.panels[1][2]).toBeCloseTo(
    (curves[0].mean[last] + curves[1].mean[last]) / 2 - centre,
    6,
  );
  expect(row.peak).toBe(1);
});
