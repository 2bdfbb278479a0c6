import { escapeMarkup } from '../../../engine/markup.ts';

/** Markup that is safe as it stands. Anything else that reaches the page is escaped. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

type Content = Html | string | number | false | null | undefined | readonly Content[];

function write(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(write).join('');
  return content || content === 0 ? escapeMarkup(String(content)) : '';
}

/** Not called `html`, which Prettier would reformat. */
export const markup = (strings: TemplateStringsArray, ...contents: Content[]): Html =>
  new Html(strings.map((text, i) => text + write(contents[i])).join(''));

export const paragraphs = (
  texts: readonly (string | null | undefined | false)[],
  kind = '',
): Html[] => texts.filter(Boolean).map((text) => markup`<p class="${kind}">${text}</p>\n`);

/** Each row is led by its name. Without a header, it is a list of facts. */
export function table(
  header: readonly string[] | null,
  rows: readonly (readonly Content[])[],
): Html {
  const head = header?.map((name) => markup`<th scope="col">${name}</th>`);
  const body = rows.map(
    ([name, ...cells]) =>
      markup`<tr><th scope="row">${name}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`,
  );
  return markup`<table class="${head ? 'grid' : 'facts'}">${head && markup`<thead><tr>${head}</tr></thead>`}<tbody>${body}</tbody></table>\n`;
}
