import { z } from 'zod';
import { readInputTables } from '../../import/input-tables.ts';
import { conditionsOf, groupsOf } from '../../import/model-data.ts';
import type { Pool } from '../../jobs/index.ts';
import type { Assessment } from '../../jobs/tasks/views.ts';
import type { ProjectStore, Snapshot } from '../../store/index.ts';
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

async function modelChoices(pool: Pool, data: Snapshot): Promise<ModelChoices> {
  const { course, expressed, geneLabels } = data;
  const pairs = await pool.run('suggestPairs', course);
  const uses = new Map<string, number>();
  for (const label of geneLabels ?? []) uses.set(label, (uses.get(label) ?? 0) + 1);
  const genes = expressed.genes.map((gene, g) => {
    const label = geneLabels?.[g];
    return label && uses.get(label) === 1 ? label : gene;
  });
  const nameOf = (gene: string): string => genes[expressed.genes.indexOf(gene)];
  return {
    pairs: pairs.map(({ genes: [one, other], correlation }) => ({
      names: [nameOf(one), nameOf(other)],
      correlation,
    })),
    genes,
    conditions: [...new Set(conditionsOf(data))].filter((name) => name !== null),
    series: [...course.seriesNames],
  };
}

/** Several sections of the Model screen ask at once. */
const knownChoices = new WeakMap<Snapshot, Promise<ModelChoices>>();

export const circuitHandlers: Handlers<CircuitCalls> = {
  'model.choices': {
    argument: z.strictObject({ datasetId: id }),
    run({ datasetId }, { projects, pool }) {
      const data = projects.store.datasets.prepared(datasetId);
      const choices = knownChoices.get(data) ?? modelChoices(pool, data);
      knownChoices.set(data, choices);
      choices.catch(() => knownChoices.delete(data));
      return choices;
    },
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
