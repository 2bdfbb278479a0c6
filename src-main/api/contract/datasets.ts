import type { ModelSpec } from '../../../engine/model/spec.ts';
import type { Design, SourceFile, TimeUnit, ValueKind } from '../../import/dataset.ts';
import type { ImportOptions } from '../../import/options.ts';
import type { Preparation } from '../../import/preparation.ts';
import type { Preview } from '../../import/preview.ts';
import type { Choice, Note, Progress } from '../../import/session.ts';
import type { NoArgument } from './project.ts';

export type { Sample } from '../../import/dataset.ts';
export type { GeneSelection, Normalization } from '../../import/preparation.ts';
export type { Quality } from '../../import/preview.ts';
export type {
  Choice,
  Design,
  ImportOptions,
  Note,
  Preparation,
  Preview,
  SourceFile,
  TimeUnit,
  ValueKind,
};

export interface DatasetSummary {
  id: number;
  name: string;
  /** As read. */
  genes: number;
  /** Those that preparation passes to the fit. */
  fittedGenes: number;
  /** Those included. */
  samples: number;
  /** Distinct times. */
  times: number;
  series: number;
  timeUnit: TimeUnit | null;
  simulated: boolean;
  /** Set when what it was simulated from is kept with it. */
  hasTruth?: boolean;
  /** The model that an example opens with. */
  model?: ModelSpec;
}

export interface ExampleSummary {
  id: string;
  name: string;
  description: string;
}

/** What the user decides about a dataset, in the wizard or later. */
export interface DatasetSettings {
  name: string;
  design: Design;
  preparation: Preparation;
}

/** A dataset without the bulk of its values. */
export interface DatasetView extends DatasetSettings {
  genes: number;
  /** What the values looked like when they were read. */
  guessedKind: ValueKind;
  /** The default preparation for each kind of value. */
  usual: Record<ValueKind, Preparation>;
  notes: Note[];
  /** The first genes and samples, as read: `values[gene][sample]`. */
  corner: { genes: string[]; labels: string[] | null; values: number[][] };
}

/** One attempt to read a draft's files. The choices are there even when it failed. */
export interface ImportAttempt {
  choices: Choice[];
  /** The names of each cell's columns, when the data are traces. */
  channels: string[] | null;
  outcome: { format: string; view: DatasetView } | { error: string };
}

/** A draft that has been read, or a dataset of the open project. */
export type DataSource = { draftId: number } | { datasetId: number };

/** A call that adds a dataset starts a new project, named after it, when none is open. */
export interface DatasetCalls {
  'example.list'(argument: NoArgument): ExampleSummary[];
  'example.open'(argument: { id: string }): DatasetSummary;
  /** The ids of the genes that a fit would use, in the order of the rows of H. */
  'dataset.fittedGenes'(argument: { datasetId: number }): string[];
  'dataset.view'(argument: { datasetId: number }): DatasetView;
  /** Prepares the raw values again. Earlier runs keep the data that they were fitted on. */
  'dataset.update'(argument: { datasetId: number; settings: DatasetSettings }): DatasetSummary;
  /** What these settings would give. Nothing is saved. */
  'dataset.preview'(argument: { source: DataSource; settings: DatasetSettings }): Preview;

  /** Holds files, so that they travel once however often they are read. */
  'import.open'(argument: { files: SourceFile[] }): { draftId: number };
  /** Stops a reading of the same draft that is still under way. */
  'import.read'(argument: { draftId: number; options: ImportOptions }): ImportAttempt;
  'import.finish'(argument: { draftId: number; settings: DatasetSettings }): DatasetSummary;
  'import.close'(argument: { draftId: number }): void;
}

export interface DatasetEvents {
  'import.progress': Progress & { draftId: number };
}
