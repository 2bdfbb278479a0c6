import { expect, vi } from 'vitest';
import type { ModelSpec } from '../../../engine/model/spec.ts';
import type { Dataset } from '../../../src-main/import/dataset.ts';
import { findExample } from '../../../src-main/import/examples.ts';
import { asIsPreparation, type Preparation } from '../../../src-main/import/preparation.ts';
import { toRecord } from '../../../src-main/import/record.ts';
import { openCore } from '../api/open-core.ts';

export const AWKWARD_GENES = ['=1+1', '<b>bold</b>', 'SEPT1', '1-Mar', '007', 'time', 'a,"b"'];

/** Twenty genes in three cultures, under names that other programs misread, with one value missing. */
export function awkwardDataset(): Dataset {
  const dataset = findExample('shared-patterns').simulate();
  return {
    ...dataset,
    genes: dataset.genes.map((gene, g) => AWKWARD_GENES[g] ?? gene),
    values: dataset.values.map((value, at) => (at === 5 ? NaN : value)),
    samples: dataset.samples.map((sample) => ({
      ...sample,
      name: `@<i>${sample.name}`,
      condition: sample.condition!.replace('culture 1', '+Dox'),
    })),
  };
}

export function openProject() {
  const { core } = openCore();
  const store = core.context.projects.ensure('Project');
  const record = (dataset: Dataset, preparation: Partial<Preparation> = {}) =>
    toRecord({
      name: '<script>Heat</script>',
      dataset,
      preparation: { ...asIsPreparation(), ...preparation },
    });
  const add = (...what: Parameters<typeof record>) => store.datasets.add(record(...what)).id;
  async function fit(datasetId: number, model: ModelSpec = {}, seed?: number) {
    const { id } = await core.call('run.start', { datasetId, model, seed });
    await vi.waitFor(() => expect(store.runs.summary(id).status).toMatch(/done|failed/), 100_000);
    expect(store.runs.summary(id).error).toBeNull();
    return id;
  }
  return { core, store, record, add, fit };
}
