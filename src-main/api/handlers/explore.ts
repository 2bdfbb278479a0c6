import { z } from 'zod';
import { InputError } from '../../../engine/errors.ts';
import { selectGenes } from '../../../engine/model/course.ts';
import type { GmtFile } from '../../jobs/tasks/explore.ts';
import type { ProjectStore } from '../../store/index.ts';
import { id, noArgument, type Handlers } from '../handler.ts';
import type { ExploreCalls } from '../index.ts';
import { datasetOf, oneGene, projection } from './results.ts';

const MAX_GMT_BYTES = 100e6;
const KEYS = { name: 'gene-sets/name', text: 'gene-sets/text' };

const savedGmt = (store: ProjectStore): GmtFile => ({
  name: store.getView(KEYS.name) ?? '',
  text: store.getView(KEYS.text) ?? '',
});

function saveGmt(store: ProjectStore, { name, text }: GmtFile): void {
  store.setView(KEYS.text, text);
  store.setView(KEYS.name, name);
}

function requireGmt(store: ProjectStore): GmtFile {
  const gmt = savedGmt(store);
  if (!gmt.name) throw new InputError('This project has no gene sets. Load a GMT file first.');
  return gmt;
}

export const exploreHandlers: Handlers<ExploreCalls> = {
  'result.someGenes': {
    argument: z.strictObject({ runId: id, genes: z.array(z.string()).max(50), projection }),
    run: ({ genes, ...run }, context) =>
      Promise.all(genes.map((gene) => oneGene({ ...run, gene }, context))),
  },
  'result.heatMap': {
    argument: z.strictObject({
      runId: id,
      genes: z.array(z.string()).max(5000),
      times: z.array(z.number()).min(1).max(500),
      panels: z.array(z.array(z.int().min(0)).min(1)).min(1),
    }),
    run({ runId, genes: wanted, ...grid }, { projects: { store }, pool }) {
      const { course, expressed } = store.runs.prepared(runId);
      if (grid.panels.flat().some((series) => series >= course.seriesNames.length))
        throw new InputError('This run has no such series.');
      const chosen = new Set(wanted);
      const rows = expressed.genes.flatMap((gene, row) => (chosen.has(gene) ? row : []));
      const input = {
        course,
        result: store.runs.result(runId),
        genes: selectGenes(expressed, rows),
      };
      return pool.run('heatMap', { ...input, ...grid }, { signal: store.closing });
    },
  },
  'geneSets.file': {
    argument: noArgument,
    run: (_, { projects: { store } }) => store.getView(KEYS.name) || null,
  },
  'geneSets.load': {
    argument: z.strictObject({
      file: z.object({ name: z.string().min(1), bytes: z.instanceof(Uint8Array) }).nullable(),
    }),
    async run({ file }, { projects: { store }, pool, history }) {
      if (file && file.bytes.length > MAX_GMT_BYTES)
        throw new InputError(
          `${file.name} is over ${MAX_GMT_BYTES / 1e6} MB, the limit for gene sets.`,
        );
      const gmt = file
        ? await pool.run('readGmt', file, { signal: store.closing })
        : { name: '', text: '' };
      history.perform(() => {
        const before = savedGmt(store);
        return {
          label: file ? `loading ${gmt.name}` : `removing ${before.name}`,
          notice: file ? undefined : `Removed ${before.name}.`,
          apply: () => saveGmt(store, gmt),
          revert: () => saveGmt(store, before),
        };
      });
    },
  },
  'geneSets.test': {
    argument: z.strictObject({ runId: id }),
    run({ runId }, { projects: { store }, pool }) {
      const gmt = requireGmt(store);
      const { course, expressed, geneLabels } = store.runs.prepared(runId);
      const dataset = datasetOf(store, runId);
      const passed = new Set(expressed.genes);
      const names = [
        ...expressed.genes.map((id, row) => ({ id, label: geneLabels?.[row] || null })),
        ...dataset.genes.flatMap((id, row) =>
          passed.has(id) ? [] : { id, label: dataset.geneLabels?.[row] || null },
        ),
      ];
      const input = { course, result: store.runs.result(runId), genes: expressed, gmt, names };
      return pool.run('enrichment', input, { signal: store.closing });
    },
  },
  'geneSets.members': {
    argument: z.strictObject({ set: z.string() }),
    run: ({ set }, { projects: { store }, pool }) =>
      pool.run('setMembers', { gmt: requireGmt(store), set }, { signal: store.closing }),
  },
};
