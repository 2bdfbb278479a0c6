import { expect, test } from 'vitest';
import { searchGenes } from '../../../../src-renderer/screens/results/genes/search.ts';

const genes = [
  ['g1', 'antiDpt'],
  ['g2', 'DptB'],
  ['g3', 'Dpt'],
  ['a.(b', null],
].map(([id, label]) => ({ id: id!, label, status: 'fitted' as const, explained: 0 }));
const found = (text: string) => searchGenes(genes, text).map(({ id }) => id);

test('whole names come first, then beginnings, then the rest', () => {
  expect(found(' dpt ')).toEqual(['g3', 'g2', 'g1']);
});

test('ids are searched too, as plain text', () => {
  expect([found('G2'), found('.('), found('zzz')]).toEqual([['g2'], ['a.(b'], []]);
});
