import { z } from 'zod';
import { reportParameters } from '../../../engine/model/parameters.ts';
import type { Dataset } from '../../import/index.ts';
import { fittedRun } from '../../results/fitted-run.ts';
import { geneTrajectory, listGenes } from '../../results/genes.ts';
import { runOverview } from '../../results/overview.ts';
import { stateTrajectories } from '../../results/states.ts';
import type { ProjectStore } from '../../store/index.ts';
import { id, type Handlers } from '../handler.ts';
import type { ResultCalls } from '../index.ts';

const oneRun = z.strictObject({ runId: id });

const datasetOf = (store: ProjectStore, runId: number): Dataset =>
  store.datasets.dataset(store.runs.summary(runId).datasetId);

export const resultHandlers: Handlers<ResultCalls> = {
  'result.overview': {
    argument: oneRun,
    run: ({ runId }, { projects: { store } }) => runOverview(fittedRun(store, runId)),
  },
  'result.states': {
    argument: oneRun,
    run: ({ runId }, { projects: { store } }) => stateTrajectories(fittedRun(store, runId)),
  },
  'result.genes': {
    argument: oneRun,
    run: ({ runId }, { projects: { store } }) =>
      listGenes(fittedRun(store, runId), datasetOf(store, runId)),
  },
  'result.gene': {
    argument: oneRun.extend({ gene: z.string() }),
    run: ({ runId, gene }, { projects: { store } }) =>
      geneTrajectory(fittedRun(store, runId), gene, () => datasetOf(store, runId)),
  },
  'result.parameters': {
    argument: oneRun,
    run({ runId }, { projects: { store } }) {
      const { parameters, rows } = store.runs.result(runId);
      const { genes, inputs } = store.runs.prepared(runId).course;
      return {
        ...reportParameters(parameters),
        genes: rows.map((row) => genes[row]),
        inputs: inputs?.names ?? [],
      };
    },
  },
};
