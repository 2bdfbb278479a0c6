import { z } from 'zod';
import { suggestPairs } from '../../../engine/analysis/toggle/suggest.ts';
import { readInputTables } from '../../import/input-tables.ts';
import { conditionsOf, groupsOf } from '../../import/model-data.ts';
import type { Pool } from '../../jobs/index.ts';
import type { Assessment } from '../../jobs/tasks/views.ts';
import type { ProjectStore } from '../../store/index.ts';
import { assessedResult } from '../assessed.ts';
import { id, type Handlers } from '../handler.ts';
import type { CircuitCalls, ModelChoices } from '../index.ts';

const oneRun = z.strictObject({ runId: id });

async function assessment(pool: Pool, store: ProjectStore, runId: number): Promise<Assessment> {
  const { runs } = store;
  const { uncertainty, sharedNoise } = await assessedResult(pool, store, runId);
  return {
    quick: { uncertainty, sharedNoise },
    model: runs.settings(runId).model,
    bootstrap: runs.hasPart(runId, 'bootstrap') ? runs.part(runId, 'bootstrap') : undefined,
  };
}

function modelChoices(store: ProjectStore, datasetId: number): ModelChoices {
  const data = store.datasets.prepared(datasetId);
  const { course, expressed, geneLabels } = data;
  const uses = new Map<string, number>();
  for (const label of geneLabels ?? []) uses.set(label, (uses.get(label) ?? 0) + 1);
  const genes = expressed.genes.map((gene, g) => {
    const label = geneLabels?.[g];
    return label && uses.get(label) === 1 ? label : gene;
  });
  const nameOf = (gene: string): string => genes[expressed.genes.indexOf(gene)];
  return {
    pairs: suggestPairs(course).map(({ genes: [one, other], correlation }) => ({
      names: [nameOf(one), nameOf(other)],
      correlation,
    })),
    genes,
    conditions: [...new Set(conditionsOf(data))].filter((name) => name !== null),
    series: [...course.seriesNames],
  };
}

export const circuitHandlers: Handlers<CircuitCalls> = {
  'model.choices': {
    argument: z.strictObject({ datasetId: id }),
    run: ({ datasetId }, { projects }) => modelChoices(projects.store, datasetId),
  },
  'model.readInputs': {
    argument: z.strictObject({
      datasetId: id,
      files: z.array(z.strictObject({ name: z.string(), text: z.string() })).min(1),
    }),
    run: ({ datasetId, files }, { projects }) =>
      readInputTables(files, groupsOf(projects.store.datasets.prepared(datasetId))),
  },
  'result.intervals': {
    argument: oneRun,
    run: async ({ runId }, { projects: { store }, pool, viewer }) =>
      viewer.show(store, runId, 'intervals', await assessment(pool, store, runId)),
  },
  'result.circuit': {
    argument: oneRun,
    run: async ({ runId }, { projects: { store }, pool, viewer }) =>
      viewer.show(store, runId, 'circuit', await assessment(pool, store, runId)),
  },
};
