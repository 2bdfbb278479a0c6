import { z } from 'zod';

/** The default fit, the paper's Algorithm 2, and discrete-time EM. */
export const METHODS = ['exact', 'paper', 'discrete'] as const;
export type Method = (typeof METHODS)[number];

/** `covariance` is the paper's Algorithm 1. */
export const SMOOTHERS = ['information', 'rts', 'covariance'] as const;

/** Algorithm 2 and discrete-time EM stop when the log-likelihood changes by less than this. */
export const DEFAULT_TOLERANCE = 1e-6;

export const MAX_SERIES_TERMS = 100;

export const paperVariantsSchema = z.strictObject({
  /** The closed-form update of A. `auto` takes the commuting one when A and every Q(τ) commute. */
  update: z.enum(['auto', 'commuting', 'general']),
  /** The gradient with which Newton-CG refines A. */
  refine: z.enum(['frechet', 'series', 'none']),
  /** Where the series is cut. */
  terms: z.int().min(1).max(MAX_SERIES_TERMS),
  /** The estimator of Qc. */
  noise: z.enum(['average', 'least-squares']),
  start: z.enum(['data', 'random']),
});

export type PaperVariants = z.infer<typeof paperVariantsSchema>;

export const DEFAULT_VARIANTS: PaperVariants = {
  update: 'auto',
  refine: 'frechet',
  terms: 20,
  noise: 'average',
  start: 'data',
};
