import { z } from 'zod';
import { modelSpecSchema } from '../../../engine/model/spec.ts';
import { DEFAULT_SEED, MAX_SEED } from '../../jobs/seed.ts';
import { id, type Handlers } from '../handler.ts';
import type { RunCalls } from '../index.ts';

const oneRun = z.strictObject({ runId: id });

export const runHandlers: Handlers<RunCalls> = {
  'run.start': {
    argument: z.strictObject({
      datasetId: id,
      model: modelSpecSchema,
      seed: z.int().min(0).max(MAX_SEED).optional(),
    }),
    run: async ({ datasetId, model, seed = DEFAULT_SEED }, { projects, runner }) =>
      (await runner.start(projects.store, datasetId, { model, seed })).run,
  },
  'run.cancel': { argument: oneRun, run: ({ runId }, { runner }) => runner.cancel(runId) },
  'run.settings': {
    argument: oneRun,
    run: ({ runId }, { projects }) => projects.store.runs.settings(runId),
  },
  'run.steps': {
    argument: oneRun,
    run({ runId }, { projects: { store }, runner }) {
      if (store.runs.summary(runId).status !== 'done') return runner.steps(runId) ?? [];
      const { trace } = store.runs.result(runId);
      return trace.map((objective, index) => ({ iteration: index + 1, objective }));
    },
  },
};
