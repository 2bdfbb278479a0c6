import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { ProjectStore } from '../../../src-main/store/index.ts';

export const fixturePath = (version: number) =>
  join(import.meta.dirname, '../../fixtures/projects', `format-${version}.driftline`);

export const digest = (values: Float64Array) => createHash('sha256').update(values).digest('hex');

/** What no migration may change. */
export const fingerprint = ({ datasets, runs }: ProjectStore) => ({
  datasets: datasets.list().map(({ id, name }) => ({
    name,
    values: digest(datasets.dataset(id).values),
    prepared: digest(datasets.prepared(id).course.values),
  })),
  runs: runs.list().map(({ id, name, logLikelihood }) => ({
    name,
    logLikelihood,
    notes: runs.notes(id),
    A: digest(runs.result(id).parameters.A),
    H: digest(runs.result(id).parameters.H),
  })),
});
