import { expect, it } from 'vitest';
import { withCurves } from '../../../../engine/analysis/curves/attach.ts';
import { geneChunks } from '../../../../engine/analysis/curves/predictor.ts';
import { geneTable } from '../../../../engine/analysis/genes/gene-table.ts';
import { fitPosterior } from '../../../../engine/fit/fit-posterior.ts';
import { fitModel, selectGenes } from '../../../../engine/index.ts';
import { waves } from '../check/waves.ts';

const course = waves({ states: 2, genes: 2900 });
const row = (gene) => course.values.subarray(48 * gene, 48 * (gene + 1));
row(2897).set(row(0));
row(2898).set(course.times.map((time) => 5 * Math.exp(-((time - 7) ** 2) / 2)));
row(2899).fill(NaN);
const fitted = selectGenes(course, [...Array(40).keys()]);
// Without priors, a fitted gene's loadings are its regression on the states.
const result = withCurves(fitted, {}, fitModel(fitted, { regularize: false }));
const table = geneTable(fitPosterior(fitted, result), result.curves, course);

it('keeps a fitted gene’s loadings, and finds the same for its unfitted twin in another chunk', () => {
  expect([...geneChunks(2900, 48 + 24)]).toHaveLength(2);
  table.loadings.forEach((column, state) => {
    expect(column[0]).toBe(result.parameters.H[state]);
    expect(column[2897]).toBeCloseTo(column[0], 3);
  });
  expect(table.explained[2897]).toBeCloseTo(table.explained[0], 4);
  expect(table.range[2897]).toBe(table.range[0]);
});

it('finds the peak of a pulse that the states know nothing of', () => {
  expect(table.peakTime[2898]).toBe(7);
  expect(table.explained[2898]).toBeLessThan(0.5);
  expect(table.fdr[2898]).toBeLessThan(1e-6);
});

it('gives no numbers for a gene without values', () => {
  for (const column of [table.loadings[0], table.peakTime, table.range, table.p])
    expect(column[2899]).toBeNaN();
});
