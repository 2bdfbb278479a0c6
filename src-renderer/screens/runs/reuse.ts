import type { Reuse, RunSummary } from '../../../src-main/api/index.ts';
import { app } from '../../app/app.svelte.ts';
import { allKept } from '../../app/kept.svelte.ts';
import { client } from '../../client/index.ts';
import { fromModel } from '../model/from-model.ts';

/** Opens the Model step of a dataset on a model made from a run. Undo brings back the one it replaces. */
export async function reuse(run: RunSummary, datasetId: number, how: Reuse): Promise<void> {
  const draft = fromModel(await client.call('run.reuse', { runId: run.id, datasetId, how }));
  await allKept();
  await client.call('project.setView', {
    key: `model/${datasetId}`,
    json: JSON.stringify(draft),
    undoable: { label: `taking the model from ${run.name}`, focus: { datasetId, step: 'model' } },
  });
  app.go({ datasetId, step: 'model' });
}
