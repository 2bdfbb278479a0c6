import { expect, test } from 'vitest';
import type { NextSamples } from '../../../../src-main/api/index.ts';
import { describeNextSamples } from '../../../../src-renderer/screens/results/plan/next-samples-text.ts';

const describe = (left: number) =>
  describeNextSamples(
    { now: 0.2, picks: [{ time: 30, series: 0, left }] as NextSamples['picks'] },
    { timeUnit: 'min', series: [{ name: 'wt', condition: null }] },
  );

test('a gain is given with the errors before and after', () => {
  expect(describe(0.15).text).toContain('by 25%.');
  expect(describe(0.15).detail).toMatch(/at 30 min\..*from 20% to 15%/);
});

test('a negligible gain is not told as a fall from a number to itself', () => {
  expect(describe(0.19999).text).toContain('by less than 1%.');
  expect(describe(0.19999).detail).toContain('stay at about 20%');
});
