import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { figureNumbers, toExportable } from '../../../src-renderer/charts/export/exportable.ts';
import { svgToPdf } from '../../../src-renderer/charts/export/pdf.ts';
import type { Axis, FigureDescription } from '../../../src-renderer/charts/figure.ts';
import { figureToSvg } from '../../../src-renderer/charts/svg/figure-svg.ts';
import { parseXml, readPdf, textsOf } from '../../exported.ts';

const PAGE = { width: 89, height: 60, textSize: 7 };
const x = [0, 10, 40];
const FIGURE: FigureDescription = {
  title: '<b>σ & "τ"</b>',
  x: { label: 'Time (min)', min: 0, max: 40 },
  y: { label: 'log₂ μ₀' },
  series: [
    {
      name: '=1+1',
      style: 0,
      line: { x, y: [1, 2, 3] },
      band: { x, lower: [0.5, 1, 2], upper: [2, 3, 4] },
      points: { x: [0, 20, 40], y: [1, NaN, 3], labels: ['a', 'b', 'c'] },
    },
    { name: '</svg><script>', style: 1, bars: { x: [20], y: [2] } },
  ],
};

const font = (name: string) =>
  readFileSync(
    createRequire(import.meta.url).resolve(`@expo-google-fonts/arimo/${name}/Arimo_${name}.ttf`),
  );
const FONTS = { regular: font('400Regular'), bold: font('700Bold') };

test('an SVG has its printed size, and every name in it is text', () => {
  const svg = parseXml(figureToSvg(FIGURE, PAGE));
  expect(['width', 'height'].map((side) => svg.documentElement!.getAttribute(side))).toEqual([
    '89mm',
    '60mm',
  ]);
  expect(textsOf(svg)).toEqual(
    expect.arrayContaining([FIGURE.title, '=1+1', '</svg><script>', 'Time (min)', 'log₂ μ₀']),
  );
  expect([...textsOf(svg, 'b'), ...textsOf(svg, 'script')]).toEqual([]);
});

test.each<[string, Axis['scale'], number[]]>([
  ['linear', 'linear', [0, 400, 1000]],
  ['log', 'log', [1, 10, 1000]],
  ['log-like', { origin: 0, width: 1 }, [0, 10, 1000]],
])('on a %s axis, each point stands over the tick of its value', (_, scale, values) => {
  const series = [{ name: 'a', style: 0, points: { x: values, y: [-1, -2, -3] } }];
  const figure = { title: '', x: { label: '', scale }, y: { label: '' }, series };
  const svg = parseXml(figureToSvg(figure, { ...PAGE, width: 183 }));
  const circles = [...svg.getElementsByTagName('circle')];
  const tick = (text: string) =>
    [...svg.getElementsByTagName('text')].find((one) => one.textContent === text)!;
  expect(circles.map((circle) => circle.getAttribute('cx'))).toEqual(
    values.map((value) => tick(value.toLocaleString('en-US')).getAttribute('x')),
  );
  // A label's baseline is 0.35 of its size below its tick.
  expect(Number(circles[1].getAttribute('cy'))).toBeCloseTo(
    Number(tick('−2').getAttribute('y')) - 0.35 * 6.5,
    1,
  );
});

test('any names and numbers give a well-formed picture, with no NaN in it', async () => {
  const numbers = fc.array(
    fc.oneof(fc.double({ min: -1e12, max: 1e12 }), fc.constantFrom(0, 1, NaN, Infinity)),
    { maxLength: 4 },
  );
  const name = fc.string({ unit: 'binary', maxLength: 80 });
  const scale = fc.constantFrom<Axis['scale']>('linear', 'log', { origin: 0, width: 1 });
  const property = fc.property(name, numbers, scale, fc.boolean(), (name, y, scale, named) => {
    const marks = { x: [...y.keys()], y };
    const band = { x: marks.x, lower: y, upper: y };
    const figure = {
      title: name,
      x: { label: name, categories: named ? y.map(() => name) : undefined },
      y: { label: name, scale },
      series: [{ name, style: y.length, line: marks, points: marks, bars: marks, band }],
      legend: true,
    };
    const svg = figureToSvg(figure, PAGE);
    // The parser warns of U+FFFD, which stands for what XML cannot hold.
    parseXml(svg.replaceAll('\uFFFD', '?'));
    expect(svg).not.toMatch(/="[^"]*(NaN|Infinity)/);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the title and the axis labels can be changed, or left out', () => {
  const texts = textsOf(
    parseXml(toExportable(FIGURE).draw(PAGE, { title: '', x: 'Hours', y: 'Level' })),
  );
  expect(texts).toEqual(expect.arrayContaining(['Hours', 'Level']));
  expect(texts).not.toContain(FIGURE.title);
});

test('the numbers behind a plot are those drawn, a band beside its line', () => {
  expect(figureNumbers(FIGURE)).toEqual([
    ['series', 'trace', 'mark', 'Time (min)', 'log₂ μ₀', 'lower', 'upper', 'label'],
    ['=1+1', 1, 'point', 0, 1, NaN, NaN, 'a'],
    ['=1+1', 1, 'point', 20, NaN, NaN, NaN, 'b'],
    ['=1+1', 1, 'point', 40, 3, NaN, NaN, 'c'],
    ['=1+1', 1, 'line', 0, 1, 0.5, 2, ''],
    ['=1+1', 1, 'line', 10, 2, 1, 3, ''],
    ['=1+1', 1, 'line', 40, 3, 2, 4, ''],
    ['</svg><script>', 2, 'bar', 20, 2, NaN, NaN, ''],
  ]);
});

test('a PDF is one page of paths and real text, Greek and subscripts included', async () => {
  const pdf = await readPdf(await svgToPdf(figureToSvg(FIGURE, PAGE), PAGE, 'a', FONTS));
  expect(pdf).toMatchObject({ pages: 1, millimetres: [89, 60], images: 0 });
  expect(pdf.paths).toBeGreaterThan(5);
  for (const text of [FIGURE.title, 'log₂ μ₀', '=1+1']) expect(pdf.text).toContain(text);
});

test('a letter that the PDF cannot show is refused by name', async () => {
  const svg = figureToSvg({ ...FIGURE, title: '遺伝子' }, PAGE);
  await expect(svgToPdf(svg, PAGE, 'a', FONTS)).rejects.toThrow(/has no 遺 伝 子.*SVG or PNG/);
});
