import { identity, scaled } from '../linalg/dense.ts';
import type { Parameters } from '../model/parameters.ts';
import {
  lineariseToggle,
  PAPER_POINT,
  PAPER_RATES,
  type TogglePoint,
  type ToggleRates,
} from '../model/toggle-switch.ts';
import { simulateCourse, type Simulation } from './linear.ts';
import { createRandom } from './random.ts';

export interface ToggleSimulationOptions {
  /** Default 1. */
  readonly seed?: number;
  /** Minutes. By default 17 times over eight hours, closest at the start. */
  readonly times?: readonly number[];
  /** Independent trajectories; default 1. */
  readonly series?: number;
  /** Samples at each time of each series; default 1. */
  readonly replicates?: number;
  /** Default 10. */
  readonly genes?: number;
  /** The factor on A; default 1. */
  readonly speed?: number;
  /** The mean starting departure from the point; default (20, 20). */
  readonly start?: TogglePoint;
  readonly rates?: ToggleRates;
  readonly point?: TogglePoint;
}

const DEFAULT_TIMES = [0, 5, 10, 20, 30, 45, 60, 80, 100, 120, 150, 180, 240, 300, 360, 420, 480];

/**
 * The linearised toggle switch, read out through genes with standard normal loadings and unit noise.
 * The states are the two repressors' departures from the point of linearisation.
 */
export function simulateToggleSwitch(
  options: ToggleSimulationOptions = {},
): Simulation & { readonly parameters: Parameters } {
  const { times = DEFAULT_TIMES, series = 1, replicates = 1, genes = 10, speed = 1 } = options;
  const random = createRandom(options.seed ?? 1);
  const { A, B } = lineariseToggle(options.rates ?? PAPER_RATES, options.point ?? PAPER_POINT);
  const parameters: Parameters = {
    A: scaled(A, speed),
    Qc: B,
    H: Float64Array.from({ length: genes * 2 }, () => random.normal()),
    d: new Float64Array(genes),
    R: new Float64Array(genes).fill(1),
    mu0: Float64Array.from(options.start ?? [20, 20]),
    P0: identity(2),
  };
  const each = times.length * replicates;
  const length = series * each;
  const sampling = {
    times: Float64Array.from({ length }, (_, s) => times[Math.floor((s % each) / replicates)]),
    series: Int32Array.from({ length }, (_, s) => Math.floor(s / each)),
    seriesNames: Array.from({ length: series }, (_, s) => `s${s + 1}`),
  };
  return { ...simulateCourse(parameters, sampling, random), parameters };
}
