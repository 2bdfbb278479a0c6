const MOST_COMPLETIONS = 12;

export const splitMarkers = (text: string): string[] =>
  text
    .split(/[,;\t\n]/)
    .map((name) => name.trim())
    .filter((name) => name !== '');

/** The text with its last name completed, in each of the first few ways. */
export function completions(text: string, genes: readonly string[]): string[] {
  const [typed] = /[^,;\s][^,;]*$|$/.exec(text) ?? [''];
  const wanted = typed.toLowerCase();
  if (wanted === '') return [];
  return genes
    .filter((gene) => gene.toLowerCase().startsWith(wanted))
    .slice(0, MOST_COMPLETIONS)
    .map((gene) => text.slice(0, -typed.length) + gene);
}
