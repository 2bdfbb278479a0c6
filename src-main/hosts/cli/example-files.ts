import { join } from 'node:path';
import { makeFolder, writeText } from '../../files.ts';
import { findExample } from '../../import/examples.ts';
import { toCsv } from '../../export/csv.ts';
import { print } from './output.ts';

/** Writes an example as the files that a pipeline would hand over, and names them. */
export function writeExample(id: string, folder: string): void {
  const example = findExample(id);
  const { genes, values, samples, timeUnit, followed } = example.simulate();
  const files = {
    'counts.csv': toCsv([
      ['gene', ...samples.map(({ name }) => name)],
      ...genes.map((gene, g) => [
        gene,
        ...values.subarray(g * samples.length, (g + 1) * samples.length),
      ]),
    ]),
    'samples.csv': toCsv([
      ['sample', `time (${timeUnit})`, 'condition', followed ? 'culture' : 'replicate'],
      ...samples.map((one) => [one.name, one.time ?? '', one.condition ?? '', one.replicate ?? '']),
    ]),
    ...(example.geneSets && { 'gene-sets.gmt': example.geneSets }),
  };
  makeFolder(folder);
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, `simulated-${id}-${name}`);
    writeText(path, text);
    print(path);
  }
}
