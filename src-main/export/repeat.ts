import { toDataFile } from '../import/data-file.ts';
import type { SavedRun, Source } from './saved-run.ts';

/** No name of the user's is in it, so it needs no quoting in any shell. */
export function repeatCommand({ seed, bootstrap, heldOut }: SavedRun): string {
  const analyses = [
    heldOut && ' --check',
    bootstrap?.attempted && ` --bootstrap ${bootstrap.attempted}`,
  ];
  return `driftline fit data.json --model model.json --seed ${seed}${analyses.filter(Boolean).join('')} --out results`;
}

/** Indented, but with each row of numbers on one line. */
const modelFile = ({ model }: SavedRun): string =>
  JSON.stringify(model, null, 2).replace(
    /\[\n[^[\]{}"]+\]/g,
    (row) => `[${row.slice(1, -1).trim().replace(/\s+/g, ' ')}]`,
  );

/** The files that `repeatCommand` reads, and the command itself. */
export const repeatFiles = (run: SavedRun, source: Source): Record<string, string> => ({
  'data.json': toDataFile(source),
  'model.json': `${modelFile(run)}\n`,
  'command.txt': `${repeatCommand(run)}\n`,
});
