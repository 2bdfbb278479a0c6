export type { Dataset, Design, Sample, SourceFile, TimeUnit, ValueKind } from './dataset.ts';
export type { ImportOptions } from './options.ts';
export { asIsPreparation, defaultPreparation } from './preparation.ts';
export type { GeneSelection, Preparation } from './preparation.ts';
export { geneFinder, prepareDataset } from './prepare.ts';
export type { PreparedDataset, ValueScale } from './prepare.ts';
export { readDataset } from './read.ts';
export { toRecord } from './record.ts';
