/** Writing SVG and HTML as text. */

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe as content and in a quoted attribute. What XML cannot hold at all becomes U+FFFD. */
export const escapeMarkup = (text: string): string =>
  text
    .replace(/[&<>"]/g, (character) => ENTITIES[character])
    .replace(/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD');

export type Attributes = Record<string, string | number | undefined>;

export const coordinate = (value: number): string => String(Number(value.toFixed(2)));

/** An element. Attributes are escaped; `content` is markup already. */
export function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined
      ? ''
      : ` ${key}="${typeof value === 'number' ? coordinate(value) : escapeMarkup(value)}"`,
  );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

export const svgText = (x: number, y: number, text: string, attributes: Attributes = {}): string =>
  tag('text', { x, y, ...attributes }, escapeMarkup(text));
