import { expect, test } from 'vitest';
import { parseTimes } from '../../../src-renderer/components/times.ts';

const limits = { min: -5, max: 100, fewest: 2, most: 10 };

test('lists, runs and pasted cells are read, sorted, and each time kept once', () => {
  expect(parseTimes('30, 0 to 0.3 by 0.1; −5\t30 7,', limits)).toEqual([
    -5, 0, 0.1, 0.2, 0.3, 7, 30,
  ]);
});

test.each([
  ['0, 5h', '“5h” is not a time'],
  ['3, 3', 'at least 2'],
  ['0 to 10 by 0', 'must rise'],
  ['0 to 1 by 1e-12', 'at most 10'],
  ['-6, 0', 'before -5'],
  ['0, 101', 'after 100'],
])('"%s" is refused', (text, reason) => {
  expect(() => parseTimes(text, limits)).toThrow(reason);
});

test('times pasted as a column are read line by line', () => {
  expect(parseTimes('0 to 20 by 10\n45\n', limits)).toEqual([0, 10, 20, 45]);
});
