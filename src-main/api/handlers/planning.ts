import { z } from 'zod';
import { checkSchedule } from '../../../engine/analysis/plan/schedule.ts';
import { InputError } from '../../../engine/errors.ts';
import { cultureSchema, experimentSchema, MOST_TIMES } from '../../../engine/simulate/settings.ts';
import { id, type Handlers } from '../handler.ts';
import type { PlanningCalls } from '../index.ts';

const oneRun = z.strictObject({ runId: id });
const upTo = (most: number): z.ZodInt => z.int().min(1).max(most);

export const planningHandlers: Handlers<PlanningCalls> = {
  'simulation.paths': {
    argument: cultureSchema,
    run: (cultures, { pool }) => pool.run('simulateCultures', cultures),
  },
  'simulation.add': {
    argument: experimentSchema,
    async run(experiment, { pool, projects }) {
      const record = await pool.run('experimentRecord', experiment);
      return projects.ensure(record.summary.name).datasets.add(record);
    },
  },
  'result.truth': {
    argument: oneRun,
    run({ runId }, { projects: { store }, viewer }) {
      const { truth } = store.datasets.dataset(store.runs.summary(runId).datasetId);
      if (!truth) throw new InputError('Only a simulated dataset has a known truth.');
      return viewer.show(store, runId, 'truth', { model: store.runs.settings(runId).model, truth });
    },
  },
  'plan.nextSamples': {
    argument: oneRun.extend({
      count: upTo(100),
      logLike: z.strictObject({ origin: z.number(), width: z.number().positive() }).optional(),
    }),
    run({ runId, ...request }, { pool, projects: { store } }) {
      const fitted = {
        course: store.runs.prepared(runId).course,
        result: store.runs.result(runId),
      };
      return pool.run('nextSamples', { ...fitted, ...request }, { signal: store.closing });
    },
  },
  'plan.trySchedule': {
    argument: oneRun.extend({
      times: z.array(z.number()).max(10 * MOST_TIMES),
      replicates: upTo(100),
      series: upTo(1000),
      trials: upTo(1000).min(10),
    }),
    run({ runId, ...proposal }, { projects: { store }, runner: { analyses } }) {
      const { runs } = store;
      const fitted = { course: runs.prepared(runId).course, result: runs.result(runId) };
      checkSchedule({ ...fitted, ...runs.settings(runId) }, proposal);
      const analysis = { runId, kind: 'schedule' } as const;
      if (analyses.state(store, analysis).progress) {
        throw new InputError('A schedule is being simulated. Wait for it, or cancel it.');
      }
      runs.savePart(runId, 'proposal', proposal);
      analyses.redo(store, analysis);
    },
  },
};
