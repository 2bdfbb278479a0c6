import { InputError } from '../../engine/errors.ts';
import { baseName, namesFromPaths } from '../../engine/samples/file-names.ts';
import { checkCells } from './limits.ts';
import { distinct, numberRepeats, repeated } from './lists.ts';
import type { Annotation, Reading } from './reading.ts';
import type { Session } from './session.ts';
import { listNames, plural } from '../../engine/words.ts';

export function sameIds(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((id, at) => id === b[at]));
}

/** Matches genes by id, whatever their order: for each reading, the merged row of each of its rows. */
function alignGenes(
  readings: readonly Reading[],
  paths: readonly string[],
  session: Session,
): Pick<Reading, 'genes' | 'geneLabels'> & { rows: number[][] } {
  const known = new Map<string, number>();
  const [genes, labels]: string[][] = [[], []];
  const rows: number[][] = [];
  readings.forEach((reading, file) => {
    if (file > 0 && sameIds(reading.genes, readings[0].genes)) return void rows.push(rows[0]);
    const before = genes.length;
    rows.push(
      numberRepeats(reading.genes).map((id, row) => {
        if (!known.has(id)) {
          known.set(id, genes.push(reading.genes[row]) - 1);
          labels.push(reading.geneLabels?.[row] ?? reading.genes[row]);
        }
        return known.get(id) ?? 0;
      }),
    );
    const shared = reading.genes.length - (genes.length - before);
    if (file > 0 && shared < Math.min(before, reading.genes.length) / 2) {
      throw new InputError(
        `${paths[file]} has other genes (${listNames(reading.genes.slice(0, 2))}) than ${paths[0]} (${listNames(genes.slice(0, 2))}), so they cannot be joined.`,
      );
    }
  });
  const short = paths.flatMap((path, file) =>
    rows[file].length < genes.length ? `${path} (${genes.length - rows[file].length})` : [],
  );
  if (short.length > 0)
    session.warn(
      `Of ${plural(genes.length, 'gene')}, some are absent from ${listNames(short)}. They are missing there, not zero.`,
    );
  return { genes, geneLabels: readings.some(({ geneLabels }) => geneLabels) ? labels : null, rows };
}

function mergeAnnotations(readings: readonly Reading[]): Annotation[] {
  const names = distinct(
    readings.flatMap(({ annotations }) => annotations.map(({ name }) => name)),
  );
  return names.map((name) => {
    const parts = readings.map(({ annotations }) =>
      annotations.find((annotation) => annotation.name === name),
    );
    const spread = <Value>(
      own: (part: Annotation) => ArrayLike<Value> | null | undefined,
      blank: Value,
    ): Value[] =>
      readings.flatMap(({ sampleNames }, file) => {
        const values = parts[file] && own(parts[file]);
        return sampleNames.map((_, at) => values?.[at] ?? blank);
      });
    const places = readings.flatMap(({ sampleNames }, file) =>
      sampleNames.map((_, at) => [file, at]),
    );
    return {
      name,
      values: spread((part) => part.values, ''),
      isTime: parts.some((part) => part?.isTime),
      where: parts.every((part) => part?.where)
        ? (sample) => parts[places[sample][0]]?.where?.(places[sample][1]) ?? ''
        : undefined,
      numbers: () => Float64Array.from(spread((part) => part.numbers?.(), NaN)),
    };
  });
}

/** Puts the samples of several files side by side. A file of one sample gives it its name. */
export function mergeReadings(
  readings: readonly Reading[],
  paths: readonly string[],
  session: Session,
): Reading {
  const [first] = readings;
  const isPerSample = readings.every(({ sampleNames }) => sampleNames.length === 1);
  if (readings.length === 1 && !isPerSample) return first;
  const { rows, ...ids } = alignGenes(readings, paths, session);
  const inner = readings.flatMap(({ sampleNames }) => sampleNames);
  checkCells('These files together', ids.genes.length * inner.length);
  const values = new Float64Array(ids.genes.length * inner.length).fill(NaN);
  let offset = 0;
  readings.forEach((reading, file) => {
    const width = reading.sampleNames.length;
    rows[file].forEach((target, row) => {
      for (let at = 0; at < width; at++)
        values[target * inner.length + offset + at] = reading.values[row * width + at];
    });
    offset += width;
  });

  const fileNames = namesFromPaths(paths);
  const merged = { ...first, ...ids, values, annotations: mergeAnnotations(readings) };
  if (isPerSample) {
    const sampleNames =
      readings.length === 1 && !first.unnamed && !first.valueKind ? inner : fileNames;
    return { ...merged, sampleNames, unnamed: false, aliases: [paths.map(baseName), inner] };
  }
  // Samples of one name in different files must not be pooled unawares.
  const origin = readings.flatMap(({ sampleNames }, file) =>
    sampleNames.map(() => fileNames[file]),
  );
  const clash = repeated(inner).length > 0;
  if (clash) session.note('Each file is taken as a group of its own.');
  return {
    ...merged,
    sampleNames: inner,
    aliases: undefined,
    annotations: [
      ...merged.annotations,
      { name: clash ? 'group (by source)' : 'file', values: origin },
    ],
  };
}
