import type { TimeUnit } from '../../engine/samples/time.ts';
import type { DatasetTruth } from './simulated/dataset.ts';

export type { TimeUnit };

/** Read counts; a linear abundance such as TPM; values on a log scale; or anything else. */
export const VALUE_KINDS = ['counts', 'abundance', 'logged', 'other'] as const;
export type ValueKind = (typeof VALUE_KINDS)[number];

/** What the file does not say is null. */
export interface Sample {
  name: string;
  time: number | null;
  condition: string | null;
  replicate: string | null;
  /** False when the user has left the sample out. */
  included: boolean;
}

/** Which sample is what. */
export interface Design {
  /** In the file's order. */
  samples: Sample[];
  timeUnit: TimeUnit | null;
  /** True when each replicate is one culture, cell or person over time, and so a series of its own. */
  followed: boolean;
}

/** The values as read, before any preparation, with their design. */
export interface Dataset extends Design {
  genes: string[];
  /** A second name for each gene, such as its symbol, where the file has one. */
  geneLabels: string[] | null;
  /** Gene by gene: `values[gene * samples.length + sample]`. NaN is a missing value. */
  values: Float64Array;
  /** What the values looked like when they were read. */
  valueKind: ValueKind;
  /** What was guessed or left out in reading, in sentences. */
  notes: string[];
  /** What a simulated dataset was drawn from. */
  truth?: DatasetTruth;
}

/** Imported files travel as bytes, so that every host shares one path. */
export interface SourceFile {
  /** The file's name, after its folders where a folder was dropped: `ERR188021/quant.sf`. */
  name: string;
  bytes: Uint8Array;
}
