import { z } from 'zod';
import { NORMALIZATIONS } from '../../engine/expression/normalize.ts';
import { TIME_UNITS } from '../../engine/samples/time.ts';
import { VALUE_KINDS } from './dataset.ts';

const text = z.string();
const texts = z.array(text);

const sample = z.strictObject({
  name: text,
  time: z.number().nullable(),
  condition: text.nullable(),
  replicate: text.nullable(),
  included: z.boolean(),
});

export const designSchema = z.strictObject({
  samples: z.array(sample),
  timeUnit: z.enum(TIME_UNITS).nullable(),
  followed: z.boolean(),
});

export const preparationSchema = z.strictObject({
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
});
