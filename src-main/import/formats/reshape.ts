import { checkCells } from '../limits.ts';
import { distinct, occurrences, positions } from '../lists.ts';
import type { Annotation, Reading } from '../reading.ts';

/**
 * Turns rows that repeat each gene into further samples: one copy of the samples for each level.
 * `levels` gives each row's level, and no gene may have the same level twice.
 */
export function spreadRows(reading: Reading, name: string, levels: readonly string[]): Reading {
  const width = reading.sampleNames.length;
  const genes = [...positions(reading.genes).values()];
  const groups = new Map(distinct(levels).map((level, at) => [level, at]));
  const samples = groups.size * width;
  checkCells('The table, as genes by samples,', genes.length * samples);
  const values = new Float64Array(genes.length * samples).fill(NaN);
  genes.forEach((rows, gene) => {
    for (const row of rows) {
      values.set(
        reading.values.subarray(row * width, (row + 1) * width),
        gene * samples + (groups.get(levels[row]) ?? 0) * width,
      );
    }
  });
  const each = <Value>(make: (level: string) => readonly Value[]): Value[] =>
    [...groups.keys()].flatMap(make);
  const copied = ({ where, numbers, ...annotation }: Annotation): Annotation => ({
    ...annotation,
    values: each(() => annotation.values),
    where: where && ((sample) => where(sample % width)),
    numbers: () => {
      const own = numbers?.();
      return own ? Float64Array.from(each(() => [...own])) : null;
    },
  });
  const { geneLabels } = reading;
  return {
    ...reading,
    values,
    genes: genes.map(([row]) => reading.genes[row]),
    geneLabels: geneLabels && genes.map(([row]) => geneLabels[row]),
    sampleNames: each((level) => reading.sampleNames.map((sample) => `${level} ${sample}`)),
    aliases: undefined,
    annotations: [
      ...reading.annotations.map(copied),
      { name, values: each((level) => reading.sampleNames.map(() => level)) },
    ],
  };
}

/** Null unless every gene has the same number of columns, two or more, as Prism lays out replicates. */
export function sideBySideReplicates(reading: Reading): Reading | null {
  const sizes = distinct([...positions(reading.genes).values()].map((rows) => rows.length));
  if (sizes.length > 1 || sizes[0] < 2) return null;
  return spreadRows(
    reading,
    'replicate',
    occurrences(reading.genes).map((before) => `r${before + 1}`),
  );
}
