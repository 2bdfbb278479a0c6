import type { Circuit } from '../../../engine/analysis/toggle/circuit.ts';
import type { Target } from '../../../engine/analysis/toggle/targets.ts';
import type { TimeScaleInterval } from '../../../engine/analysis/uncertainty/durations.ts';
import type { Interval, Uncertainty } from '../../../engine/analysis/uncertainty/interval.ts';
import type { InputFile, InputTable } from '../../import/input-tables.ts';

export type { Circuit, InputTable, Interval, TimeScaleInterval, Uncertainty };

export interface NamedTarget extends Target {
  label: string | null;
}

/** A run's intervals: the bootstrap's once there are any, and until then the quick ones. */
export interface RunIntervals extends Omit<Uncertainty, 'timeScales' | 'loopGain'> {
  timeScales: TimeScaleInterval[];
}

/** The two states in their first markers' units. */
export interface Portrait {
  A: number[];
  /** Where the states rest without input. */
  rest: [number, number];
  /** True when inputs move the paths as well. */
  driven: boolean;
  /** One smoothed path for each series. */
  paths: { x: Float64Array; y: Float64Array }[];
}

export interface RunCircuit extends Circuit {
  portrait: Portrait;
  /** For each side, its clearest targets. */
  targets: NamedTarget[][];
}

export interface ModelChoices {
  /** Opposed genes, by label where that is unique. */
  pairs: { names: [string, string]; correlation: number }[];
  /** The label, or else the id, of every expressed gene. */
  genes: string[];
  conditions: string[];
  series: string[];
}

export interface CircuitCalls {
  /** What the toggle-switch model and the inputs can be made of. */
  'model.choices'(argument: { datasetId: number }): ModelChoices;
  'model.readInputs'(argument: { datasetId: number; files: InputFile[] }): InputTable;
  'result.intervals'(argument: { runId: number }): RunIntervals;
  /** Of a toggle-switch run. */
  'result.circuit'(argument: { runId: number }): RunCircuit;
}
