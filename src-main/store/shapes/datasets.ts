import { z } from 'zod';
import type { Course } from '../../../engine/model/course.ts';
import { MAX_STATES, modelSpecSchema } from '../../../engine/model/spec.ts';
import { TIME_UNITS } from '../../../engine/samples/time.ts';
import { designSchema } from '../../import/schemas.ts';
import type { DatasetSummary } from '../../api/index.ts';
import { VALUE_KINDS, type Dataset } from '../../import/dataset.ts';
import type { ValueScale } from '../../import/prepare.ts';
import type { DatasetTruth } from '../../import/simulated/dataset.ts';
import type { Snapshot } from '../prepared.ts';
import {
  count,
  finite,
  finiteFloats,
  flag,
  floats,
  indices,
  measurements,
  object,
  text,
  texts,
} from './basic.ts';

const timeUnit = z.enum(TIME_UNITS);
const samples = designSchema.shape.samples.min(1);

export const datasetSummaryShape = object<DatasetSummary>()({
  id: count,
  name: text,
  genes: count,
  fittedGenes: count,
  samples: count,
  times: count,
  series: count,
  timeUnit: timeUnit.nullable(),
  simulated: flag,
  hasTruth: flag.optional(),
  model: modelSpecSchema.optional(),
});

const truth = object<DatasetTruth>()({
  stateNames: z.array(text).min(1).max(MAX_STATES),
  label: text,
  times: finiteFloats,
  paths: z.array(floats),
  drifts: z.array(z.object({ name: text, A: finiteFloats })).max(100),
  notes: texts,
  timeUnit,
  samples: z.array(z.object({ name: text, time: finite, series: count })),
}).refine(
  ({ stateNames: { length: n }, times, paths, drifts, samples }) =>
    paths.length <= samples.length &&
    paths.every((path) => path.length === times.length * n) &&
    drifts.every(({ A }) => A.length === n * n) &&
    samples.every(({ series }) => series < paths.length),
);

export const datasetShape = object<Dataset>()({
  genes: texts,
  geneLabels: texts.nullable(),
  values: floats,
  valueKind: z.enum(VALUE_KINDS),
  notes: texts,
  samples,
  timeUnit: timeUnit.nullable(),
  followed: flag,
  truth: truth.optional(),
}).refine(
  ({ genes, geneLabels, values, samples }) =>
    values.length === genes.length * samples.length &&
    (geneLabels ?? genes).length === genes.length,
);

const course = object<Course>()({
  genes: texts,
  values: measurements,
  times: finiteFloats,
  series: z.custom<Int32Array>((value) => value instanceof Int32Array),
  seriesNames: texts,
  // They belong to a run's model, and are added to the snapshot after it is read.
  inputs: z.undefined().optional(),
}).refine(
  ({ genes, values, times, series, seriesNames }) =>
    values.length === genes.length * times.length &&
    series.length === times.length &&
    series.every((index) => index in seriesNames) &&
    new Set(series).size === seriesNames.length,
);

export const snapshotShape = object<Snapshot>()({
  course,
  expressed: course,
  geneLabels: texts.nullable(),
  samples,
  fitted: indices,
  sizeFactors: floats,
  scale: object<ValueScale>()({ log: flag, offset: finite, label: text, originalLabel: text }),
  steps: texts,
  timeUnit: timeUnit.nullable(),
}).refine(
  ({ course, expressed, geneLabels, samples, fitted, sizeFactors }) =>
    [course.times, expressed.times, sizeFactors].every(({ length }) => length === samples.length) &&
    course.times.every(
      (time, at) => time === expressed.times[at] && course.series[at] === expressed.series[at],
    ) &&
    (geneLabels ?? expressed.genes).length === expressed.genes.length &&
    fitted.length === course.genes.length &&
    fitted.every((gene, row) => expressed.genes[gene] === course.genes[row]),
);
