import { expect, test, vi } from 'vitest';
import { DEFAULT_EXPERIMENT } from '../../../engine/simulate/settings.ts';
import type { Core } from '../../../src-main/api/core.ts';
import type { ModelSpec } from '../../../src-main/api/index.ts';
import { openCore } from './open-core.ts';

const PATIENT = { timeout: 100_000, interval: 100 };
const toggle = (...markers: [string, string]): ModelSpec => ({
  toggle: { markers },
  geneCurves: false,
});

async function fit(core: Core, datasetId: number, model: ModelSpec) {
  const { id: runId } = await core.call('run.start', { datasetId, model });
  await vi.waitFor(() => core.call('result.overview', { runId }), PATIENT);
  return runId;
}

test(
  'a fit is set against the truth in any basis, until the design is changed',
  { timeout: 200_000 },
  async () => {
    const { core } = openCore();
    const dataset = await core.call('simulation.add', { ...DEFAULT_EXPERIMENT, genes: 100 });
    expect(dataset).toMatchObject({ simulated: true, hasTruth: true, samples: 112, series: 4 });
    const truthOf = async (model: ModelSpec) =>
      core.call('result.truth', { runId: await fit(core, dataset.id, model) });

    const swapped = await truthOf(toggle('repressor2', 'repressor1'));
    const free = await truthOf({ latent: 2, geneCurves: false });
    expect([swapped.alignment, free.alignment]).toEqual(['oneToOne', 'mixed']);
    for (const { states, drifts } of [swapped, free]) {
      for (const { explained } of states) expect(explained).toBeGreaterThan(0.95);
      drifts[0].A!.forEach((rate, at) =>
        expect(Math.abs(Math.log2(rate / drifts[1].A![at]))).toBeLessThan(1),
      );
    }
    expect((await truthOf({ latent: 1, geneCurves: false })).drifts[0].A).toBeNull();

    const { name, design, preparation } = await core.call('dataset.view', {
      datasetId: dataset.id,
    });
    const save = () =>
      core.call('dataset.update', {
        datasetId: dataset.id,
        settings: { name, design, preparation },
      });
    for (const sample of design.samples) sample.included = sample.condition !== 'culture 1';
    await save();
    const fewer = await truthOf(toggle('repressor1', 'repressor2'));
    expect(fewer.states[0].series[0].truth).toEqual(free.states[0].series[1].truth);
    design.samples[50].time = 7;
    await save();
    await expect(truthOf(toggle('repressor1', 'repressor2'))).rejects.toThrow(
      'was changed after it was simulated',
    );
  },
);

test(
  'a thin schedule is less precise and detects less, and a cancelled one loses nothing',
  { timeout: 200_000 },
  async () => {
    const { core } = openCore();
    const { id } = await core.call('simulation.add', { ...DEFAULT_EXPERIMENT, genes: 100 });
    const runId = await fit(core, id, toggle('repressor1', 'repressor2'));
    const analysis = { runId, kind: 'schedule' } as const;
    const settled = () =>
      vi.waitFor(async () => {
        const state = await core.call('analysis.state', analysis);
        expect(state.progress).toBeNull();
        return state;
      }, PATIENT);

    const thin = { runId, times: [0, 120, 240, 360], replicates: 1, series: 2, trials: 20 };
    await core.call('plan.trySchedule', thin);
    const first = await settled();
    const {
      current,
      proposed,
      toggle: arms,
    } = core.context.projects.store.runs.part(runId, 'schedule');
    expect(arms).toEqual({ represses: true });
    expect([current.samples, proposed.samples]).toEqual([112, 8]);
    expect(proposed.detected.upper).toBeLessThan(current.detected.lower);
    proposed.errors.forEach(({ value }, at) =>
      expect(value).toBeGreaterThan(current.errors[at].value),
    );

    await core.call('plan.trySchedule', { ...thin, trials: 1000 });
    await expect(core.call('plan.trySchedule', thin)).rejects.toThrow('is being simulated');
    await core.call('analysis.cancel', analysis);
    expect(await settled()).toEqual(first);
  },
);
