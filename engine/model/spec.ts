import { z } from 'zod';
import { InputError } from '../errors.ts';
import { inputsSchema } from './inputs.ts';
import { toggleSchema } from './markers.ts';
import { METHODS, paperVariantsSchema, SMOOTHERS } from './methods.ts';

export const MAX_STATES = 12;
export const DEFAULT_STATES = 2;
export const PARAMETER_NAMES = ['A', 'Qc', 'H', 'd', 'R', 'mu0', 'P0', 'B'] as const;
export type ParameterName = (typeof PARAMETER_NAMES)[number];

/** Plain words for each parameter, as messages give them. */
export const PARAMETER_LABELS: Readonly<Record<ParameterName, string>> = {
  A: 'Interactions (A)',
  Qc: 'Intrinsic noise (Qc)',
  H: 'Gene loadings (H)',
  d: 'Gene baselines (d)',
  R: 'Measurement noise (R)',
  mu0: 'Starting state (mu0)',
  P0: 'Starting uncertainty (P0)',
  B: 'Input effects (B)',
};

/** As screens give it, where no model file has to spell it: "Starting state (μ0)". */
export const labelOf = (name: ParameterName): string => PARAMETER_LABELS[name].replace('mu0', 'μ0');

const value = z.union([z.array(z.number()), z.array(z.array(z.number()))], {
  error: 'must be a list of numbers, or a list of rows of numbers',
});
const fixed = z.union([z.boolean(), z.array(z.boolean()), z.array(z.array(z.boolean()))], {
  error: 'must be true, false, or a mask of true and false in the shape of the value',
});
const entry = z.strictObject({ value: value.optional(), fixed: fixed.optional() });
const covariance = entry.extend({ structure: z.enum(['full', 'diagonal', 'scalar']).optional() });

/** A model file. A parameter that is left out is learned. */
export const modelSpecSchema = z.strictObject({
  latent: z
    .union([z.int().min(1).max(MAX_STATES), z.literal('auto')], {
      error: `must be a whole number from 1 to ${MAX_STATES}, or "auto"`,
    })
    .optional(),
  regularize: z.boolean().optional(),
  geneCurves: z.boolean().optional(),
  maxIterations: z.int().min(1).optional(),
  /** Keeps every eigenvalue of A in the left half-plane. */
  stable: z.boolean().optional(),
  /** How many starting points to try; the best is kept. */
  starts: z.int().min(1).max(100).optional(),
  /** The weight of an L1 penalty on the loadings, for each sample. */
  sparsity: z.number().min(0).max(10).optional(),
  method: z.enum(METHODS).optional(),
  paper: paperVariantsSchema.partial().optional(),
  /** The E-step of the `paper` and `discrete` methods, and the change in log-likelihood at which they stop. */
  smoother: z.enum(SMOOTHERS).optional(),
  tolerance: z.number().positive().optional(),
  /** The ids of the genes to fit, in the order of the rows of H, in place of the dataset's selection. */
  genes: z.array(z.string()).min(1).optional(),
  toggle: toggleSchema.optional(),
  /** The fit reads `Course.inputs`, which `resolveInputs` makes of this. */
  inputs: inputsSchema.optional(),
  A: entry.optional(),
  Qc: covariance.optional(),
  H: entry.optional(),
  d: entry.optional(),
  R: covariance.optional(),
  mu0: entry.optional(),
  P0: covariance.optional(),
  B: entry.optional(),
});

export type ModelSpec = z.infer<typeof modelSpecSchema>;
export type ParameterSpec = z.infer<typeof covariance>;
export type Structure = NonNullable<ParameterSpec['structure']>;

/** Checks the form of a model file. Shapes and values are checked against the data by `checkModel`. */
export function parseModelSpec(json: unknown): ModelSpec {
  const parsed = modelSpecSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`In the model${path.length ? `, "${path.join('.')}"` : ''}: ${message}.`);
}
