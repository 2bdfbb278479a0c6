import type { Plugin } from 'chart.js';
import { toPosition } from './axis.ts';
import { cellPixels } from './cells.ts';
import type { Cells, FigureDescription } from './figure.ts';
import type { ChartTheme } from './palette.ts';

/** Draws a figure's cells as one stretched picture, so that their number does not matter. */
export function cellsPlugin(now: () => [FigureDescription, ChartTheme]): Plugin {
  let drawn: { cells: Cells; theme: ChartTheme; picture: OffscreenCanvas } | undefined;
  return {
    id: 'cells',
    beforeDatasetsDraw({ ctx, chartArea: area, scales }) {
      const [{ cells, x }, theme] = now();
      if (!cells?.rows.length) return;
      const [columns, rows] = [cells.rows[0].values.length, cells.rows.length];
      if (drawn?.cells !== cells || drawn.theme !== theme) {
        const picture = new OffscreenCanvas(columns, rows);
        const image = new ImageData(cellPixels(cells, theme), columns);
        picture.getContext('2d')?.putImageData(image, 0, 0);
        drawn = { cells, theme, picture };
      }
      const [left, right] = [cells.from, cells.to].map((end) =>
        scales.x.getPixelForValue(toPosition(x, end)),
      );
      const perRow = area.height / (scales.y.max - scales.y.min);
      const top = area.top - (rows - scales.y.max) * perRow;
      ctx.save();
      ctx.beginPath();
      ctx.rect(area.left, area.top, area.width, area.height);
      ctx.clip();
      // Rows thinner than a pixel are averaged, so that none is dropped.
      ctx.imageSmoothingEnabled = perRow < 1;
      ctx.imageSmoothingQuality = 'high';
      ctx.drawImage(drawn.picture, left, top, right - left, rows * perRow);
      ctx.restore();
    },
  };
}
