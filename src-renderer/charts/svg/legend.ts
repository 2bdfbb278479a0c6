import { svgText, tag } from '../../../engine/markup.ts';
import type { FigureDescription, FigureSeries } from '../figure.ts';
import { linePaint, marker, printColor, shapeOf } from './marks.ts';
import { shorten, textWidth } from './text.ts';

/** Shows the marks that the series of one name are drawn with. */
function key(members: FigureSeries[], x: number, y: number, size: number): string {
  const fill = { fill: printColor(members[0]) };
  const lined = members.find(({ line }) => line);
  const dotted = members.find(({ points }) => points);
  const middle: [number, number] = [x + 0.8 * size, y];
  if (!lined && !dotted) return marker('rect', middle, 0.42 * size, fill);
  const ends = { x1: x, x2: x + 1.6 * size, y1: y, y2: y };
  return (
    (lined ? tag('line', { ...ends, ...linePaint(lined, size / 7) }) : '') +
    (dotted ? marker(shapeOf(dotted), middle, 0.28 * size, fill) : '')
  );
}

/** Rows of entries that fill `width`, from the given corner down. */
export function drawLegend(
  { series, legend }: FigureDescription,
  { left, top, width, size }: { left: number; top: number; width: number; size: number },
): { svg: string; height: number } {
  const names = [...new Set(series.flatMap(({ name, unlisted }) => (unlisted ? [] : name)))];
  if (!(legend ?? names.length > 1)) return { svg: '', height: 0 };
  const rowHeight = 1.4 * size;
  let [x, row] = [0, 0];
  const entries = names.map((name) => {
    const text = shorten(name, size, width - 2 * size);
    const length = 2 * size + textWidth(text, size);
    if (x > 0 && x + length > width) [x, row] = [0, row + 1];
    const [start, y] = [left + x, top + (row + 0.5) * rowHeight];
    x += length + size;
    const members = series.filter((one) => one.name === name);
    return (
      key(members, start, y, size) +
      svgText(start + 2 * size, y + 0.35 * size, text, { 'font-size': size })
    );
  });
  return { svg: tag('g', {}, entries.join('')), height: (row + 1) * rowHeight };
}
