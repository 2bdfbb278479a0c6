import { expect, test } from 'vitest';
import { fitModel } from '../../../../engine/fit/fit-model.ts';
import {
  type Dataset,
  defaultPreparation,
  prepareDataset,
} from '../../../../src-main/import/index.ts';
import { CLOCK, circadianClock } from '../../../../src-main/import/simulated/clock.ts';
import {
  STRESS_GENE_SETS,
  STRESS_HALF_LIVES,
  stressResponse,
} from '../../../../src-main/import/simulated/stress.ts';
import { toFittedRun } from '../../../../src-main/results/fitted-run.ts';
import { compareWithTruth } from '../../../../src-main/results/truth.ts';

const SEEDS = [1, 2, 3, 4, 5, 6];

function fitOnDefaults(dataset: Dataset) {
  const prepared = prepareDataset(dataset, defaultPreparation(dataset));
  const result = fitModel(prepared.course);
  const run = toFittedRun({ ...prepared, timeUnit: dataset.timeUnit }, result);
  const { states, drifts } = compareWithTruth(run, {}, dataset.truth!);
  expect(result).toMatchObject({ converged: true, warnings: [] });
  for (const { explained } of states) expect(explained).toBeGreaterThan(0.98);
  return drifts[0].timeScales;
}

test.each(SEEDS)('the clock’s period is found to within an hour (seed %i)', (seed) => {
  const [cycle] = fitOnDefaults(circadianClock(seed));
  expect(Math.abs(cycle.period! - CLOCK.period)).toBeLessThan(1);
  expect(cycle.rate).toBeLessThan(0);
});

test.each(SEEDS)(
  'the stress response’s half-lives are found to within a fifth (seed %i)',
  (seed) => {
    const [slow, fast] = fitOnDefaults(stressResponse(seed));
    expect([slow.period, fast.period]).toEqual([null, null]);
    expect(Math.abs(slow.halfLife! / STRESS_HALF_LIVES.adaptation - 1)).toBeLessThan(0.2);
    expect(Math.abs(fast.halfLife! / STRESS_HALF_LIVES.alarm - 1)).toBeLessThan(0.2);
  },
);

test('the gene sets name the example’s genes, and the chaperones rise', () => {
  const { genes, values, samples } = stressResponse();
  const sets = STRESS_GENE_SETS.trimEnd()
    .split('\n')
    .map((line) => line.split('\t').slice(2));
  expect(sets).toHaveLength(6);
  expect(genes).toEqual(expect.arrayContaining(sets.flat()));
  const total = (set: string[], name: string) => {
    const column = samples.findIndex((sample) => sample.name === name);
    return set.reduce(
      (sum, gene) => sum + values[genes.indexOf(gene) * samples.length + column],
      0,
    );
  };
  const [control, shocked] = ['control_5min_r1', 'heatshock_5min_r1'].map(
    (name) => total(sets[0], name) / total(sets[5], name),
  );
  expect(shocked / control).toBeGreaterThan(4);
});
