import { describe, expect, test } from 'vitest';
import {
  fromFile,
  fromPaste,
  fromRun,
  type Entries,
} from '../../../../src-renderer/screens/model/editor/fill.ts';
import { layoutOf, mapCells, type Layout } from '../../../../src-renderer/screens/model/layout.ts';

const sizes = { latent: 2, genes: ['lacI', 'tetR', '7157'] };
const H = layoutOf('H', 'full', sizes);
const d = layoutOf('d', 'full', sizes);
const shown = (layout: Layout, entries: Entries) =>
  mapCells(layout, (row, column) => entries[layout.key(row, column)] ?? '_')
    .map((row) => row.join(' '))
    .join(' | ');

describe('a paste', () => {
  test('lands at the chosen cell', () => {
    expect(shown(H, fromPaste(H, '1\r\n2\r\n', 1, 1))).toBe('_ _ | _ 1 | _ 2');
  });

  test('with names is matched by gene, in any order', () => {
    const text = '\tx1\tx2\n7157\t5\t6\nother\t0\t0\nlacI\t1\t2\ntetR\t3\t4';
    expect(shown(H, fromPaste(H, text, 2, 1))).toBe('1 2 | 3 4 | 5 6');
  });

  test('of a row fills a vector', () =>
    expect(shown(d, fromPaste(d, '1\t2\t3', 0, 0))).toBe('1 | 2 | 3'));

  test.each([
    ['1\t2\t3\n4\t5\t6', 0, 'Gene loadings (H) is 3 × 2 (rows × columns), but the paste is 2 × 3'],
    ['1\t2\n3\t4', 2, 'there is room for 1 × 2'],
    ['1\t2\n3\tn/a', 0, 'For tetR, State 2, the paste has "n/a", which is not a number'],
    ['1\t2\n3', 0, 'For tetR, State 2, the paste has an empty cell'],
    ['1\t2\n3\t0,5', 0, 'decimals with a point'],
    ['0,5\t1,5\n2,5\t3,5', 0, 'decimals with a point'],
    ['lacI\t1\t2\ngfp\t3\t4\n7157\t5\t6', 0, 'The gene tetR is not in the paste'],
  ])('%j is refused', (text, row, message) =>
    expect(() => fromPaste(H, text, row, 0)).toThrow(message),
  );
});

describe('a file', () => {
  test.each([
    ['bare', '1,2\n3,4.5\n5,6\n'],
    ['from R', '"V1","V2"\n"tetR",3,4.5\n"lacI",1,2\n"7157",5,6'],
    ['from pandas', ',0,1\ntetR,3,4.5\nlacI,1,2\n7157,5,6'],
    ['with decimal commas', '\ufeffgene;a;b\r\nlacI;1;2\r\ntetR;3;4,5\r\n7157;5;6\r\n'],
  ])('%s is read', (_, text) =>
    expect(shown(H, fromFile(H, text, 'H.csv'))).toBe('1 2 | 3 4.5 | 5 6'),
  );

  test('of the wrong shape is refused', () => {
    expect(() => fromFile(H, '1,2\n3,4', 'H.csv')).toThrow(
      'is 3 × 2 (rows × columns), but H.csv is 2 × 2',
    );
    expect(() => fromFile(H, '', 'H.csv')).toThrow('but H.csv is 0 × 0');
  });

  test('of genes by genes has its columns reordered with its rows', () => {
    const R = layoutOf('R', 'full', { latent: 1, genes: ['a', 'b'] });
    expect(shown(R, fromFile(R, ',b,a\nb,2,0.5\na,0.5,1', 'R.csv'))).toBe('1 0.5 | 0.5 2');
  });
});

describe('an earlier run', () => {
  const square = [
    [1, 0.25],
    [0.25, 2],
  ];
  const run = {
    genes: ['7157', 'lacI', 'tetR'],
    H: [
      [5, 6],
      [1, 2],
      [3, 1 / 3],
    ],
    d: [3, 1, 2],
    R: [0.3, 0.1, 0.2],
    A: square,
    Qc: square,
    P0: square,
    mu0: [0, 1],
  };

  test('gives every digit, by gene', () => {
    expect(shown(H, fromRun('H', 'full', sizes, run).entries)).toBe(`1 2 | 3 ${1 / 3} | 5 6`);
    expect(shown(d, fromRun('d', 'full', sizes, run).entries)).toBe('1 | 2 | 3');
  });

  test('widens a structure that cannot hold its value', () => {
    const { structure, entries } = fromRun('R', 'scalar', sizes, run);
    expect(shown(layoutOf('R', structure, sizes), entries)).toBe('0.1 | 0.2 | 0.3');
    expect(fromRun('Qc', 'diagonal', sizes, run).structure).toBe('full');
  });

  test('is refused when it lacks a gene', () => {
    expect(() => fromRun('d', 'full', { latent: 2, genes: ['gfp'] }, run)).toThrow(
      'gfp is not in that run',
    );
  });
});
