import { expect, test } from 'vitest';
import { createRandom } from '../../../engine/index.ts';
import { MOST_FAINT_SERIES, MOST_MARKS, thinned } from '../../../src-renderer/charts/thin.ts';
import { zoomed } from '../../../src-renderer/charts/zoom.ts';

const random = createRandom(1);
const x = Array.from({ length: 50_000 }, (_, at) => at);
const y = x.map((at) => (at === 31_415 ? 40 : at % 7 === 0 ? NaN : random.normal()));
const figureOf = (...series) => ({
  title: '',
  x: { label: '' },
  y: { label: '' },
  series: series.map((marks) => ({ name: 'a', style: 0, ...marks })),
});

test('an ordinary figure is drawn whole', () => {
  const short = { x: x.slice(0, MOST_MARKS), y: y.slice(0, MOST_MARKS) };
  const figure = figureOf(
    { line: short, points: short },
    ...Array(MOST_FAINT_SERIES).fill({ faint: true }),
  );
  expect(thinned(figure)).toEqual({ figure });
});

test('a long line and band keep their ends and extremes, in order', () => {
  const lower = y.map((value) => -Math.abs(value));
  const { figure, note } = thinned(figureOf({ line: { x, y }, band: { x, lower, upper: y } }));
  const [{ line, band }] = figure.series;
  expect(line.x.length).toBeLessThan(MOST_MARKS);
  expect(line.x).toEqual(line.x.toSorted((a, b) => a - b));
  expect([line.x[0], line.x.at(-1)]).toEqual([0, 49_999]);
  expect(line.y).toEqual(line.x.map((at) => y[at]));
  expect(line.y).toContain(40);
  expect(line.y).toContain(Math.min(...y.filter(Number.isFinite)));
  expect(band.lower).toContain(-40);
  expect(note).toBeUndefined();
});

test('a path that turns back is left as it is', () => {
  const line = { x: x.map((at) => Math.cos(at / 50)), y };
  expect(thinned(figureOf({ line })).figure.series[0].line).toBe(line);
});

test('dense points keep an outlier with its label, and zooming in brings back all', () => {
  const whole = figureOf({ points: { x, y, labels: x.map((at) => `s${at}`) }, line: { x, y } });
  const { figure, note } = thinned(whole);
  const [{ points }] = figure.series;
  expect(points.x.length).toBeLessThan(MOST_MARKS);
  expect(points.labels[points.y.indexOf(40)]).toBe('s31415');
  expect(note).toBe('zoom in for every point');

  const close = thinned(zoomed(whole, { x: [100, 300] }));
  const inView = x.slice(100, 301);
  expect(close.figure.series[0].points.x).toEqual(inView.filter((at) => at % 7 !== 0));
  expect(close.figure.series[0].line.x).toEqual([0, 99, ...inView, 301, 49_999]);
  expect(close.note).toBeUndefined();
});

test('a crowd is sampled and said to be, keeping the highlighted series and each group', () => {
  const crowd = x
    .slice(0, 1001)
    .map((at) => ({ name: at === 3 ? 'rare' : 'common', faint: at !== 555 }));
  const { figure, note } = thinned(figureOf(...crowd));
  expect(figure.series.filter(({ faint }) => !faint)).toHaveLength(1);
  expect(figure.series.map(({ name }) => name)).toContain('rare');
  expect(note).toBe('101 of 1,000 pale series drawn');
});
