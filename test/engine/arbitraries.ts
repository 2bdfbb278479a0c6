import * as fc from 'fast-check';
import { gram, identity, sum } from '../../engine/linalg/dense.ts';
import { simulateCourse } from '../../engine/simulate/linear.ts';
import { createRandom } from '../../engine/simulate/random.ts';

export const seeded = (numRuns) => ({ seed: 20240101, numRuns });

/** A stable model with well separated noise, and a course drawn from it. */
export function randomCase(options) {
  const { seed, states: n, genes: m, series = 2, times = 8, replicates = 1 } = options;
  const { missing = 0, fullNoise = false, inputs = 0 } = options;
  const random = createRandom(seed);
  const normals = (count, scale = 1) =>
    Float64Array.from({ length: count }, () => scale * random.normal());
  const covariance = (size) => sum(gram(normals(size * size, 0.4), size), identity(size, 0.2));
  const parameters = {
    A: sum(normals(n * n, 0.4 / Math.sqrt(n)), identity(n, -0.6)),
    Qc: covariance(n),
    H: normals(m * n),
    d: normals(m, 3),
    R: fullNoise ? covariance(m) : normals(m).map((x) => 0.1 + 0.1 * x * x),
    mu0: normals(n, 2),
    P0: covariance(n),
    ...(inputs && { B: normals(n * inputs) }),
  };
  const samples = [];
  for (let s = 0; s < series; s++) {
    for (let k = 0, time = s; k < times + s; k++, time += 0.1 + 2 * random.uniform() ** 2) {
      for (let r = 0; r < replicates; r++) samples.push({ time, s });
    }
  }
  const seriesNames = Array.from({ length: series }, (_, s) => `s${s + 1}`);
  const schedule = (_, s) => ({
    times: [s - 1, s + 1.03, s + 2.71],
    levels: [0, 1, 2].map(() => [...normals(inputs)]),
  });
  const names = Array.from({ length: inputs }, (_, i) => `u${i + 1}`);
  const sampling = {
    times: Float64Array.from(samples, ({ time }) => time),
    series: Int32Array.from(samples, ({ s }) => s),
    seriesNames,
    ...(inputs && { inputs: { names, schedules: seriesNames.map(schedule) } }),
  };
  const { course, states } = simulateCourse(parameters, sampling, random);
  course.values.forEach((_, at) => random.uniform() < missing && (course.values[at] = NaN));
  return { course, parameters, states };
}

/** Options for `randomCase`; `fields` replaces the arbitrary for any of them. */
export const caseOptions = (fields = {}) =>
  fc.record({
    seed: fc.integer({ min: 1, max: 1e6 }),
    states: fc.integer({ min: 1, max: 3 }),
    genes: fc.integer({ min: 1, max: 5 }),
    series: fc.integer({ min: 1, max: 3 }),
    replicates: fc.integer({ min: 1, max: 2 }),
    missing: fc.constantFrom(0, 0.15),
    fullNoise: fc.boolean(),
    inputs: fc.integer({ min: 0, max: 2 }),
    ...fields,
  });
