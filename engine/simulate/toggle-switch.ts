import { InputError } from '../errors.ts';
import { identity, scaled } from '../linalg/dense.ts';
import type { Parameters } from '../model/parameters.ts';
import type { Sampling } from '../model/timeline.ts';
import {
  lineariseToggle,
  PAPER_POINT,
  PAPER_RATES,
  type TogglePoint,
  type ToggleRates,
} from '../model/toggle-switch.ts';
import { type CircuitOptions, simulateCircuit } from './circuit.ts';
import { simulateCounts } from './counts.ts';
import { simulateStates, simulateValues, type Simulation } from './linear.ts';
import { createRandom } from './random.ts';

export interface ToggleSimulationOptions {
  /** Default 1. */
  readonly seed?: number;
  /** Minutes. By default 17 times over eight hours, closest at the start. */
  readonly times?: readonly number[];
  /** Independent trajectories; default 1, or one for each start of the circuit. */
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
  /** Simulates the full circuit instead of its linearisation. `speed` and `start` then do not apply. */
  readonly circuit?: CircuitOptions;
  /** Makes the first two genes the repressors' own, named as in `MARKER_GENES`. */
  readonly markers?: boolean;
  /** The standard deviation of Gaussian measurement noise; default 1. */
  readonly noise?: number;
  /** Gives negative-binomial counts instead of Gaussian values. The dispersion defaults to 0.05. */
  readonly counts?: { readonly dispersion?: number };
}

export const MARKER_GENES = ['repressor1', 'repressor2'] as const;

const DEFAULT_TIMES = [0, 5, 10, 20, 30, 45, 60, 80, 100, 120, 150, 180, 240, 300, 360, 420, 480];

/**
 * The toggle switch, read out through genes with standard normal loadings. The states are the two
 * repressors' departures from the point of linearisation or, for the full circuit, their amounts.
 * `parameters` is the linearised model with Gaussian values, whatever was simulated.
 */
export function simulateToggleSwitch(
  options: ToggleSimulationOptions = {},
): Simulation & { readonly parameters: Parameters } {
  const { rates = PAPER_RATES, point = PAPER_POINT, genes = 10, circuit, counts } = options;
  const markers = options.markers ? MARKER_GENES : [];
  if (genes < markers.length) throw new InputError('The two markers need at least two genes.');
  const random = createRandom(options.seed ?? 1);
  const { A, B } = lineariseToggle(rates, point);
  const parameters: Parameters = {
    A: scaled(A, options.speed ?? 1),
    Qc: B,
    H: Float64Array.from({ length: genes * 2 }, () => random.normal()),
    d: new Float64Array(genes),
    R: new Float64Array(genes).fill((options.noise ?? 1) ** 2),
    mu0: Float64Array.from(options.start ?? [20, 20]),
    P0: identity(2),
  };
  parameters.H.set(identity(markers.length));

  const sampling = samplingOf(options);
  const states = circuit
    ? simulateCircuit(rates, sampling, circuit, random)
    : simulateStates(parameters, sampling, random);
  // Counts follow log(r + KR): itself in the circuit, and its tangent in the linearisation.
  const logLevel = (state: number, at: number): number =>
    circuit
      ? Math.log((state + rates.dissociation) / (4 * rates.dissociation))
      : state / (point[at % 2] + rates.dissociation);
  const values = counts
    ? simulateCounts(
        { H: parameters.H, genes, markers: markers.length, ...counts },
        states.map(logLevel),
        random,
      )
    : simulateValues(parameters, states, random);
  const names = Array.from({ length: genes }, (_, g) => markers.at(g) ?? `g${g + 1}`);
  return { course: { ...sampling, genes: names, values }, states, parameters };
}

/** Every series at every time, series after series. */
export function samplingOf(
  options: Pick<ToggleSimulationOptions, 'times' | 'series' | 'replicates' | 'circuit'>,
): Sampling {
  const { times = DEFAULT_TIMES, replicates = 1 } = options;
  const series = options.series ?? options.circuit?.starts?.length ?? 1;
  const each = times.length * replicates;
  const length = series * each;
  return {
    times: Float64Array.from({ length }, (_, s) => times[Math.floor((s % each) / replicates)]),
    series: Int32Array.from({ length }, (_, s) => Math.floor(s / each)),
    seriesNames: Array.from({ length: series }, (_, s) => `s${s + 1}`),
  };
}
