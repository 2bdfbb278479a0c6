import { expect, test } from 'vitest';
import type { GeneEntry, Sampling } from '../../../../src-main/api/index.ts';
import { cellAt } from '../../../../src-renderer/charts/cells.ts';
import { toChartConfig } from '../../../../src-renderer/charts/config.ts';
import { CHART_THEMES } from '../../../../src-renderer/charts/palette.ts';
import { figureNumbers } from '../../../../src-renderer/charts/export/exportable.ts';
import { figureToSvg } from '../../../../src-renderer/charts/svg/figure-svg.ts';
import { partOf, within, zoomed } from '../../../../src-renderer/charts/zoom.ts';
import { difference } from '../../../../src-renderer/screens/results/curves/difference.ts';
import { panels } from '../../../../src-renderer/screens/results/curves/panels.ts';
import {
  heatFigures,
  orderRows,
} from '../../../../src-renderer/screens/results/heat/heat-figures.ts';
import { matchNames, splitNames } from '../../../../src-renderer/screens/results/lists/lists.ts';
import { planeFlow } from '../../../../src-renderer/screens/results/states/phase-figure.ts';
import { viewSchema } from '../../../../src-renderer/screens/results/view.ts';

const of = (...values: number[]) => Float64Array.from(values);
const curve = (times: number[], mean: number[], reach: number) => ({
  times: of(...times),
  mean: of(...mean),
  lower: of(...mean.map((value) => value - reach)),
  upper: of(...mean.map((value) => value + reach)),
});
const sampling: Sampling = {
  timeUnit: 'h',
  series: ['mut', 'WT'].map((name) => ({ name, condition: name })),
  samples: {
    names: ['a', 'b', 'c', 'd'],
    times: of(0, 6, 0, 6),
    series: Int32Array.of(0, 0, 1, 1),
  },
  first: 0,
  last: 6,
  shortestGap: 6,
  longestGap: 6,
};
const gene = (name: string) => ({
  name,
  title: name,
  values: of(3, 5, 1, 1),
  curves: [curve([0, 6, 9], [3, 5, 4], 0.3), curve([0, 6, 9], [1, 1, 1], 0.4)],
});
const units = { label: 'log2(count + 1)', original: { label: 'Count', offset: 1 } };
const draw = (view: object, names = ['x']) =>
  panels(names.map(gene), units, sampling, viewSchema.parse(view));
const page = { width: 89, height: 70, textSize: 7 };

test('a difference averages each side over the shared times, and adds the bands in squares', () => {
  const { times, mean, upper } = difference(
    [curve([0, 4], [0, 8], 6), curve([0, 4], [2, 2], 0)],
    [curve([1, 2, 9], [1, 1, 8], 4)],
  );
  expect([...times]).toEqual([1, 2, 4]);
  expect([...mean]).toEqual([1, 2, 2]);
  expect([...upper]).toEqual([6, 7, 7]);
});

test('a difference is against the wild type, and stays in logs', () => {
  const [{ series, y }] = draw({ conditions: 'difference', original: true });
  expect([series[0].name, y.label, series[0].line!.y]).toEqual([
    'mut − WT',
    'log2 fold change',
    [2, 4],
  ]);
  expect(series[0].band!.upper[0]).toBeCloseTo(2.5);
});

test('original units undo the log, and a forecast is dashed from the last sample', () => {
  const [{ series, x, y }] = draw({ original: true });
  expect([y.label, x.max, series[0].points!.y]).toEqual(['Count', 9, [7, 31]]);
  expect(series[1].line).toEqual({ x: [6, 9], y: [31, 15], dashed: true });
});

test('a tooltip names the sample, and gives its value in the units shown', () => {
  const { data, options } = toChartConfig(draw({ original: true })[0], CHART_THEMES.light);
  const dataset = data.datasets.find((layer) => layer.data[0].label)!;
  const { title, label } = options!.plugins!.tooltip!.callbacks as Record<
    string,
    (item: unknown) => string[]
  >;
  const item = { dataset, raw: dataset.data[1] };
  expect([...title([item]), ...label(item)]).toEqual(['b', 'Time (h): 6', 'Count: 31']);
});

