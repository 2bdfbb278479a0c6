import { describe, expect, it } from 'vitest';
import { testChange } from '../../../../engine/analysis/genes/change-test.ts';
import {
  falseDiscoveryRates,
  learnNoisePrior,
} from '../../../../engine/analysis/genes/moderation.ts';
import { createRandom } from '../../../../engine/index.ts';
import { courseOf } from '../../support.ts';

/** Series at different levels, genes with different noise; the first `changing` genes have a pulse. */
function simulate({ times, genes, series = 1, missing = 0, changing = 0, seed = 1 }) {
  const random = createRandom(seed);
  const noise = Array.from({ length: genes }, () => 0.3 * Math.exp(0.5 * random.normal()));
  return courseOf(
    Array.from({ length: series }, (_, s) => ({
      times,
      values: times.map((time) =>
        noise.map((sd, g) => {
          const pulse = g < changing ? 2 * Math.exp(-((time - 4) ** 2) / 8) : 0;
          return random.uniform() < missing ? null : (g % 7) + 3 * s + pulse + sd * random.normal();
        }),
      ),
    })),
  );
}

const DESIGNS = {
  'replicates in two series': { times: [0, 0, 1, 1, 4, 4, 24, 24], series: 2 },
  'no replicates': { times: [0, 1, 2, 3, 4, 6, 8, 12, 24, 48] },
  'a fifth of the values missing': {
    times: [0, 1, 2, 3, 4, 6, 8, 12, 24],
    series: 3,
    missing: 0.2,
  },
};

describe.each(Object.entries(DESIGNS))('with %s', (_, design) => {
  it('genes that do not change have uniform p-values', () => {
    const p = testChange(simulate({ ...design, genes: 6000 })).p.toSorted();
    const distance = Math.max(...p.map((value, rank) => Math.abs(value - (rank + 0.5) / p.length)));
    // Kolmogorov's 1% point.
    expect(distance).toBeLessThan(1.63 / Math.sqrt(p.length));
    expect(p.filter((value) => value < 0.01).length / p.length).toBeLessThan(0.014);
  });

  it('the false discovery rate holds, and most changes are found', () => {
    let [found, wrong] = [0, 0];
    for (const seed of [1, 2, 3, 4]) {
      const { fdr } = testChange(simulate({ ...design, genes: 2000, changing: 600, seed }));
      fdr.forEach((rate, g) => rate <= 0.05 && (g < 600 ? found++ : wrong++));
    }
    expect(wrong / (found + wrong)).toBeLessThan(0.05);
    expect(found / 2400).toBeGreaterThan(0.5);
  });
});

it('is the one-way analysis of variance for a lone gene with replicates', () => {
  // F = (16 / 2) / (1.5 / 3) = 16, and F(2, 3) has the tail (1 + 2F/3)^(−3/2).
  const course = courseOf([{ times: [0, 0, 1, 1, 5, 5], values: [[1], [2], [3], [4], [5], [6]] }]);
  expect(testChange(course).p[0]).toBeCloseTo((1 + 32 / 3) ** -1.5, 12);
});

it('says so when no degrees of freedom are left', () => {
  const { p, untestable } = testChange(simulate({ times: [0, 5], series: 2, genes: 50 }));
  expect(untestable).toContain('no degrees of freedom');
  expect(p.every(Number.isNaN)).toBe(true);
});

it('adjusts as Benjamini and Hochberg do, passing over genes without a test', () => {
  const rates = falseDiscoveryRates(Float64Array.of(0.04, NaN, 0.01, 0.03, 0.5));
  expect([...rates]).toEqual([0.16 / 3, NaN, 0.04, 0.16 / 3, 0.5]);
});

it('learns the prior that the variances were drawn from', () => {
  const random = createRandom(3);
  const meanSquare = (count) =>
    Array.from({ length: count }, () => random.normal() ** 2).reduce((a, b) => a + b) / count;
  const variances = Array.from({ length: 20_000 }, () => (2 * meanSquare(4)) / meanSquare(6));
  const { freedom, variance } = learnNoisePrior(
    variances,
    variances.map(() => 4),
  );
  expect(freedom).toBeCloseTo(6, 0);
  expect(variance).toBeCloseTo(2, 1);
});
