import { InputError } from '../../engine/errors.ts';
import * as filters from '../../engine/expression/filter.ts';
import { librarySizes, takeGenes, takeSamples } from '../../engine/expression/matrix.ts';
import type { ExpressionMatrix } from '../../engine/expression/matrix.ts';
import { sizeFactors } from '../../engine/expression/normalize.ts';
import { selectGenes } from '../../engine/model/course.ts';
import type { Course } from '../../engine/model/course.ts';
import type { Dataset, Sample } from './dataset.ts';
import { numberRepeats } from './lists.ts';
import type { Normalization, Preparation } from './preparation.ts';
import { assignSeries, checkDesign } from './series.ts';
import { listNames, plural } from '../../engine/words.ts';

/** A prepared value is `log2(original + offset)` when `log` is set, and the original otherwise. */
export interface ValueScale {
  log: boolean;
  offset: number;
  /** For an axis of prepared values: `log2(normalised count + 1)`. */
  label: string;
  /** For an axis of values taken back from the log: `normalised count`. */
  originalLabel: string;
}

/** The part of preparation that needs no times. */
export interface PreparedValues {
  /** The included samples, in the file's order: one for each column. */
  samples: Sample[];
  /** The rows of the dataset that pass the filter, ascending. */
  rows: number[];
  /** Their prepared values. */
  matrix: ExpressionMatrix;
  /** The genes to fit, as ascending indices into `rows`. */
  fitted: number[];
  /** What each column was divided by. */
  sizeFactors: Float64Array;
  scale: ValueScale;
  /** What was done, in sentences. */
  steps: string[];
}

export interface PreparedDataset extends Omit<PreparedValues, 'rows' | 'matrix'> {
  /** The genes to fit, in the file's order. */
  course: Course;
  /** Every gene that passes the filter, on the same samples. `fitted` indexes its genes. */
  expressed: Course;
  /** A second name for each gene of `expressed`, where the file has one. */
  geneLabels: string[] | null;
}

const LOG_OFFSET = 1;

const NORMALIZED: Record<Exclude<Normalization, 'none'>, string> = {
  'median-of-ratios': 'Normalised for sequencing depth by the median of ratios.',
  tmm: 'Normalised for sequencing depth by the trimmed mean of M values (TMM).',
  cpm: 'Normalised for sequencing depth to counts per million (CPM).',
};

/** Finds a gene's row by its id, then by its label, then by either in any case. */
export function geneFinder(
  genes: readonly string[],
  labels: readonly string[] | null,
): (name: string) => number | undefined {
  const exact = new Map<string, number>();
  const loose = new Map<string, number>();
  for (const names of [genes, labels ?? []]) {
    names.forEach((name, row) => {
      if (!exact.has(name)) exact.set(name, row);
      if (!loose.has(name.toLowerCase())) loose.set(name.toLowerCase(), row);
    });
  }
  return (name) => exact.get(name) ?? loose.get(name.toLowerCase());
}

/** The rows that are kept by name: the markers, and a pasted list. */
function namedRows(dataset: Dataset, preparation: Preparation, steps: string[]): Set<number> {
  const { markers, selection } = preparation;
  if (markers.length === 0 && selection.kind !== 'list') return new Set();
  const find = geneFinder(numberRepeats(dataset.genes), dataset.geneLabels);
  const unknown = markers.filter((name) => find(name) === undefined);
  if (unknown.length > 0)
    throw new InputError(`The data have no marker gene ${listNames(unknown)}.`);
  const list = selection.kind === 'list' ? selection.genes : [];
  const absent = list.filter((name) => find(name) === undefined);
  if (selection.kind === 'list' && absent.length === list.length) {
    throw new InputError(
      list.length === 0
        ? 'The list of genes to fit is empty.'
        : `None of the listed genes (${listNames(absent)}) is in the data, whose ids look like ${listNames(dataset.genes.slice(0, 2))}.`,
    );
  }
  if (absent.length > 0) steps.push(`Listed, but not in the data: ${listNames(absent)}.`);
  return new Set([...markers, ...list].flatMap((name) => find(name) ?? []));
}

function depthFactors(
  raw: ExpressionMatrix,
  samples: readonly Sample[],
  method: Normalization,
  steps: string[],
): Float64Array {
  if (method !== 'none') {
    const sizes = librarySizes(raw);
    const empty = samples.filter((_, sample) => sizes[sample] <= 0).map(({ name }) => name);
    if (empty.length > 0) {
      throw new InputError(`Nothing was counted in ${listNames(empty)}. Leave out empty samples.`);
    }
  }
  const factors = sizeFactors(raw, method);
  if (factors === null) {
    steps.push('No gene is above zero in every sample, so the median of ratios is undefined.');
    return depthFactors(raw, samples, 'tmm', steps);
  }
  if (method !== 'none') steps.push(NORMALIZED[method]);
  return factors;
}

function expressionFilter(
  raw: ExpressionMatrix,
  samples: readonly Sample[],
  { valueKind }: Preparation,
): { passes: boolean[]; rule: string } {
  const required = filters.requiredSamples(
    samples.map(({ condition, time }) => JSON.stringify([condition, time])),
  );
  const where = `in at least ${plural(required, 'sample')}`;
  if (valueKind === 'counts') {
    const rule = `reach about ${filters.MIN_COUNT} reads ${where}`;
    return { passes: filters.expressedByCount(raw, required), rule };
  }
  if (valueKind === 'abundance') {
    const rule = `reach ${filters.MIN_ABUNDANCE} ${where}`;
    return { passes: filters.expressedByAbundance(raw, required), rule };
  }
  return { passes: filters.varying(raw), rule: 'vary between samples' };
}

