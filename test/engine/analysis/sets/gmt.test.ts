import { expect, test } from 'vitest';
import { geneMatcher } from '../../../../engine/analysis/genes/match.ts';
import { parseGmt } from '../../../../engine/analysis/sets/gmt.ts';

test('sets are read past blank lines, padding, empty descriptions and any line ending', () => {
  expect(
    parseGmt('# made here\r\nA\t\tx\t y \t\t\r\n\r\nB b\tabout\t7157\t672\rC\tnone\n', 's.gmt'),
  ).toEqual([
    { name: 'A', members: ['x', 'y'] },
    { name: 'B b', members: ['7157', '672'] },
    { name: 'C', members: [] },
  ]);
  expect(parseGmt('A\tna\t1\t2\nB\tna\t3\t4', 's.gmt')).toHaveLength(2);
});

test.each([
  ['A,about,x,y', /s\.gmt, line 1 has no tabs/],
  ['A\t\tx\n\t\ty', /line 2: the set has no name/],
  ['A\t\tx\n\nA\t\ty', /line 3: the set "A" is already on line 1/],
  ['x\tA\ny\tB', /lists no genes/],
  ['gene\tt0\tt1\nx\t1\t2\ny\t3\t4.5', /looks like a table of values/],
])('%j is refused with its cause', (text, message) => {
  expect(() => parseGmt(text, 's.gmt')).toThrow(message);
});

test('a name means an id before a label, and an exact match before a loose one', () => {
  const match = geneMatcher([
    { id: 'g1', label: 'dl' },
    { id: 'g2', label: 'Dl' },
    { id: 'ENSG0001.12', label: 'g1' },
  ]);
  expect(['dl', 'Dl', 'DL', 'g1', 'ENSG0001', 'ensg0001.3', 'g'].map(match)).toEqual([
    [0],
    [1],
    [0, 1],
    [0],
    [2],
    [2],
    [],
  ]);
});
