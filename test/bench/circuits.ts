/** Simulated two-gene circuits, and their verdicts by the app's own route. */
import { assessFit } from '../../engine/analysis/assess.ts';
import { describeCircuit } from '../../engine/analysis/toggle/circuit.ts';
import { clockOf } from '../../engine/analysis/uncertainty/durations.ts';
import type { Uncertainty } from '../../engine/analysis/uncertainty/interval.ts';
import { createRandom, fitModel, simulateCourse } from '../../engine/index.ts';
import type { Course, ModelSpec, Parameters } from '../../engine/index.ts';
import type { ToggleSpec } from '../../engine/model/markers.ts';
import { buildTimeline } from '../../engine/model/timeline.ts';
import { MARKER_GENES } from '../../engine/simulate/toggle-switch.ts';
import { toggleSwitch } from '../../src-main/import/examples.ts';
import { defaultPreparation } from '../../src-main/import/preparation.ts';
import { prepareDataset } from '../../src-main/import/prepare.ts';

export const TOGGLE = [-0.5, -0.4, -0.4, -0.5];
export const ONE_WAY = [-0.5, 0, -0.4, -0.5];
export const UNCONNECTED = [-0.5, 0, 0, -0.5];
export const TIMES = [0, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12];
export const MARKERS: ToggleSpec = { markers: ['g1', 'g2'] };

export const circuitModel = (A: number[], change: Partial<Parameters> = {}): Parameters => ({
  A: Float64Array.from(A),
  Qc: Float64Array.of(0.05, 0, 0, 0.05),
  H: Float64Array.of(1, 0, 0, 1),
  d: Float64Array.of(5, 7),
  R: Float64Array.of(0.02, 0.02),
  mu0: new Float64Array(2),
  P0: Float64Array.of(4, 0, 0, 4),
  ...change,
});

export const design = (series = 6, times = TIMES) => ({
  times: Float64Array.from({ length: series * times.length }, (_, s) => times[s % times.length]),
  series: Int32Array.from({ length: series * times.length }, (_, s) => s / times.length),
  seriesNames: Array.from({ length: series }, (_, s) => `s${s + 1}`),
});

export const drawCourse = (truth: Parameters, seed: number, sampling = design()) =>
  simulateCourse(truth, sampling, createRandom(seed)).course;

export function fitCircuit(course: Course, spec: ModelSpec = {}, unit: string | null = null) {
  const toggle = spec.toggle ?? MARKERS;
  const model = { ...spec, toggle };
  const result = assessFit(course, model, fitModel(course, model));
  const clock = clockOf(buildTimeline(course), unit);
  const describe = (...more: Uncertainty[]) =>
    describeCircuit({ course, toggle, result, clock, intervals: [result.uncertainty!, ...more] });
  return { course, model, result, circuit: describe(), describe };
}

export function fitExample(seed: number) {
  const dataset = toggleSwitch(seed);
  const { course } = prepareDataset(dataset, defaultPreparation(dataset));
  return fitCircuit(course, { toggle: { markers: [...MARKER_GENES] } });
}
