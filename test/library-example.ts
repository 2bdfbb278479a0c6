import { readFileSync } from 'node:fs';

/** The example of docs/library.md, and what that page says it prints. */
export function libraryExample() {
  const page = readFileSync(new URL('../docs/library.md', import.meta.url), 'utf8');
  const block = (language: string) =>
    new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(page)![1];
  return { code: block('js'), output: block('text') };
}
