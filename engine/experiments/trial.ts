import { InputError } from '../errors.ts';
import { fitModel } from '../fit/fit-model.ts';
import { sum } from '../linalg/dense.ts';
import { dot } from '../linalg/kernels.ts';
import { discretise } from '../model/discretise.ts';
import { toPlainParameters } from '../model/parameters.ts';
import type { ModelSpec, ParameterName } from '../model/spec.ts';
import { createRandom } from '../simulate/random.ts';
import { simulateToggleSwitch } from '../simulate/toggle-switch.ts';
import {
  type Contender,
  CONTENDERS,
  DESIGNS,
  drawTimes,
  type StartName,
  STARTS,
} from './designs.ts';

/** One simulated course. Its draws depend on nothing but these. */
export interface Trial {
  readonly seed: number;
  /** An index into `DESIGNS`. */
  readonly design: number;
  readonly simulation: number;
  readonly start: StartName;
}

/** `A` is the error in the step F with A and Qc learned; `Qc` is that in its noise Q with A known. */
export const MEASURES = ['A', 'Qc'] as const;
export type Measure = (typeof MEASURES)[number];

export interface Score {
  readonly method: Contender;
  readonly measure: Measure;
  /** The squared Frobenius distance from the truth, at the mean gap; infinite if the fit was refused. */
  readonly error: number;
  readonly converged: boolean;
}

/** Simulates one course, and scores every method on it with H, d, R, mu0 and P0 known. */
export function runTrial({ seed, design, simulation, start }: Trial): Score[] {
  const random = createRandom(seed, simulation * DESIGNS.length + design);
  const times = drawTimes(DESIGNS[design], random);
  const { course, parameters } = simulateToggleSwitch({
    seed: Math.floor(random.uniform() * 2 ** 32),
    times,
    speed: DESIGNS[design].speed,
    start: STARTS[start],
  });
  const meanGap = times[times.length - 1] / (times.length - 1);
  const truth = discretise(parameters.A, parameters.Qc, meanGap);
  const plain = toPlainParameters(parameters);

  function score(method: Contender, measure: Measure): Score {
    const known: ParameterName[] = ['H', 'd', 'R', 'mu0', 'P0'];
    const spec: ModelSpec = { ...CONTENDERS[method], geneCurves: false };
    for (const name of measure === 'A' ? known : [...known, 'A' as const]) {
      spec[name] = { value: plain[name], fixed: true };
    }
    try {
      const { parameters: fitted, converged } = fitModel(course, spec);
      const step = fitted.discrete ?? discretise(fitted.A, fitted.Qc, meanGap);
      const miss = measure === 'A' ? sum(step.F, truth.F, -1) : sum(step.Q, truth.Q, -1);
      return { method, measure, error: dot(miss, miss), converged };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { method, measure, error: Infinity, converged: false };
    }
  }
  const methods = Object.keys(CONTENDERS) as Contender[];
  return MEASURES.flatMap((measure) => methods.map((method) => score(method, measure)));
}
