import { expect, test } from 'vitest';
import {
  formatFixed,
  formatNumber,
  formatProbability,
  plural,
} from '../../../src-renderer/components/format.ts';

test.each([
  [0, '0'],
  [-0, '0'],
  [0.012345, '0.0123'],
  [-1.5, '−1.5'],
  [123456.7, '123,457'],
  [-2.5e-7, '−2.5e−7'],
  [3e12, '3e12'],
  [NaN, '–'],
  [-Infinity, '−∞'],
])('%d is written %s', (value, text) => expect(formatNumber(value)).toBe(text));

test('a value that rounds to zero has no sign', () => expect(formatFixed(-0.001, 2)).toBe('0.00'));

test('counts agree with their nouns', () => {
  expect([plural(1, 'gene'), plural(2000, 'gene')]).toEqual(['1 gene', '2,000 genes']);
});

test('a probability that has underflowed is not called zero', () => {
  expect([0, 3.21e-32, NaN].map(formatProbability)).toEqual(['< 1e−300', '3.2e−32', '–']);
});
