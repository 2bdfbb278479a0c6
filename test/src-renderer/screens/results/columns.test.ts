import { expect, test } from 'vitest';
import { sortGenes } from '../../../../src-renderer/screens/results/genes/columns.ts';

const genes = [2, -1, 0, 1].map((index, at) => ({ id: `g${10 - at}`, label: null, index }));
const columns = [{ key: 'fdr', values: Float64Array.of(0.5, NaN, 0.1) }];
const ids = (key, descending) => sortGenes(genes, columns, { key, descending }).map(({ id }) => id);

test('genes without a value come last in both directions', () => {
  expect(ids('fdr', false)).toEqual(['g10', 'g8', 'g9', 'g7']);
  expect(ids('fdr', true)).toEqual(['g8', 'g10', 'g9', 'g7']);
});

test('names sort by their numbers, and a column that this run lacks changes nothing', () => {
  expect(ids('gene', false)).toEqual(['g7', 'g8', 'g9', 'g10']);
  expect(ids('loading5', false)).toEqual(['g10', 'g9', 'g8', 'g7']);
});
