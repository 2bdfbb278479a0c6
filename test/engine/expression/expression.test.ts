import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  expressedByCount,
  mostVariable,
  requiredSamples,
} from '../../../engine/expression/filter.ts';
import { quantile } from '../../../engine/expression/matrix.ts';
import { medianOfRatios, sizeFactors, tmmFactors } from '../../../engine/expression/normalize.ts';
import { assessLibraries, samplePca } from '../../../engine/expression/quality.ts';

const matrix = (rows: number[][]) => ({
  values: Float64Array.from(rows.flat()),
  genes: rows.length,
  samples: rows[0].length,
});
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 10));

test('quantiles by selection are those of the sorted values', () => {
  const values = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(values, fc.constantFrom(0, 0.5, 0.75, 1), (values, probability) => {
      const sorted = values.toSorted((a, b) => a - b);
      const position = (values.length - 1) * probability;
      const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
      expect(quantile(values, probability)).toBeCloseTo(
        below + (position % 1) * (above - below),
        12,
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe('normalisation', () => {
  // The second library is four times as deep, and one gene in it has taken off.
  const counts = matrix([
    ...Array.from({ length: 40 }, (_, gene) => [10 + gene, 40 + 4 * gene]),
    [100, 9000],
    [0, 7],
  ]);

  test('the median of ratios finds the depth, whatever one gene does', () => {
    expect([...medianOfRatios(counts)!]).toEqual(near([0.5, 2]));
  });
  test('it is undefined without a gene seen in every sample', () => {
    expect(
      medianOfRatios(
        matrix([
          [0, 1],
          [1, 0],
        ]),
      ),
    ).toBeNull();
  });
  test('TMM finds the same depth, as a correction of the library sizes', () => {
    expect([...sizeFactors(counts, 'tmm')!]).toEqual(near([0.5, 2]));
    const [first, second] = tmmFactors(counts);
    expect([first * second, second / first]).toEqual(near([1, (4 * 1280) / 13_727]));
  });
  test('CPM divides by millions of reads', () => {
    expect([...sizeFactors(counts, 'cpm')!]).toEqual(near([1280e-6, 13_727e-6]));
  });
});

describe('filters', () => {
  test('a gene is needed in the smallest group, or most of a large one', () => {
    expect(requiredSamples([...'aabbb'])).toBe(2);
    expect(requiredSamples(Array(20).fill('a'))).toBe(17);
  });
  test('ten reads are measured at the median depth', () => {
    const counts = matrix([
      [1000, 1000, 10_000],
      [12, 12, 0],
      [12, 0, 50],
      [0, 0, 0],
    ]);
    expect(expressedByCount(counts, 2)).toEqual([true, true, false, false]);
  });
  test('the most variable genes keep their order, and missing values do not count', () => {
    expect(
      mostVariable(
        matrix([
          [0, 5, 0],
          [1, 1, 1],
          [NaN, 90, NaN],
          [0, NaN, 9],
        ]),
        2,
      ),
    ).toEqual([0, 3]);
  });
});

describe('quality', () => {
  test('PCA recovers two orthogonal patterns with their shares', () => {
    const { scores, explained } = samplePca(
      matrix([
        [2, 2, 8, 8],
        [1, -1, 1, -1],
        [5, 5, NaN, 5],
      ]),
    );
    expect([...scores[0]]).toEqual(near([-3, -3, 3, 3]));
    expect([...scores[1]]).toEqual(near([-1, 1, -1, 1]));
    expect(explained).toEqual(near([0.9, 0.1]));
  });
  test('shallow and narrow libraries are pointed out', () => {
    const rows = Array.from({ length: 10 }, (_, gene) => [100, 100, 100, 5, gene < 2 ? 500 : 0]);
    expect(assessLibraries(matrix(rows)).failed).toEqual([
      { sample: 3, cause: 'depth', share: 0.05 },
      { sample: 4, cause: 'detection', share: 0.2 },
    ]);
  });
});
