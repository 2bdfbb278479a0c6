import { svgText, type Attributes } from '../../../engine/markup.ts';

/** Journals ask for Arial or Helvetica. All four have the same widths, so one layout suits each. */
export const PRINT_FONT = "Arial, Helvetica, 'Liberation Sans', Arimo, sans-serif";

/** The widths of the printable ASCII characters in those fonts, in hundredths of an em. */
const WIDTHS = [
  28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
  56, 56, 28, 28, 58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78,
  67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56,
  56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
];
const FIRST_WIDE_CODE = 0x2e80;

export const LINE_HEIGHT = 1.2;

export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    width += WIDTHS[code - 32] ?? (code >= FIRST_WIDE_CODE ? 100 : 60);
  }
  return (width * size) / 100;
}

/** Breaks at spaces, and inside a word only when it is wider than a line. No text gives no lines. */
export function wrap(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined, size) <= width) {
      lines[lines.length - 1] = joined;
      continue;
    }
    lines.push('');
    for (const character of word) {
      if (textWidth(lines.at(-1) + character, size) > width) lines.push('');
      lines[lines.length - 1] += character;
    }
  }
  return lines;
}

export function shorten(text: string, size: number, width: number): string {
  if (textWidth(text, size) <= width) return text;
  const kept = [...text];
  while (kept.length > 1 && textWidth(`${kept.join('')}…`, size) > width) kept.pop();
  return `${kept.join('')}…`;
}

/** Lines under one another, the first with its top at `top`. */
export const textBlock = (
  lines: readonly string[],
  { x, top, size }: { x: number; top: number; size: number },
  attributes: Attributes,
): string =>
  lines
    .map((line, index) =>
      svgText(x, top + size * (0.85 + LINE_HEIGHT * index), line, {
        'font-size': size,
        ...attributes,
      }),
    )
    .join('');
