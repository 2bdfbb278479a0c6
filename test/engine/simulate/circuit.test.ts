import { expect, it } from 'vitest';
import { simulateToggleSwitch } from '../../../engine/index.ts';
import {
  circuitVelocity,
  PAPER_RATES,
  withSteadyMrna,
} from '../../../engine/model/toggle-switch.ts';
import { expectClose } from '../support.ts';

const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const variance = (values) => mean(values.map((x) => x * x)) - mean(values) ** 2;

it('follows the rate equations in a large volume, from the start of each series', () => {
  const starts = [[40, 5] as const, [5, 40] as const];
  const { states } = simulateToggleSwitch({ times: [0, 60], circuit: { volume: 5000, starts } });
  let state = withSteadyMrna(PAPER_RATES, starts[0]);
  for (let step = 0; step < 6000; step++) {
    const [a, b, c, d] = circuitVelocity(PAPER_RATES, state).map((v, i) => state[i] + v / 100);
    state = [a, b, c, d];
  }
  expectClose(states, [40, 5, state[1], state[3], 5, 40, state[3], state[1]], 0.02);
});

it('has the known mean and Fano factor of an unregulated gene', () => {
  const { states } = simulateToggleSwitch({
    rates: { ...PAPER_RATES, capacity: 1 },
    times: Array.from({ length: 3000 }, (_, k) => 150 * k),
    circuit: {},
  });
  expect(mean(states) / 100).toBeCloseTo(1, 1);
  // 1 + αp / (βm + βp)
  expect(variance(states) / mean(states) / (1 + 2 / 0.22)).toBeCloseTo(1, 1);
});

it('reads the repressors out through their own genes', () => {
  const { course, states } = simulateToggleSwitch({ circuit: {}, markers: true, noise: 1e-9 });
  expect(course.genes.slice(0, 3)).toEqual(['repressor1', 'repressor2', 'g3']);
  const second = states.filter((_, at) => at % 2 === 1);
  expectClose(course.values.subarray(17, 34), second, 1e-6);
});

it('gives whole counts with the stated dispersion', () => {
  const { values } = simulateToggleSwitch({
    times: [0],
    replicates: 5000,
    markers: true,
    circuit: { starts: [[15, 35]] },
    counts: { dispersion: 0.1 },
  }).course;
  expect(values.every((count) => Number.isInteger(count) && count >= 0)).toBe(true);
  const [first, second] = [values.slice(0, 5000), values.slice(5000, 10000)];
  expect(mean(second) / mean(first)).toBeCloseTo(2, 1);
  // The depths add their own spread.
  expect(variance(first) / mean(first) ** 2).toBeCloseTo(1.1 * Math.exp(0.04) - 1 + 1e-3, 1.7);
});

it('refuses a negative start, and work without end', () => {
  expect(() => simulateToggleSwitch({ circuit: { starts: [[-1, 0]] } })).toThrow(/negative/);
  expect(() => simulateToggleSwitch({ circuit: { volume: 1e9 } })).toThrow(/smaller volume/);
});
