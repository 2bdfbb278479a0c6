import { type Dynamics, buildChain, Step } from '../inference/chain.ts';
import { cholesky } from '../linalg/cholesky.ts';
import { product } from '../linalg/dense.ts';
import { addScaled, dot, store } from '../linalg/kernels.ts';
import type { Course } from '../model/course.ts';
import { hasFullNoise, type Parameters } from '../model/parameters.ts';
import { buildTimeline, type Sampling } from '../model/timeline.ts';
import type { Random } from './random.ts';

export interface Simulation {
  readonly course: Course;
  /** samples × n: the true states behind each sample. */
  readonly states: Float64Array;
}

const normals = (count: number, random: Random): Float64Array =>
  Float64Array.from({ length: count }, () => random.normal());

/** Draws the states of the linear SDE at each sample, exactly: samples × n. `firstStates` fixes each series' start. */
export function simulateStates(
  dynamics: Dynamics,
  sampling: Sampling,
  random: Random,
  firstStates?: readonly Float64Array[],
): Float64Array {
  const n = dynamics.mu0.length;
  const timeline = buildTimeline(sampling);
  const chain = buildChain(timeline, dynamics);
  const step = new Step(n);
  const path = new Float64Array(timeline.points * n);
  const x = new Float64Array(n);
  for (let k = 0, series = 0; k < timeline.points; k++) {
    const starts = timeline.gapOf[k] < 0;
    if (starts) {
      x.set(dynamics.mu0);
    } else {
      step.select(chain, k);
      step.advance(chain, x);
    }
    addScaled(x, product(cholesky(starts ? dynamics.P0 : step.Q, n), normals(n, random), n));
    if (starts && firstStates) x.set(firstStates[series++]);
    store(path, k, x);
  }
  const states = new Float64Array(sampling.times.length * n);
  timeline.pointOf.forEach((k, sample) => store(states, sample, path.subarray(k * n, (k + 1) * n)));
  return states;
}

/** Draws H x + d + v for each sample's states: genes × samples. */
export function simulateValues(
  readout: Pick<Parameters, 'H' | 'd' | 'R'>,
  states: Float64Array,
  random: Random,
): Float64Array {
  const { H, d, R } = readout;
  const m = d.length;
  const n = H.length / m;
  const samples = states.length / n;
  const factor = hasFullNoise(readout) ? cholesky(R, m) : null;
  const values = new Float64Array(m * samples);
  for (let s = 0; s < samples; s++) {
    const signal = product(H, states.subarray(s * n, (s + 1) * n), n);
    const white = normals(m, random);
    for (let g = 0; g < m; g++) {
      const noise = factor ? dot(white, factor.subarray(g * m)) : Math.sqrt(R[g]) * white[g];
      values[g * samples + s] = d[g] + signal[g] + noise;
    }
  }
  return values;
}

/** Draws a whole course from the model. Genes are named g1, g2, … */
export function simulateCourse(
  parameters: Parameters,
  sampling: Sampling,
  random: Random,
): Simulation {
  const states = simulateStates(parameters, sampling, random);
  const values = simulateValues(parameters, states, random);
  const genes = Array.from(parameters.d, (_, g) => `g${g + 1}`);
  return { course: { ...sampling, genes, values }, states };
}