function valueScale({ valueKind, normalization, log }: Preparation): ValueScale {
  const noun = { counts: 'count', abundance: 'abundance', logged: 'log value', other: 'value' }[
    valueKind
  ];
  const originalLabel =
    normalization === 'cpm' ? 'CPM' : normalization === 'none' ? noun : `normalised ${noun}`;
  const label = log ? `log2(${originalLabel} + ${LOG_OFFSET})` : originalLabel;
  return { log, offset: log ? LOG_OFFSET : 0, label, originalLabel };
}

function rescale(
  { values, samples }: ExpressionMatrix,
  factors: Float64Array,
  { log, offset }: ValueScale,
): void {
  for (let start = 0; start < values.length; start += samples) {
    for (let sample = 0; sample < samples; sample++) {
      const value = values[start + sample] / factors[sample];
      values[start + sample] = log ? Math.log2(value + offset) : value;
    }
  }
}

function selectFitted(
  matrix: ExpressionMatrix,
  named: readonly boolean[],
  { selection, markers }: Preparation,
  steps: string[],
): number[] {
  const count =
    selection.kind === 'top' ? selection.count : selection.kind === 'all' ? Infinity : 0;
  const chosen = new Set(filters.mostVariable(matrix, count));
  const fitted = named.flatMap((isNamed, gene) => (isNamed || chosen.has(gene) ? gene : []));
  const always = markers.length > 0 ? `, always with ${listNames(markers)}` : '';
  if (selection.kind === 'list')
    steps.push(`Fitting ${plural(fitted.length, 'listed gene')}${always}.`);
  else if (fitted.length === matrix.genes)
    steps.push(
      fitted.length === 1
        ? 'Fitting the one gene.'
        : `Fitting all ${plural(fitted.length, 'gene')}.`,
    );
  else steps.push(`Fitting the ${plural(count, 'most variable gene')}${always}.`);
  return fitted;
}

/** The raw values of the samples that have not been left out. */
export function includedValues(dataset: Dataset): {
  raw: ExpressionMatrix;
  samples: Sample[];
  columns: number[];
} {
  const columns = dataset.samples.flatMap((sample, column) => (sample.included ? column : []));
  const all = {
    values: dataset.values,
    genes: dataset.genes.length,
    samples: dataset.samples.length,
  };
  const raw = columns.length === all.samples ? all : takeSamples(all, columns);
  return { raw, columns, samples: columns.map((column) => dataset.samples[column]) };
}

/** Normalises, logs, filters and selects. The dataset is left as it was. */
export function prepareValues(dataset: Dataset, preparation: Preparation): PreparedValues {
  const { raw, samples } = includedValues(dataset);
  const steps: string[] = [];

  let negative = preparation.log || preparation.normalization !== 'none' ? 0 : raw.values.length;
  while (negative < raw.values.length && !(raw.values[negative] < 0)) negative++;
  if (negative < raw.values.length) {
    const gene = dataset.genes[Math.floor(negative / raw.samples)];
    throw new InputError(
      `${gene} is negative (${raw.values[negative]}) in ${samples[negative % raw.samples].name}, so these values cannot be normalised or logged. They may be on a log scale already.`,
    );
  }
  const factors = depthFactors(raw, samples, preparation.normalization, steps);
  const scale = valueScale(preparation);
  if (scale.log) steps.push(`Transformed to ${scale.label}.`);
  if (steps.length === 0) steps.push('The values are used as they stand.');

  const named = namedRows(dataset, preparation, steps);
  const filter = preparation.filter ? expressionFilter(raw, samples, preparation) : null;
  const rows = dataset.genes.flatMap((_, row) =>
    filter === null || filter.passes[row] || named.has(row) ? row : [],
  );
  if (filter !== null) {
    if (rows.length === 0) {
      throw new InputError(
        `No genes ${filter.rule}. Check the kind of values, or turn the filter off.`,
      );
    }
    steps.push(
      `Kept ${rows.length.toLocaleString('en-US')} of ${plural(raw.genes, 'gene')}: those that ${filter.rule}.`,
    );
  }

  const matrix = takeGenes(raw, rows);
  rescale(matrix, factors, scale);
  const fitted = selectFitted(
    matrix,
    rows.map((row) => named.has(row)),
    preparation,
    steps,
  );
  return { samples, rows, matrix, fitted, sizeFactors: factors, scale, steps };
}

/** Throws an InputError when the design is not a time course or the preparation does not suit. */
export function prepareDataset(dataset: Dataset, preparation: Preparation): PreparedDataset {
  checkDesign(dataset);
  const { rows, matrix, ...prepared } = prepareValues(dataset, preparation);
  const series = assignSeries(prepared.samples, dataset.followed);
  const { geneLabels } = dataset;
  const ids = numberRepeats(dataset.genes);
  const expressed: Course = {
    genes: rows.map((row) => ids[row]),
    values: matrix.values,
    times: Float64Array.from(prepared.samples, ({ time }) => time ?? NaN),
    series: series.index,
    seriesNames: series.names,
  };
  return {
    ...prepared,
    expressed,
    course:
      prepared.fitted.length === rows.length ? expressed : selectGenes(expressed, prepared.fitted),
    geneLabels: geneLabels && rows.map((row) => geneLabels[row]),
  };
}
