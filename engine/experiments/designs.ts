import { randomBeta } from 'd3-random';
import type { ModelSpec } from '../model/spec.ts';
import { lineariseToggle, PAPER_POINT, PAPER_RATES } from '../model/toggle-switch.ts';
import type { Random } from '../simulate/random.ts';

/** One column of one of the paper's two figures. */
export interface Design {
  readonly experiment: 'uniform' | 'beta';
  /** ω in the uniform experiment, γ in the Beta one. */
  readonly setting: number;
  /** The factor on the toggle switch's A. */
  readonly speed: number;
  readonly gaps: number;
}

const { A } = lineariseToggle(PAPER_RATES, PAPER_POINT);
const SPECTRAL_RADIUS = -A[0] + Math.sqrt(A[1] * A[2]);

export const DESIGNS: readonly Design[] = [
  ...[200, 140, 120, 100, 80, 60, 40].map((gaps, i): Design => {
    const omega = Math.max(5 * i, 1);
    return { experiment: 'uniform', setting: omega, speed: omega, gaps };
  }),
  ...[0.5, 1, 2, 6, 10_000].map((setting): Design => ({
    experiment: 'beta',
    setting,
    speed: 1 / SPECTRAL_RADIUS,
    gaps: 40,
  })),
];

/** The paper does not give mu0, and its result depends on it. */
export const STARTS = { displaced: [20, 20], rest: [0, 0] } as const;
export type StartName = keyof typeof STARTS;

/** As in the paper. */
const EM_ITERATIONS = 100;

/** The fits that are compared. */
export const CONTENDERS = {
  discrete: { method: 'discrete', maxIterations: EM_ITERATIONS },
  paper: { method: 'paper', maxIterations: EM_ITERATIONS },
  exact: {},
  likelihood: { regularize: false },
} as const satisfies Record<string, ModelSpec>;
export type Contender = keyof typeof CONTENDERS;

/** The times from 0 on: uniform breaks of a span with a mean gap of ½, or gaps of ½ Beta(γ, γ). */
export function drawTimes({ experiment, setting, gaps }: Design, random: Random): number[] {
  if (experiment === 'uniform') {
    const breaks = Array.from({ length: gaps - 1 }, () => (random.uniform() * gaps) / 2);
    return [0, ...breaks.sort((a, b) => a - b), gaps / 2];
  }
  const beta = randomBeta.source(random.uniform)(setting, setting);
  const times = [0];
  for (let k = 0; k < gaps; k++) times.push(times[k] + beta() / 2);
  return times;
}
