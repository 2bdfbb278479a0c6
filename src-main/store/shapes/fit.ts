import { z } from 'zod';
import type { CurveModel } from '../../../engine/analysis/curves/gene-curves.ts';
import type { Mixture } from '../../../engine/analysis/curves/mixture.ts';
import type {
  Interval,
  ParameterInterval,
  Uncertainty,
} from '../../../engine/analysis/uncertainty/interval.ts';
import type { FitResult, StartsReport } from '../../../engine/fit/result.ts';
import type { DiscreteStep, Parameters } from '../../../engine/model/parameters.ts';
import { MAX_STATES, PARAMETER_NAMES } from '../../../engine/model/spec.ts';
import {
  anyNumber,
  anyNumbers,
  count,
  finite,
  finiteFloats,
  flag,
  indices,
  object,
  texts,
} from './basic.ts';

/** Far more than a fit keeps. Every curve that is drawn costs a filter for each. */
const MAX_COMPONENTS = 200;

const size = finite.nonnegative();

const parameters = object<Parameters>()({
  A: finiteFloats,
  Qc: finiteFloats,
  H: finiteFloats,
  d: finiteFloats,
  R: finiteFloats,
  mu0: finiteFloats,
  P0: finiteFloats,
  B: finiteFloats.optional(),
  discrete: object<DiscreteStep>()({
    F: finiteFloats,
    Q: finiteFloats,
    gap: finite,
    converts: flag,
  }).optional(),
}).refine(({ A, Qc, P0, H, R, B, discrete, mu0: { length: n }, d: { length: m } }) => {
  const squares = [A, Qc, P0, ...(discrete ? [discrete.F, discrete.Q] : [])];
  return (
    n >= 1 &&
    n <= MAX_STATES &&
    squares.every(({ length }) => length === n * n) &&
    H.length === m * n &&
    [m, m * m].includes(R.length) &&
    (B?.length ?? 0) % n === 0
  );
});

const mixture = z
  .array(
    object<Mixture[number]>()({
      smooth: flag,
      memory: size,
      knee: size.nullable(),
      ratio: size,
      shared: size,
      weight: size,
    }),
  )
  .max(MAX_COMPONENTS);

const curves = object<CurveModel>()({
  withStates: mixture,
  alone: mixture,
  trust: size,
  inflation: size,
  unexplained: size,
});

const intervalFields = {
  estimate: anyNumber,
  lower: anyNumber.nullable(),
  upper: anyNumber.nullable(),
  status: z.enum(['estimated', 'prior', 'unidentified', 'fixed', 'unavailable']),
};
const interval = object<Interval>()(intervalFields);

export const uncertaintyShape = object<Uncertainty>()({
  method: z.enum(['curvature', 'bootstrap']),
  replicates: count.optional(),
  attempted: count.optional(),
  timeScales: z.array(z.object({ rate: interval, frequency: interval })).max(MAX_STATES),
  parameters: z.array(
    object<ParameterInterval>()({
      ...intervalFields,
      name: z.enum(PARAMETER_NAMES),
      row: count,
      column: count.nullable(),
    }),
  ),
  loopGain: interval.optional(),
  notes: texts,
});

export const resultShape = object<FitResult>()({
  rows: indices,
  parameters,
  logLikelihood: anyNumber,
  trace: anyNumbers,
  converged: flag,
  iterations: count,
  basisIsFree: flag,
  warnings: texts,
  starts: object<StartsReport>()({ objectives: anyNumbers, agreeing: count }).optional(),
  curves: curves.optional(),
  uncertainty: uncertaintyShape.optional(),
  sharedNoise: flag.optional(),
}).refine(
  // A row that came twice could ask for far more memory than the file takes.
  ({ rows, parameters }) =>
    rows.length === parameters.d.length && new Set(rows).size === rows.length,
);
