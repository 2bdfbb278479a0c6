/** Driftline's own JSON for a dataset: that of `import --json`. Nothing in it is guessed at. */
import { z } from 'zod';
import { InputError } from '../../engine/errors.ts';
import { VALUE_KINDS, type Dataset } from './dataset.ts';
import type { Preparation } from './preparation.ts';
import { designSchema, preparationSchema } from './schemas.ts';

interface Contents {
  dataset: Dataset;
  preparation?: Preparation;
}

const schema = z.object({
  ...designSchema.shape,
  genes: z.array(z.string()).min(1),
  geneLabels: z.array(z.string()).nullable(),
  values: z.array(z.array(z.number().nullable())),
  valueKind: z.enum(VALUE_KINDS),
  notes: z.array(z.string()),
  preparation: preparationSchema.optional(),
});

/** Scripts depend on it: add fields, and change none. */
export function toDataFile({
  dataset,
  preparation,
  format,
}: Contents & { format?: string }): string {
  const { genes, geneLabels, samples, timeUnit, followed, valueKind, notes } = dataset;
  const values = genes.map((_, gene) =>
    Array.from(dataset.values.subarray(gene * samples.length, (gene + 1) * samples.length)),
  );
  const described = { format, geneLabels, valueKind, followed, preparation };
  return JSON.stringify({ genes, samples, timeUnit, values, notes, ...described });
}

export function fromDataFile(text: string, name: string): Contents {
  const refuse = (reason: string): never => {
    throw new InputError(`${name} is not a data file that Driftline wrote: ${reason}.`);
  };
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    refuse('it is not valid JSON');
  }
  const { data, error } = schema.safeParse(json);
  if (!data) return refuse(`"${error.issues[0].path.join('.')}" is missing or wrong`);
  const { preparation, values, ...rest } = data;
  const { genes, geneLabels, samples } = rest;
  if (values.length !== genes.length || (geneLabels ?? genes).length !== genes.length)
    refuse('it needs one row of values, and any label, for each gene');
  if (values.some((row) => row.length !== samples.length))
    refuse('each row needs one value for each sample');
  const flat = Float64Array.from(values.flat(), (value) => value ?? NaN);
  return { dataset: { ...rest, values: flat }, preparation };
}
