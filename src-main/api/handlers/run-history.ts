import { z } from 'zod';
import { readRun } from '../../export/saved-run.ts';
import { reuseRun } from '../../results/reuse.ts';
import { summarizeModel } from '../../results/settings.ts';
import { id, noArgument, type Handlers } from '../handler.ts';
import type { RunHistoryCalls } from '../index.ts';

export const runHistoryHandlers: Handlers<RunHistoryCalls> = {
  'run.details': {
    argument: noArgument,
    run: (
      _,
      {
        projects: {
          store: { runs },
        },
      },
    ) =>
      runs.list().map(({ id }) => ({
        runId: id,
        notes: runs.notes(id),
        model: summarizeModel(runs.settings(id).model),
      })),
  },
  'run.setNotes': {
    argument: z.strictObject({ runId: id, notes: z.string().max(20_000) }),
    run: ({ runId, notes }, { projects: { store }, history }) =>
      history.perform(() => {
        const before = store.runs.notes(runId);
        return {
          label: `the notes on ${store.runs.summary(runId).name}`,
          mergeKey: `notes/${runId}`,
          apply: () => store.runs.setNotes(runId, notes),
          revert: () => store.runs.setNotes(runId, before),
        };
      }),
  },
  'run.reuse': {
    argument: z.strictObject({
      runId: id,
      datasetId: id,
      how: z.enum(['settings', 'start', 'hold']),
    }),
    run: ({ runId, datasetId, how }, { projects }) =>
      reuseRun(projects.store, runId, datasetId, how),
  },
  'run.compare': {
    argument: z.strictObject({ runIds: z.tuple([id, id]) }),
    run: ({ runIds: [one, other] }, { projects: { store }, pool }) =>
      pool.run('compareRuns', [readRun(store, one), readRun(store, other)], {
        signal: store.closing,
      }),
  },
};
