import type { ValueKind } from './dataset.ts';

/** One fact about every sample, as text: a column of a sample sheet, or a part of the names. */
export interface Annotation {
  name: string;
  /** Empty where unknown. */
  values: string[];
  /** True for the column by which the data file is laid out in time. */
  isTime?: boolean;
  /** Set for a column of the data file itself, where a cell that is no time is an error. */
  where?: (sample: number) => string;
  /** The values as numbers, where the file's way of writing numbers is needed to read them. */
  numbers?: () => Float64Array | null;
}

/** What a format's reader gives: values, and whatever the file says of its samples. */
export interface Reading {
  /** For people: `featureCounts table`. */
  format: string;
  genes: string[];
  geneLabels: string[] | null;
  sampleNames: string[];
  /** True when the file has no sample names, so that nothing can be learnt from those made up. */
  unnamed?: boolean;
  /** Other names by which a sample sheet may know the samples: [alias][sample]. */
  aliases?: string[][];
  /** Gene by gene. */
  values: Float64Array;
  annotations: Annotation[];
  /** Where the format tells. */
  valueKind?: ValueKind;
  /** True for measurements laid out by time, which are fitted as they stand unless plainly counts. */
  course?: boolean;
  followed?: boolean;
  /** True when the rows are transcripts. */
  transcripts?: boolean;
}
