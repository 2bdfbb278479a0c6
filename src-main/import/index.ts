export type { Dataset, Design, Sample, SourceFile, TimeUnit, ValueKind } from './dataset.ts';
export type { ImportOptions } from './options.ts';
export { asIsPreparation, defaultPreparation } from './preparation.ts';
export type { GeneSelection, Preparation } from './preparation.ts';
export { geneFinder, prepareDataset } from './prepare.ts';
export type { PreparedDataset, ValueScale } from './prepare.ts';
// Next to land, from './read.ts':
//   readDataset(files: SourceFile[], options: ImportOptions): Promise<Dataset>
// and, from '../hosts/cli/import-options.ts':
//   addImportOptions(command: Command): Command
//   loadDataset(paths: string[], flags: ImportFlags): Promise<{ name; dataset; preparation }>
