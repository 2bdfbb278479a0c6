import { z } from 'zod';
import { TIME_UNITS } from '../../../engine/samples/time.ts';
import { DECIMALS, LAYOUTS, REPEATS, STRANDS } from '../../import/options.ts';
import { designSchema, preparationSchema } from '../../import/schemas.ts';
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

export const settingsSchema: z.ZodType<DatasetSettings> = z.strictObject({
  name: text.trim().min(1),
  design: designSchema,
  preparation: preparationSchema,
});
