import { z } from 'zod';
import { InputError } from '../../../engine/errors.ts';
import { id, type Handlers } from '../handler.ts';
import type { AnalysisCalls } from '../index.ts';

const oneAnalysis = z.strictObject({
  runId: id,
  kind: z.enum(['geneTable', 'heldOut', 'comparison', 'bootstrap', 'schedule']),
});

export const analysisHandlers: Handlers<AnalysisCalls> = {
  'analysis.state': {
    argument: oneAnalysis,
    run: (analysis, { projects, runner }) => runner.analyses.state(projects.store, analysis),
  },
  'analysis.start': {
    argument: oneAnalysis,
    run({ runId, kind }, { projects: { store }, runner }) {
      const { name, status } = store.runs.summary(runId);
      if (status !== 'done') throw new InputError(`${name} has not finished.`);
      // A failure is part of the analysis's state.
      runner.analyses.result(store, runId, kind).catch(() => undefined);
    },
  },
  'analysis.cancel': {
    argument: oneAnalysis,
    run(analysis, { projects: { store }, runner }) {
      // A run that is choosing its states cannot go on without the comparison.
      runner.cancel(analysis.runId);
      runner.analyses.cancel(store, analysis);
    },
  },
  'result.residuals': {
    argument: z.strictObject({ runId: id }),
    run({ runId }, { projects: { store }, pool }) {
      const input = { course: store.runs.prepared(runId).course, result: store.runs.result(runId) };
      return pool.run('residuals', input, { signal: store.closing });
    },
  },
};
