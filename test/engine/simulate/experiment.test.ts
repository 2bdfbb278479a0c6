import { expect, test } from 'vitest';
import { fitModel } from '../../../engine/fit/fit-model.ts';
import { PAPER_RATES, toggleEquilibria } from '../../../engine/model/toggle-switch.ts';
import { simulateCircuit } from '../../../engine/simulate/circuit.ts';
import { simulateCultures, simulateExperiment } from '../../../engine/simulate/experiment.ts';
import { createRandom } from '../../../engine/simulate/random.ts';
import { DEFAULT_EXPERIMENT, LAST_MINUTE, LIMITS } from '../../../engine/simulate/settings.ts';
import { samplingOf } from '../../../engine/simulate/toggle-switch.ts';
import { statesOnPaths } from '../../../engine/simulate/truth.ts';

test('leaps agree with single reactions in mean and spread', () => {
  const series = 1000;
  const [exact, leaped] = [false, true].map((leaps) => {
    const options = { volume: 2, starts: [[40, 5] as const], leaps };
    const sampling = samplingOf({ times: [0, 60], series });
    const ends = simulateCircuit(PAPER_RATES, sampling, options, createRandom(1)).filter(
      (_, at) => at % 4 === 2,
    );
    const mean = ends.reduce((a, b) => a + b) / series;
    return { mean, sd: Math.sqrt(ends.reduce((a, b) => a + (b - mean) ** 2, 0) / series) };
  });
  const error = exact.sd / Math.sqrt(series);
  expect(Math.abs(leaped.mean - exact.mean)).toBeLessThan(3 * Math.SQRT2 * error);
  expect(Math.abs(leaped.sd - exact.sd)).toBeLessThan(3 * error);
});

test.each([0, 1])('settings at their limits (%i) give finite paths', (end) => {
  const rates = { ...PAPER_RATES };
  for (const name of Object.keys(rates) as (keyof typeof rates)[]) rates[name] = LIMITS[name][end];
  const extreme = { rates, volume: LIMITS.volume[end], times: [0, LAST_MINUTE] };
  const { paths, exact } = simulateCultures({ ...DEFAULT_EXPERIMENT, ...extreme });
  expect(exact).toBe(end === 0);
  expect(paths.every((path) => path.every((amount) => amount >= 0 && amount < 1e7))).toBe(true);
});

test('a dataset samples the paths that were shown', () => {
  const experiment = { ...DEFAULT_EXPERIMENT, readout: 'gaussian', noise: 0.01 } as const;
  const { course } = simulateExperiment(experiment);
  const shown = statesOnPaths(simulateCultures(experiment), course);
  course.times.forEach((_, s) => expect(course.values[s]).toBeCloseTo(shown[2 * s], 1));
});

test('close to an equilibrium, the rates over the range are its own, on the log scale of counts', () => {
  const rates = { ...PAPER_RATES, transcription: 0.3 };
  const near = { rates, volume: 1000, start: 'settled', series: 1 } as const;
  const { drifts } = simulateExperiment({ ...DEFAULT_EXPERIMENT, ...near }).truth;
  // The series sits at the mirror image of the equilibrium that is listed.
  const mirrored = drifts[1].A.toReversed();
  drifts[0].A.forEach((rate, at) => expect(rate / mirrored[at]).toBeCloseTo(1, 1));
  const [a, b, c, d] = mirrored;
  expect((b * c) / (a * d)).toBeCloseTo(toggleEquilibria(rates)[0].loopGain, 10);
});

test('the true rates as sampled are what a fit of clean data finds', () => {
  const clean = {
    ...DEFAULT_EXPERIMENT,
    volume: 500,
    genes: 2,
    readout: 'gaussian',
    noise: 0.01,
  } as const;
  const times = Array.from({ length: 73 }, (_, k) => 5 * k);
  const rates = { ...PAPER_RATES, mrnaDecay: 1 };
  const { course, truth } = simulateExperiment({ ...clean, rates, times });
  const { A } = fitModel(course, { toggle: { markers: ['repressor1', 'repressor2'] } }).parameters;
  A.forEach((rate, at) => expect(Math.abs(rate / truth.drifts[0].A[at] - 1)).toBeLessThan(0.2));
});
