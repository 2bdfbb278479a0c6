import type { ModelSpec } from '../../../engine/model/spec.ts';
import { simulateExperiment } from '../../../engine/simulate/experiment.ts';
import type { Experiment } from '../../../engine/simulate/settings.ts';
import { MARKER_GENES } from '../../../engine/simulate/toggle-switch.ts';
import type { DatasetRecord } from '../../store/datasets.ts';
import { defaultPreparation } from '../preparation.ts';
import { toRecord } from '../record.ts';
import { simulatedDataset } from './dataset.ts';

function describe({ rates, volume, start, seed, ...readout }: Experiment): string {
  const noise =
    readout.readout === 'counts'
      ? `counts with dispersion ${readout.dispersion}`
      : `values with a noise of ${readout.noise} nM`;
  return (
    `a toggle switch with αm = ${rates.transcription} nM/min, βm = ${rates.mrnaDecay}/min, ` +
    `b = ${rates.burst}, βp = ${rates.proteinDecay}/min, KR = ${rates.dissociation} nM and ` +
    `ω = ${rates.capacity}, at ${volume} molecules per nM, from ${start} starts; ${noise}; seed ${seed}.`
  );
}

export function experimentRecord(experiment: Experiment): DatasetRecord {
  const { course, truth } = simulateExperiment(experiment);
  const seriesNames = course.seriesNames.map((_, series) => `culture ${series + 1}`);
  const dataset = simulatedDataset(
    { course: { ...course, seriesNames }, truth },
    {
      timeUnit: 'min',
      valueKind: experiment.readout === 'counts' ? 'counts' : 'other',
      origin: describe(experiment),
    },
  );
  const preparation = defaultPreparation(dataset);
  const model: ModelSpec = { toggle: { markers: [...MARKER_GENES] } };
  return toRecord({ name: 'Simulated switch', dataset, preparation, simulated: true, model });
}
