import { svgText, tag } from '../../../engine/markup.ts';
import { formatNumber } from '../../components/format.ts';
import { along, shadeOf, shades } from '../cells.ts';
import type { Cells } from '../figure.ts';
import { CHART_THEMES } from '../palette.ts';
import type { Frame } from './marks.ts';
import { shorten, textWidth } from './text.ts';

const SHADES = shades(CHART_THEMES.light);
/** In points. Each rectangle runs under the next by this much, or viewers show seams between them. */
const OVERLAP = 0.4;

/** Neighbours of one shade are one rectangle. Cells outside the axes' limits are left out. */
export function drawCells(cells: Cells, frame: Frame): string {
  const { min = 0, max = cells.rows.length } = frame.figure.y;
  const rows = cells.rows.map(({ values }, row) => {
    const top = cells.rows.length - row;
    if (top <= min || top - 1 >= max) return '';
    const edge = (column: number): number =>
      frame.x(along(frame.figure.x, cells, column / values.length));
    const [y, height] = [frame.y(top), frame.y(top - 1) - frame.y(top) + OVERLAP];
    let runs = '';
    for (let from = 0, to = 1; from < values.length; from = to++) {
      const shade = shadeOf(values[from], cells);
      while (to < values.length && shadeOf(values[to], cells) === shade) to++;
      if (Number.isNaN(shade)) continue;
      const [x, width] = [edge(from), edge(to) - edge(from) + OVERLAP];
      runs += tag('rect', { x, y, width, height, fill: SHADES[shade] });
    }
    return runs;
  });
  return rows.join('');
}

/** What the colours mean, on two rows from the given corner down. */
export function drawColorKey(
  { label, limit }: Cells,
  { left, top, width, size }: { left: number; top: number; width: number; size: number },
): { svg: string; height: number } {
  const [low, high] = [`≤ ${formatNumber(-limit)}`, `≥ ${formatNumber(limit)}`];
  const start = left + textWidth(low, size) + 0.4 * size;
  const step = Math.min(9 * size, width / 2) / SHADES.length;
  const bar = SHADES.map((fill, shade) =>
    tag('rect', {
      x: start + shade * step,
      y: top + 1.6 * size,
      width: step + OVERLAP,
      height: 0.8 * size,
      fill,
    }),
  );
  const texts = [
    svgText(left, top + size, shorten(label, size, width), {}),
    svgText(left, top + 2.35 * size, low, {}),
    svgText(start + SHADES.length * step + 0.5 * size, top + 2.35 * size, high, {}),
  ];
  return { svg: tag('g', { 'font-size': size }, [...bar, ...texts].join('')), height: 2.6 * size };
}
