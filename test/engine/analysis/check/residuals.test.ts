import { expect, it } from 'vitest';
import { checkResiduals } from '../../../../engine/analysis/check/residuals.ts';
import { smooth } from '../../../../engine/index.ts';
import { randomCase } from '../../arbitraries.ts';

const { course, parameters } = randomCase({
  seed: 2,
  states: 2,
  genes: 12,
  times: 600,
  replicates: 2,
  missing: 0.05,
});
const samples = course.times.length;
const changed = (change) =>
  checkResiduals(
    smooth(
      {
        ...course,
        values: course.values.map(
          (value, at) => value + change(Math.floor(at / samples), at % samples),
        ),
      },
      parameters,
    ),
  );

it('under the true model, innovations and residuals are standard normal and nothing stands out', () => {
  const { innovationQuantiles, residualQuantiles, outliers } = changed(() => 0);
  for (const { expected, observed } of [innovationQuantiles, residualQuantiles]) {
    for (const at of [5, 50, 100, 150, 194])
      expect(Math.abs(observed[at] - expected[at])).toBeLessThan(0.15);
  }
  expect(outliers).toEqual([]);
});

it('names a sample whose genes are scattered', () => {
  const [first] = changed((gene, sample) => (sample === 41 ? 2 * (-1) ** gene : 0)).outliers;
  expect(first).toMatchObject({ sample: 41, kind: 'scatter' });
});

it('names a time at which the states jump', () => {
  const { outliers } = changed((gene, sample) =>
    sample >> 1 === 30 ? 8 * parameters.H[2 * gene] : 0,
  );
  expect(outliers).toContainEqual(expect.objectContaining({ sample: 60, kind: 'jump' }));
});
