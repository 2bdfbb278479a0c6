import { join } from 'node:path';
import { makeFolder, writeText } from '../../files.ts';
import { findExample } from '../../import/examples.ts';
import { toCsv } from '../../export/csv.ts';

/** Writes an example as the files that a pipeline would hand over, and returns their paths. */
export function writeExample(id: string, folder: string): string[] {
  const example = findExample(id);
  const { genes, values, samples, timeUnit } = example.simulate();
  const files = {
    'counts.csv': toCsv([
      ['gene', ...samples.map(({ name }) => name)],
      ...genes.map((gene, g) => [
        gene,
        ...values.subarray(g * samples.length, (g + 1) * samples.length),
      ]),
    ]),
    'samples.csv': toCsv([
      ['sample', `time (${timeUnit})`, 'condition', 'replicate'],
      ...samples.map((one) => [one.name, one.time ?? '', one.condition ?? '', one.replicate ?? '']),
    ]),
    ...(example.geneSets && { 'gene-sets.gmt': example.geneSets }),
  };
  makeFolder(folder);
  return Object.entries(files).map(([name, text]) => {
    const path = join(folder, `simulated-${id}-${name}`);
    writeText(path, text);
    return path;
  });
}
