import { max } from 'd3-array';
import { coordinate, svgText, tag } from '../../../engine/markup.ts';
import { fittingMarks } from '../axis.ts';
import type { FigureDescription } from '../figure.ts';
import { drawCells, drawColorKey } from './cells.ts';
import { drawLegend } from './legend.ts';
import { MARKS, type Frame } from './marks.ts';
import { POINTS_PER_MM, svgDocument, type Page } from './page.ts';
import { toRuler, type Ruler } from './ruler.ts';
import { LINE_HEIGHT, shorten, textBlock, textWidth, wrap } from './text.ts';

const EDGE = 3;
const TICK = 2.5;
/** Bold letters are about this much wider. */
const BOLD = 1.1;

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

const widest = ({ ticks }: Ruler, size: number): number =>
  max(ticks, ({ text }) => textWidth(text, size)) ?? 0;

/** Every nth tick, so that they fit along `length`, with their texts cut to `longest`. */
function thinned(ruler: Ruler, length: number, size: number, longest: number): Ruler {
  const step = Math.ceil((ruler.ticks.length * size * 1.1) / length);
  const ticks = ruler.ticks
    .filter((_, index) => index % step === 0)
    .map(({ value, text }) => ({ value, text: shorten(text, size, longest) }));
  return { ...ruler, ticks };
}

function drawMarks(frame: Frame, box: Box): string {
  const { left: x, top: y, width, height } = box;
  // Figures that share a page share their ids; equal ids then mean equal boxes.
  const id = `plot-${[x, y, width, height].map(coordinate).join('-')}`;
  const faintFirst = frame.figure.series.toSorted((a, b) => Number(!a.faint) - Number(!b.faint));
  const layers = MARKS.map(({ draw, overhangs }) => {
    const drawn = faintFirst.map((series) => draw(series, frame)).join('');
    return drawn && tag('g', { 'clip-path': overhangs ? undefined : `url(#${id})` }, drawn);
  });
  const { cells } = frame.figure;
  if (cells) layers.unshift(tag('g', { 'clip-path': `url(#${id})` }, drawCells(cells, frame)));
  return tag('clipPath', { id }, tag('rect', { x, y, width, height })) + layers.join('');
}

function drawAxes(
  frame: Frame,
  { left, top, width }: Box,
  { x, y, upright, size }: { x: Ruler; y: Ruler; upright: boolean; size: number },
): string {
  const { bottom, weight } = frame;
  const strokes = [
    ['M', left, top, 'V', bottom, 'h', width],
    ...x.ticks.map(({ value }) => ['M', frame.x(value), bottom, 'v', TICK]),
    ...y.ticks.map(({ value }) => ['M', left, frame.y(value), 'h', -TICK]),
  ];
  const d = strokes.flat().map((part) => (typeof part === 'number' ? coordinate(part) : part));
  const texts = [
    ...y.ticks.map(({ value, text }) =>
      svgText(left - TICK - 1.5, frame.y(value) + 0.35 * size, text, { 'text-anchor': 'end' }),
    ),
    ...x.ticks.map(({ value, text }) =>
      upright
        ? svgText(-(bottom + TICK + 1.5), frame.x(value) + 0.35 * size, text, {
            'text-anchor': 'end',
            transform: 'rotate(-90)',
          })
        : svgText(frame.x(value), bottom + TICK + size, text, { 'text-anchor': 'middle' }),
    ),
  ];
  return (
    tag('path', {
      d: d.join(' '),
      fill: 'none',
      stroke: '#000000',
      'stroke-width': 0.55 * weight,
    }) + tag('g', { 'font-size': size }, texts.join(''))
  );
}

/** The figure for print: black on white, with text that stays text. It needs no document. */
export function figureToSvg(figure: FigureDescription, page: Page): string {
  const size = page.textSize;
  const [tickSize, titleSize] = [size - 0.5, size + 1];
  const [width, height] = [page.width * POINTS_PER_MM, page.height * POINTS_PER_MM];
  const extents = figure.series.flatMap((series) => MARKS.flatMap((mark) => mark.extent(series)));
  const ruler = (side: 'x' | 'y', count: number): Ruler =>
    toRuler(
      figure[side],
      extents.flatMap((extent) => Array.from(extent[side])),
      Math.max(2, Math.min(7, Math.round(count))),
    );

  let y = ruler('y', height / (5 * size));
  if (figure.y.categories) y = thinned(y, 0.7 * height, tickSize, 0.3 * width);
  if (figure.y.marks) {
    const { marks, min = -Infinity, max = Infinity } = figure.y;
    y.ticks = fittingMarks(marks, [min, max], (height - 9 * size) / tickSize).map(
      ({ value, text }) => ({ value, text: shorten(text, tickSize, 0.3 * width) }),
    );
  }
  const yLabel = wrap(figure.y.label, size, 0.8 * height);
  const left = EDGE + yLabel.length * LINE_HEIGHT * size + widest(y, tickSize) + TICK + 4;

  let x = ruler('x', (width - left) / (6 * size));
  const slot = (width - left - 2 * EDGE) / (x.ticks.length + 0.2);
  const upright = !!figure.x.categories && widest(x, tickSize) + 2 > slot;
  if (upright) x = thinned(x, width - left, tickSize, 0.3 * height);
  const overhang = figure.x.categories ? 0 : textWidth(x.ticks.at(-1)?.text ?? '', tickSize) / 2;
  const across = Math.max(size, width - left - EDGE - Math.max(overhang, 2));

  const title = wrap(figure.title, titleSize * BOLD, width - left - EDGE);
  const underTitle = EDGE + title.length * LINE_HEIGHT * titleSize;
  const corner = { left, top: underTitle, width: across, size: tickSize };
  const legend = figure.cells ? drawColorKey(figure.cells, corner) : drawLegend(figure, corner);
  const top = underTitle + legend.height + 0.6 * size;
  const xLabel = wrap(figure.x.label, size, across);
  const xLabelTop = height - EDGE - xLabel.length * LINE_HEIGHT * size;
  const tickHeight = TICK + 3.5 + (upright ? widest(x, tickSize) : tickSize);
  const bottom = Math.max(top + size, xLabelTop - tickHeight);

  const box = { left, top, width: across, height: bottom - top };
  const frame: Frame = {
    figure,
    bottom,
    weight: size / 7,
    x: (value) => left + across * x.place(value),
    y: (value) => bottom - box.height * y.place(value),
    holds: (atX, atY) =>
      atX > left - 0.1 && atX < left + across + 0.1 && atY > top - 0.1 && atY < bottom + 0.1,
  };
  const centred = { 'text-anchor': 'middle' };
  const parts = [
    textBlock(title, { x: left, top: EDGE, size: titleSize }, { 'font-weight': 'bold' }),
    legend.svg,
    drawAxes(frame, box, { x, y, upright, size: tickSize }),
    drawMarks(frame, box),
    textBlock(xLabel, { x: left + across / 2, top: xLabelTop, size }, centred),
    textBlock(
      yLabel,
      { x: -(top + bottom) / 2, top: EDGE, size },
      { ...centred, transform: 'rotate(-90)' },
    ),
  ];
  return svgDocument(page, figure.title || figure.y.label, parts.join('\n'));
}
