import { z } from 'zod';
import { id, noArgument, type Handlers } from '../handler.ts';
import type { HistoryCalls } from '../index.ts';

const name = z.string().trim().min(1).max(200);

export const historyHandlers: Handlers<HistoryCalls> = {
  'history.state': { argument: noArgument, run: (_, { history }) => history.state },
  'history.undo': { argument: noArgument, run: (_, { history }) => history.replay('undo') },
  'history.redo': { argument: noArgument, run: (_, { history }) => history.replay('redo') },
  'dataset.rename': {
    argument: z.strictObject({ datasetId: id, name }),
    run: ({ datasetId, name }, { projects: { store }, history }) =>
      history.perform(() => {
        const before = store.datasets.summary(datasetId).name;
        return {
          label: `renaming ${before}`,
          apply: () => store.datasets.rename(datasetId, name),
          revert: () => store.datasets.rename(datasetId, before),
        };
      }),
  },
  'run.rename': {
    argument: z.strictObject({ runId: id, name }),
    run: ({ runId, name }, { projects: { store }, history }) =>
      history.perform(() => {
        const before = store.runs.summary(runId).name;
        return {
          label: `renaming ${before}`,
          apply: () => store.runs.rename(runId, name),
          revert: () => store.runs.rename(runId, before),
        };
      }),
  },
  'dataset.delete': {
    argument: z.strictObject({ datasetId: id }),
    run: ({ datasetId }, { projects: { store }, history, runner }) =>
      history.perform(() => {
        const { name } = store.datasets.summary(datasetId);
        return {
          label: `deleting ${name}`,
          notice: `${name} was deleted.`,
          focus: { datasetId },
          apply() {
            for (const run of store.runs.list()) {
              if (run.datasetId === datasetId) runner.cancel(run.id);
            }
            store.trash.put('dataset', datasetId);
          },
          revert: () => store.trash.restore('dataset', datasetId),
        };
      }),
  },
  'run.delete': {
    argument: z.strictObject({ runId: id }),
    run: ({ runId }, { projects: { store }, history, runner }) =>
      history.perform(() => {
        const { name, datasetId } = store.runs.summary(runId);
        return {
          label: `deleting ${name}`,
          notice: `${name} was deleted.`,
          focus: { datasetId, runId },
          apply() {
            runner.cancel(runId);
            store.trash.put('run', runId);
          },
          revert: () => store.trash.restore('run', runId),
        };
      }),
  },
};
