/** The package's public surface, described in docs/library.md and held by a test. */
export {
  describeTimeScale,
  formatDuration,
  timeScales,
  type TimeScale,
} from './analysis/time-scales.ts';
export type { Circuit } from './analysis/toggle/circuit.ts';
export type { Interval, Uncertainty } from './analysis/uncertainty/interval.ts';
export { InputError } from './errors.ts';
export { checkModel, fitModel } from './fit/fit-model.ts';
export type { FitOptions, FitProgress, FitResult } from './fit/result.ts';
export type { Moments } from './inference/evidence.ts';
export { type Posterior, type SeriesStates, seriesStates, smooth } from './inference/posterior.ts';
export { type Band, geneBand, predictGenes, statesAt, type View } from './inference/predict.ts';
export { analyse, type Analysis, type CourseTable, createCourse } from './library.ts';
export { type Course, type Inputs, type InputSchedule, selectGenes } from './model/course.ts';
export {
  fromPlainParameters,
  type Parameters,
  type PlainParameters,
  toPlainParameters,
} from './model/parameters.ts';
export { type ModelSpec, parseModelSpec } from './model/spec.ts';
export { simulateCourse, type Simulation } from './simulate/linear.ts';
export { createRandom, type Random } from './simulate/random.ts';
export { simulateToggleSwitch, type ToggleSimulationOptions } from './simulate/toggle-switch.ts';
