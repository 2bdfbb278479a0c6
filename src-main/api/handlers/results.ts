import { z } from 'zod';
import { reportParameters } from '../../../engine/model/parameters.ts';
import type { Dataset } from '../../import/index.ts';
import { filteredTrajectory } from '../../results/genes.ts';
import type { ProjectStore } from '../../store/index.ts';
import { type Context, id, type Handlers } from '../handler.ts';
import type { CallArgument, GeneTrajectory, ResultCalls } from '../index.ts';

const oneRun = z.strictObject({ runId: id });

export const projection = z
  .discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('filtered') }),
    z.strictObject({ kind: z.literal('forecast'), horizon: z.number().positive() }),
  ])
  .optional();

export const datasetOf = (store: ProjectStore, runId: number): Dataset =>
  store.datasets.dataset(store.runs.summary(runId).datasetId);

export async function oneGene(
  { runId, gene: id, projection }: CallArgument<'result.gene'>,
  { projects: { store }, viewer }: Context,
): Promise<GeneTrajectory> {
  const snapshot = store.runs.prepared(runId);
  const gene = snapshot.expressed.genes.indexOf(id);
  return gene < 0
    ? filteredTrajectory(snapshot, datasetOf(store, runId), id)
    : viewer.show(store, runId, 'gene', { gene, projection });
}

export const resultHandlers: Handlers<ResultCalls> = {
  'result.overview': {
    argument: oneRun,
    run: ({ runId }, { projects: { store }, viewer }) => viewer.show(store, runId, 'overview'),
  },
  'result.states': {
    argument: oneRun.extend({ projection }),
    run: ({ runId, projection }, { projects: { store }, viewer }) =>
      viewer.show(store, runId, 'states', projection),
  },
  'result.genes': {
    argument: oneRun,
    run({ runId }, { projects: { store }, viewer }) {
      const { genes, geneLabels } = datasetOf(store, runId);
      return viewer.show(store, runId, 'genes', { genes, geneLabels });
    },
  },
  'result.gene': {
    argument: oneRun.extend({ gene: z.string(), projection }),
    run: oneGene,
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
