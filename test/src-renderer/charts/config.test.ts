import { Chart } from 'chart.js/auto';
import { describe, expect, test } from 'vitest';
import {
  describePosition,
  fromPosition,
  logLikeTicks,
  toPosition,
} from '../../../src-renderer/charts/axis.ts';
import { toChartConfig } from '../../../src-renderer/charts/config.ts';
import type { FigureDescription } from '../../../src-renderer/charts/figure.ts';
import { CHART_THEMES } from '../../../src-renderer/charts/palette.ts';

const x = [0, 1, 100];
const figure: FigureDescription = {
  title: 'lacI',
  x: { label: 'Time' },
  y: { label: 'Level' },
  series: [
    {
      name: 'wt',
      style: 0,
      line: { x, y: [1, 2, 3] },
      band: { x, lower: [0, 1, 2], upper: [2, 3, 4] },
      points: { x, y: [1.1, NaN, 2.9], labels: ['a', 'b', 'c'] },
    },
    { name: 'mutant', style: 1, points: { x, y: [3, 2, 1] } },
  ],
};

describe('a figure as a chart', () => {
  const { data, options } = toChartConfig(figure, CHART_THEMES.light);
  const [lower, upper, line, points, other] = data.datasets;

  test('fills the band between its edges, and draws the line unsmoothed', () => {
    expect(lower.data.map(({ y }) => y)).toEqual([0, 1, 2]);
    expect(upper).toMatchObject({ fill: '-1', data: [{ y: 2 }, { y: 3 }, { y: 4 }] });
    expect(line.data.map(({ x }) => x)).toEqual(x);
    expect(line).not.toHaveProperty('tension');
  });

  test('leaves out a missing sample without shifting the labels', () => {
    expect(points.data).toEqual([
      { x: 0, y: 1.1, label: 'a' },
      { x: 100, y: 2.9, label: 'c' },
    ]);
  });

  test('tells series apart by colour and by marker, with a legend entry each', () => {
    expect([points, other]).toMatchObject([{ pointStyle: 'circle' }, { pointStyle: 'rect' }]);
    expect(points.backgroundColor).not.toBe(other.backgroundColor);
    const legend = options!.plugins!.legend!.labels!.generateLabels!(undefined as never);
    expect(legend.map(({ text }) => text)).toEqual(['wt', 'mutant']);
  });
});

test('every sample is drawn, though replicates make time start again', () => {
  let circles = 0;
  const methods: Record<string | symbol, unknown> = {
    arc: () => circles++,
    measureText: () => ({ width: 10 }),
  };
  const canvas = { width: 600, height: 400, getContext: () => context };
  const context: object = new Proxy(
    {},
    { get: (_, name) => (name === 'canvas' ? canvas : (methods[name] ?? (() => {}))) },
  );
  const points = { x: [0, 5, 10, 0, 5, 10, 0, 5], y: [1, 2, 3, 4, 5, 6, 7, 8] };
  const replicated = {
    ...figure,
    x: { label: 'Time', min: 0, max: 10 },
    series: [{ name: 'wt', style: 0, points }],
  };
  const chart = new Chart(canvas as never, toChartConfig(replicated, CHART_THEMES.light));
  circles = 0;
  chart.draw();
  expect(circles).toBe(8);
});

describe('the log-like axis', () => {
  const axis = { label: 'Time', scale: { origin: -2, width: 0.5 } };

  test('shows its origin, and gives each tenfold step far from it the same room', () => {
    const at = (elapsed: number) => toPosition(axis, elapsed - 2);
    expect(at(0)).toBe(0);
    expect(at(1000) - at(100)).toBeCloseTo(Math.LN10, 4);
    expect(fromPosition(axis, toPosition(axis, 36))).toBeCloseTo(36, 10);
  });

  test('is labelled in true time', () => {
    expect([-2, 0, 20].map((time) => describePosition(axis, toPosition(axis, time), 8))).toEqual([
      '−2',
      '0',
      '20',
    ]);
  });

  test('has round ticks, fewer when it is short', () => {
    const scale = { origin: 0, width: 1 };
    expect(logLikeTicks(scale, 0, 120, 12)).toEqual([0, 1, 2, 5, 10, 20, 50, 100]);
    expect(logLikeTicks(scale, 0, 120, 4)).toEqual([0, 2, 10, 100]);
  });
});

test('a line without points has a line in the legend, and not a marker', () => {
  const limits = { name: '95% limits', style: 0, line: { x, y: [2, 2, 2], dashed: true } };
  const { options } = toChartConfig(
    { ...figure, series: [...figure.series, limits] },
    CHART_THEMES.light,
  );
  const legend = options!.plugins!.legend!.labels!.generateLabels!(undefined as never);
  expect(legend.map(({ pointStyle }) => pointStyle)).toEqual(['circle', 'rect', 'line']);
});
