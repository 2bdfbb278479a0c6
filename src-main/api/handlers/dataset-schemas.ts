import { z } from 'zod';
import { NORMALIZATIONS } from '../../../engine/expression/normalize.ts';
import { TIME_UNITS } from '../../../engine/samples/time.ts';
import { VALUE_KINDS } from '../../import/dataset.ts';
import { DECIMALS, LAYOUTS, REPEATS, STRANDS } from '../../import/options.ts';
import type { DatasetSettings, ImportOptions } from '../index.ts';

const text = z.string();
const texts = z.array(text);

export const filesSchema = z
  .array(z.strictObject({ name: text, bytes: z.instanceof(Uint8Array) }))
  .min(1);

export const optionsSchema: z.ZodType<ImportOptions> = z
  .strictObject({
    sampleSheet: text,
    transcriptMap: text,
    dataFile: text,
    worksheet: text,
    header: z.enum(['yes', 'no']),
    layout: z.enum(LAYOUTS),
    decimal: z.enum(DECIMALS),
    geneColumn: text,
    valueColumn: text,
    sampleColumn: text,
    strand: z.enum(STRANDS),
    channels: texts,
    repeatedGenes: z.enum(REPEATS),
    timeColumn: text,
    conditionColumn: text,
    replicateColumn: text,
    times: z.array(z.number()),
    timeUnit: z.enum(TIME_UNITS),
    followed: z.boolean(),
    exclude: texts,
  })
  .partial();

const sample = z.strictObject({
  name: text,
  time: z.number().nullable(),
  condition: text.nullable(),
  replicate: text.nullable(),
  included: z.boolean(),
});

export const settingsSchema: z.ZodType<DatasetSettings> = z.strictObject({
  name: text.trim().min(1),
  design: z.strictObject({
    samples: z.array(sample),
    timeUnit: z.enum(TIME_UNITS).nullable(),
    followed: z.boolean(),
  }),
  preparation: z.strictObject({
    valueKind: z.enum(VALUE_KINDS),
    normalization: z.enum(NORMALIZATIONS),
    log: z.boolean(),
    filter: z.boolean(),
    selection: z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.literal('top'), count: z.int().positive() }),
      z.strictObject({ kind: z.literal('all') }),
      z.strictObject({ kind: z.literal('list'), genes: texts }),
    ]),
    markers: texts,
  }),
});
