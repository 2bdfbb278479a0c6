import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { InputError } from '../../../engine/errors.ts';
import type { Dataset } from '../../import/dataset.ts';
import { EXAMPLES } from '../../import/examples.ts';
import { defaultPreparation, preparationFor } from '../../import/preparation.ts';
import type { RecordInput } from '../../import/record.ts';
import type { DatasetCalls } from '../contract/datasets.ts';
import { id, noArgument, type Handlers } from '../handler.ts';
import type { DatasetSettings, DatasetView, Note, Preparation } from '../index.ts';
import { filesSchema, optionsSchema, settingsSchema } from './dataset-schemas.ts';

const CORNER_GENES = 100;
const CORNER_SAMPLES = 60;

function toView(
  name: string,
  dataset: Dataset,
  preparation: Preparation,
  notes: Note[],
): DatasetView {
  const { genes, geneLabels, samples, timeUnit, followed, values, valueKind } = dataset;
  const shown = genes.slice(0, CORNER_GENES);
  const width = Math.min(samples.length, CORNER_SAMPLES);
  return {
    name,
    design: { samples, timeUnit, followed },
    preparation,
    genes: genes.length,
    guessedKind: valueKind,
    usual: {
      counts: preparationFor('counts', genes.length),
      abundance: preparationFor('abundance', genes.length),
      logged: preparationFor('logged', genes.length),
      other: preparationFor('other', genes.length),
    },
    notes,
    corner: {
      genes: shown,
      labels: geneLabels && geneLabels.slice(0, CORNER_GENES),
      values: shown.map((_, gene) => [
        ...values.subarray(gene * samples.length, gene * samples.length + width),
      ]),
    },
  };
}

function withSettings(
  dataset: Dataset,
  { name, design, preparation }: DatasetSettings,
): RecordInput {
  if (design.samples.length !== dataset.samples.length) {
    throw new InputError(
      `The design has ${design.samples.length} samples, but the data have ${dataset.samples.length}.`,
    );
  }
  return { name, dataset: { ...dataset, ...design }, preparation };
}

const ofDataset = z.strictObject({ datasetId: id });
const ofDraft = z.strictObject({ draftId: id });

export const datasetHandlers: Handlers<DatasetCalls> = {
  'example.list': {
    argument: noArgument,
    run: () => EXAMPLES.map(({ id, name, description }) => ({ id, name, description })),
  },
  'example.open': {
    argument: z.strictObject({ id: z.string() }),
    async run({ id }, { pool, projects }) {
      const record = await pool.run('exampleRecord', id);
      return projects.ensure(record.summary.name).datasets.add(record);
    },
  },
  'dataset.fittedGenes': {
    argument: ofDataset,
    run: ({ datasetId }, { projects }) => [
      ...projects.store.datasets.prepared(datasetId).course.genes,
    ],
  },
  'dataset.view': {
    argument: ofDataset,
    run({ datasetId }, { projects }) {
      const { datasets } = projects.store;
      const dataset = datasets.dataset(datasetId);
      const notes = dataset.notes.map((text): Note => ({ level: 'info', text }));
      return toView(
        datasets.summary(datasetId).name,
        dataset,
        datasets.preparation(datasetId),
        notes,
      );
    },
  },
  'dataset.update': {
    argument: ofDataset.extend({ settings: settingsSchema }),
    async run({ datasetId, settings }, { pool, projects, history }) {
      const { datasets, closing } = projects.store;
      async function save(wanted: DatasetSettings): Promise<void> {
        const { simulated, model } = datasets.summary(datasetId);
        const input = { ...withSettings(datasets.dataset(datasetId), wanted), simulated, model };
        datasets.update(
          datasetId,
          ...(await pool.run('encodedRecord', input, { signal: closing })),
        );
      }
      await history.perform(() => {
        const { name } = datasets.summary(datasetId);
        const before = toView(
          name,
          datasets.dataset(datasetId),
          datasets.preparation(datasetId),
          [],
        );
        return {
          label: `the change to ${name}`,
          focus: { datasetId, step: 'data' },
          mergeKey: `dataset ${datasetId}`,
          apply: () => save(settings),
          revert: () => save(before),
        };
      });
      return datasets.summary(datasetId);
    },
  },
  'dataset.preview': {
    argument: z.strictObject({ source: z.union([ofDraft, ofDataset]), settings: settingsSchema }),
    run({ source, settings }, { drafts, pool, projects }) {
      const dataset =
        'draftId' in source
          ? drafts.dataset(source.draftId)
          : projects.store.datasets.dataset(source.datasetId);
      return pool.run('previewDataset', withSettings(dataset, settings));
    },
  },
  'import.open': {
    argument: z.strictObject({ files: filesSchema }),
    run: ({ files }, { drafts }) => ({ draftId: drafts.open(files) }),
  },
  'import.read': {
    argument: ofDraft.extend({ options: optionsSchema }),
    async run({ draftId, options }, { drafts, pool, emit }) {
      const draft = drafts.get(draftId);
      const { outcome, notes, ...asked } = await pool.run(
        'readFiles',
        { files: draft.files, options },
        {
          signal: drafts.restart(draftId),
          onProgress: (steps) => emit('import.progress', { draftId, ...steps[steps.length - 1] }),
        },
      );
      if ('error' in outcome) return { ...asked, outcome };
      const { name, format, dataset } = outcome;
      // What is unknown now will have been said by the time the dataset is saved.
      draft.dataset = {
        ...dataset,
        notes: notes
          .filter(({ level }) => level === 'info' || level === 'check')
          .map(({ text }) => text),
      };
      return {
        ...asked,
        outcome: { format, view: toView(name, dataset, defaultPreparation(dataset), notes) },
      };
    },
  },
  'import.finish': {
    argument: ofDraft.extend({ settings: settingsSchema }),
    async run({ draftId, settings }, { drafts, pool, projects }) {
      const input = withSettings(drafts.dataset(draftId), settings);
      const record = await pool.run('encodedRecord', input);
      // Other calls get a turn between receiving a large record and writing it.
      await setImmediate();
      const summary = projects.ensure(settings.name).datasets.add(...record);
      drafts.close(draftId);
      return summary;
    },
  },
  'import.close': {
    argument: ofDraft,
    run: ({ draftId }, { drafts }) => drafts.close(draftId),
  },
};