test('plots of conditions share a scale, and overlaid genes differ in style', () => {
  const apart = draw({ conditions: 'apart' });
  expect(apart.map(({ title }) => title)).toEqual(['x, mut', 'x, WT']);
  expect(apart[0].y).toEqual({ ...apart[1].y, min: 0.5, max: 5.5 });
  const overlaid = draw({}, ['x', 'y']);
  expect(overlaid.map(({ title }) => title)).toEqual(['mut', 'WT']);
  expect(overlaid[1].series.map(({ name, style }) => name + style)).toEqual([
    'x0',
    'x0',
    'y1',
    'y1',
  ]);
  expect(draw({ pins: 'tile' }, ['x', 'y']).map(({ title }) => title)).toEqual(['x', 'y']);
});

test('pasted names are divided, except inside the name of a gene', () => {
  const genes = [
    ['g1', 'Su(var)2, 5'],
    ['g2', 'dl'],
    ['g3', 'Dl'],
  ].map(([id, label]) => ({ id, label }) as GeneEntry);
  const names = splitNames('Su(var)2, 5\r\n"g2", nope;DL  g2\n', genes);
  expect(names).toEqual(['Su(var)2, 5', 'g2', 'nope', 'DL']);
  expect(matchNames(names, genes)).toEqual({ found: genes, missing: ['nope'], ambiguous: ['DL'] });
});

test('a plane has a flow only when nothing else moves its states', () => {
  const A = [
    [-1, 2, 0],
    [-2, -1, 0],
    [0, 0, -3],
  ];
  expect(planeFlow({ A }, [1, 0])).toEqual([-1, -2, 2, -1]);
  expect(planeFlow({ A }, [0, 2])).toBeNull();
  expect(planeFlow({ A, B: [[1], [0], [0]] }, [0, 1])).toBeNull();
});

test('a zoom is even on the axis as drawn, and stays inside the whole', () => {
  const [low, high] = partOf({ label: '', scale: 'log' }, [1, 1e4], 0.25, 0.5);
  expect([low, high]).toEqual([expect.closeTo(10), expect.closeTo(100)]);
  expect(within({ label: '' }, [-2, 2], [0, 8])).toEqual([0, 4]);
  expect(within({ label: '' }, [-2, 9], [0, 8])).toEqual([0, 8]);
});

test('a heat map is ordered, picked, zoomed and exported by the same rows', () => {
  const row = (name: string, peak: number, state: number, ...values: number[]) => ({
    gene: name,
    peak,
    state,
    opposed: false,
    spread: 2,
    panels: [of(...values), of(0, 0, 0)],
  });
  const rows = [row('late', 2, 0, -4, -4, 4), row('<b>', 0, 1, 4, NaN, 0)];
  expect(orderRows(rows, 'state').map(({ gene }) => gene)).toEqual(['late', '<b>']);
  const [figure] = heatFigures(
    orderRows(rows, 'peak'),
    { nameOf: String, sampling, logged: true },
    viewSchema.parse({}),
  );
  expect(figureNumbers(figure).map((cells) => cells.slice(1))).toEqual([
    [1, expect.closeTo(3), 5],
    [2, NaN, 0],
    [-2, -2, 2],
  ]);
  expect(cellAt(figure.x, figure.cells!, 4.5, 0.2)).toEqual({ row: 1, x: 5, value: 2 });
  expect(cellAt(figure.x, figure.cells!, 3, 1.5)).toBeNull();

  const fills = (svg: string) =>
    [.../<g clip-path[^>]*>(.*?)<\/g>/.exec(svg)![1].matchAll(/fill="(#\w+)"/g)].map(
      ([, fill]) => fill,
    );
  const whole = figureToSvg(figure, page);
  expect(whole).toContain('&lt;b&gt;');
  expect(fills(whole)).toEqual(['#9c3200', '#f6f6f4', '#08457e', '#9c3200']);
  const part = figureToSvg(zoomed(figure, { y: [0, 1] }), page);
  expect(part).not.toContain('&lt;b&gt;');
  expect(fills(part)).toEqual(['#08457e', '#9c3200']);
});
