import { readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../../../engine/errors.ts';
import { isClutter, sampleStem } from '../../../engine/samples/file-names.ts';
import { readBytes, withPath } from '../../files.ts';
import type { SourceFile } from '../../import/dataset.ts';
import { MAX_TOTAL_BYTES, tooLarge } from '../../import/limits.ts';

const byNumber = new Intl.Collator('en', { numeric: true }).compare;

function expand(path: string): string[] {
  return withPath(`read ${path}`, () => {
    if (!statSync(path).isDirectory()) return [path];
    const found = readdirSync(path, { recursive: true, encoding: 'utf8' })
      .filter((name) => !isClutter(name.replaceAll('\\', '/')))
      .sort(byNumber)
      .map((name) => join(path, name))
      .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
    if (found.length === 0) throw new InputError(`The folder ${path} holds no tables.`);
    return found;
  });
}

/** Files, and everything in folders. `nameOf` gives the name under which a path was read. */
export function readSourceFiles(paths: readonly string[]): {
  files: SourceFile[];
  nameOf(path: string): string;
} {
  const typed = new Map(paths.flatMap(expand).map((path) => [resolve(path), path]));
  const full = [...typed.keys()].map((path) => path.split(/[/\\]/));
  const total = [...typed.values()].reduce((sum, path) => sum + statSync(path).size, 0);
  if (total > MAX_TOTAL_BYTES) throw tooLarge('These files', MAX_TOTAL_BYTES);
  // Names keep as many folders as it takes to tell files apart, since `quant.sf` names no sample.
  const tail = (parts: string[], length: number): string => parts.slice(-length).join('/');
  const hasFolder = paths.some((path) => statSync(path).isDirectory());
  let length =
    hasFolder ||
    full.some(
      (parts) =>
        sampleStem(tail(parts, 1)) === '' && /^(quant|abundance|Reads)/.test(tail(parts, 1)),
    )
      ? 2
      : 1;
  while (new Set(full.map((parts) => tail(parts, length))).size < full.length) length++;
  const nameOf = (path: string): string =>
    typed.has(resolve(path)) ? tail(resolve(path).split(/[/\\]/), length) : basename(path);
  return {
    files: [...typed.values()].map((path) => ({ name: nameOf(path), bytes: readBytes(path) })),
    nameOf,
  };
}
