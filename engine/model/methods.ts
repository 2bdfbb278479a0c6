import { z } from 'zod';
import type { ModelSpec } from './spec.ts';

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

/** A model's variants, with the defaults for those that it leaves out. */
export function variantsOf({ paper = {} }: ModelSpec): PaperVariants {
  const given = Object.entries(paper).filter(([, value]) => value !== undefined);
  return { ...DEFAULT_VARIANTS, ...Object.fromEntries(given) };
}

/** Whether a model's objective includes the priors, which only the default fit has. */
export const usesPriors = ({ method = 'exact', regularize = true }: ModelSpec): boolean =>
  method === 'exact' && regularize;

/** The keys of a model that ask for something its method does not do. */
export function unusedSettings(spec: ModelSpec): (keyof ModelSpec)[] {
  const { method = 'exact', smoother = 'information' } = spec;
  const unused = {
    paper: method !== 'paper' && spec.paper,
    smoother: method === 'exact' && smoother !== 'information',
    tolerance: method === 'exact' && spec.tolerance,
    regularize: method !== 'exact' && spec.regularize,
  };
  return (Object.keys(unused) as (keyof typeof unused)[]).filter((key) => unused[key]);
}

export const METHOD_LABELS: Readonly<Record<Method, string>> = {
  exact: 'Default fit',
  paper: 'The paper’s Algorithm 2',
  discrete: 'Discrete-time EM',
};
