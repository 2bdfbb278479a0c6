import { z } from 'zod';
import type { Candidate } from '../../../engine/analysis/check/choose-states.ts';
import type { HeldOutError } from '../../../engine/analysis/check/held-out-summary.ts';
import { MAX_STATES, modelSpecSchema } from '../../../engine/model/spec.ts';
import type { Outlook, Proposal, RunSummary, Simulated } from '../../api/index.ts';
import type { RunParts } from '../runs.ts';
import {
  anyNumber,
  anyNumbers,
  count,
  finite,
  flag,
  floats,
  object,
  text,
  texts,
  type Shape,
} from './basic.ts';
import { resultShape, uncertaintyShape } from './fit.ts';

const states = count.max(MAX_STATES);

export const runSummaryShape = object<RunSummary>()({
  id: count,
  datasetId: count,
  name: text,
  status: z.enum(['queued', 'running', 'done', 'failed', 'cancelled']),
  error: text.nullable(),
  latent: states,
  converged: flag.nullable(),
  logLikelihood: anyNumber.nullable(),
  created: z.iso.datetime(),
  stale: flag,
});

const heldOutFields = {
  error: anyNumber,
  lineError: anyNumber,
  ratio: anyNumber,
  coverage: anyNumber,
};

const candidate = object<Candidate>()({
  states,
  logLikelihood: anyNumber,
  parameters: anyNumber,
  aic: anyNumber,
  bic: anyNumber,
  converged: flag,
  error: anyNumber,
  standardError: anyNumber,
});

const proposal = object<Proposal>()({
  times: z.array(finite),
  replicates: count,
  series: count,
  trials: count,
});
const simulated = object<Simulated>()({ value: anyNumber, lower: anyNumber, upper: anyNumber });
const outlook = object<Outlook>()({
  samples: count,
  failed: count,
  errors: z.array(simulated),
  estimates: z.array(anyNumbers),
  detected: simulated,
});

export const PART_SHAPES: { [Name in keyof RunParts]: Shape<RunParts[Name]> } = {
  model: modelSpecSchema,
  result: resultShape,
  notes: text,
  bootstrap: uncertaintyShape,
  geneTable: object<RunParts['geneTable']>()({
    loadings: z.array(floats).max(MAX_STATES),
    explained: floats,
    peakTime: floats,
    peakSeries: floats,
    range: floats,
    p: floats,
    fdr: floats,
    untestable: text.nullable(),
  }).refine(({ loadings, explained, peakTime, peakSeries, range, p, fdr }) =>
    [...loadings, explained, peakTime, peakSeries, range, fdr].every(
      ({ length }) => length === p.length,
    ),
  ),
  heldOut: object<RunParts['heldOut']>()({
    ...heldOutFields,
    verdict: z.enum(['better', 'no-better', 'worse']),
    sentences: texts,
    folds: z.array(object<HeldOutError>()(heldOutFields)),
    times: z.array(z.object({ ...heldOutFields, time: finite })),
  }),
  comparison: object<RunParts['comparison']>()({
    candidates: z.array(candidate),
    chosen: states,
    limit: states,
    sentence: text,
  }),
  proposal,
  schedule: object<RunParts['schedule']>()({
    proposal,
    rates: z.array(z.object({ name: text, truth: anyNumber })),
    current: outlook,
    proposed: outlook,
    toggle: z.object({ represses: flag }).nullable(),
  }),
};
