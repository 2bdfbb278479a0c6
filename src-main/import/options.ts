import type { TimeUnit } from './dataset.ts';

export const LAYOUTS = ['genes-in-rows', 'samples-in-rows', 'long', 'traces'] as const;
export const STRANDS = ['unstranded', 'forward', 'reverse'] as const;
export const REPEATS = ['keep', 'sum', 'replicates'] as const;
export const DECIMALS = ['point', 'comma'] as const;

export type Layout = (typeof LAYOUTS)[number];

/** As the name of a time, condition or replicate column: there is none. */
export const NO_COLUMN = 'none';

/** The user's word on how to read the files. Whatever is absent is guessed. Plain JSON. */
export interface ImportOptions {
  /** The name of the file, among those given, that describes the samples. */
  sampleSheet?: string;
  /** The name of the file, among those given, that maps transcripts to genes. */
  transcriptMap?: string;
  /** Which of several tables to read, by file name, or `all` to join them. */
  dataFile?: string;
  worksheet?: string;
  /** Whether a first row of numbers names the samples. */
  header?: 'yes' | 'no';
  layout?: Layout;
  decimal?: (typeof DECIMALS)[number];
  geneColumn?: string;
  /** Of a long table or of per-sample files; or the layer of an h5ad file. */
  valueColumn?: string;
  /** What names the sample in a long table, or groups the cells of an h5ad file. */
  sampleColumn?: string;
  strand?: (typeof STRANDS)[number];
  /** What each cell's columns measure, in headerless traces. */
  channels?: string[];
  repeatedGenes?: (typeof REPEATS)[number];
  timeColumn?: string;
  /** Several columns are joined with `+`. */
  conditionColumn?: string;
  replicateColumn?: string;
  /** In the order of the samples. */
  times?: number[];
  /** The unit of bare numbers. */
  timeUnit?: TimeUnit;
  followed?: boolean;
  /** Names of samples to leave out. */
  exclude?: string[];
}
