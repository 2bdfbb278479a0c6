import { coordinate, escapeMarkup, tag } from '../../../engine/markup.ts';
import { PRINT_FONT } from './text.ts';

export const POINTS_PER_MM = 72 / 25.4;

export interface Page {
  /** In millimetres. */
  width: number;
  height: number;
  /** Of axis labels, in points. Lines and markers grow with it. */
  textSize: number;
}

/** A whole SVG at its printed size, on white. Inside it, the unit is the point. */
export function svgDocument({ width, height }: Page, title: string, content: string): string {
  const size = { width: width * POINTS_PER_MM, height: height * POINTS_PER_MM };
  return tag(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width: `${coordinate(width)}mm`,
      height: `${coordinate(height)}mm`,
      viewBox: `0 0 ${coordinate(size.width)} ${coordinate(size.height)}`,
      role: 'img',
      'font-family': PRINT_FONT,
    },
    tag('title', {}, escapeMarkup(title)) + tag('rect', { ...size, fill: '#ffffff' }) + content,
  );
}
