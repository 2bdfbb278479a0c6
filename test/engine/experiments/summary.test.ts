import { expect, it } from 'vitest';
import { summarise } from '../../../engine/experiments/summary.ts';

it('gives quartiles, whiskers and outliers, and counts a refused fit as the worst', () => {
  const trial = { seed: 1, design: 2, start: 'rest', method: 'paper', measure: 'A' } as const;
  const outcomes = [5, 1, 2, 3, 4, 6, 7, 100, Infinity].map((error, simulation) => ({
    ...trial,
    simulation,
    error,
    converged: error < 7,
  }));
  expect(summarise(outcomes)).toMatchObject([
    {
      setting: 10,
      simulations: 9,
      converged: 6,
      lowerWhisker: 1,
      lowerQuartile: 3,
      median: 5,
      upperQuartile: 7,
      upperWhisker: 7,
      outliers: [100, Infinity],
    },
  ]);
});
