import type { FitResult } from '../../../engine/fit/result.ts';
import {
  simulateToggleSwitch,
  type ToggleSimulationOptions,
} from '../../../engine/simulate/toggle-switch.ts';
import { asIsPreparation, toRecord, type Dataset } from '../../../src-main/import/index.ts';
import type { DatasetRecord } from '../../../src-main/store/index.ts';

/** A simulated course, ready for the store. */
export function datasetRecord(options: ToggleSimulationOptions = {}): DatasetRecord {
  const { course } = simulateToggleSwitch(options);
  const dataset = {
    genes: [...course.genes],
    geneLabels: null,
    values: course.values,
    valueKind: 'other',
    samples: Array.from(course.times, (time, index) => ({
      name: `sample${index}`,
      time,
      condition: null,
      replicate: null,
      included: true,
    })),
    timeUnit: 'min',
    followed: false,
    notes: [],
  } satisfies Dataset;
  return toRecord({ name: 'Toggle', dataset, preparation: asIsPreparation(), simulated: true });
}

/** Of the right shape for `datasetRecord()`, with numbers that decimal text would lose. */
export function awkwardResult(): FitResult {
  const { parameters } = simulateToggleSwitch();
  return {
    rows: Array.from(parameters.d.keys()),
    parameters: { ...parameters, mu0: Float64Array.of(-0, Number.MIN_VALUE) },
    logLikelihood: -(0.1 + 0.2),
    trace: [-Infinity, -1 / 3],
    converged: true,
    iterations: 2,
    basisIsFree: false,
    warnings: ['μ0 is odd.'],
  };
}
