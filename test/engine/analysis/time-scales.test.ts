import { expect, it } from 'vitest';
import { describeTimeScale, formatDuration, timeScales } from '../../../engine/index.ts';

const words = (rows, unit) =>
  timeScales(Float64Array.from(rows.flat())).map((scale, place) =>
    describeTimeScale(scale, unit, place),
  );

it('names the states that have a time scale to themselves', () => {
  const [decay, turn] = [-Math.LN2 / 0.7, (2 * Math.PI) / 23.8];
  expect(
    words(
      [
        [decay, 0, 0],
        [0, -Math.LN2 / 48, turn],
        [0, -turn, -Math.LN2 / 48],
      ],
      'h',
    ),
  ).toEqual([
    'State 1 fades with a half-life of 42 min.',
    'States 2 and 3 cycle every 23.8 h and fade with a half-life of 48 h.',
  ]);
});

it('credits no state where A mixes them', () => {
  expect(
    words(
      [
        [-0.2, -0.7],
        [-0.7, -0.2],
      ],
      null,
    ),
  ).toEqual([
    'One pattern grows, doubling every 1.39 time units.',
    'Another pattern fades with a half-life of 0.77 time units.',
  ]);
});

it('describes a random walk, a perfect clock and a cycle that dies at once', () => {
  expect(words([[0]], 'd')).toEqual(['State 1 drifts without fading.']);
  expect(
    words(
      [
        [0, Math.PI],
        [-Math.PI, 0],
      ],
      'd',
    ),
  ).toEqual(['States 1 and 2 cycle every 2 d without fading.']);
  expect(
    words(
      [
        [-1, 0.1],
        [-0.1, -1],
      ],
      'min',
    )[0],
  ).toMatch(/half-life of 41.6 s, too soon to complete a cycle/);
});

it('gives a duration in the unit that reads best', () => {
  expect([formatDuration(86400, 's'), formatDuration(0.01, 'd'), formatDuration(1e6, 'h')]).toEqual(
    ['24 h', '14.4 min', '41,700 d'],
  );
});
