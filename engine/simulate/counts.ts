import { randomGamma, randomPoisson } from 'd3-random';
import { product } from '../linalg/dense.ts';
import type { Random } from './random.ts';

export interface CountReadout {
  /** genes × n */
  readonly H: Float64Array;
  readonly genes: number;
  /** How many of the first genes are markers: well expressed, and following their states in full. */
  readonly markers: number;
  /** A count of mean μ has variance μ + dispersion · μ². */
  readonly dispersion?: number;
}

const MARKER_COUNT = 1000;
/** The other genes' usual counts are log-normal about this. */
const MEDIAN_COUNT = 200;
/** The factor on the other genes' loadings. */
const RESPONSE = 0.3;
/** The standard deviation of the logarithm of a sample's depth. */
const DEPTH_SPREAD = 0.2;
const MAX_COUNT = 1e9;

/** Draws negative-binomial counts whose log means are linear in the states: genes × samples. */
export function simulateCounts(
  { H, genes, markers, dispersion = 0.05 }: CountReadout,
  states: Float64Array,
  random: Random,
): Float64Array {
  const n = H.length / genes;
  const samples = states.length / n;
  const gamma = randomGamma.source(random.uniform)(1 / dispersion, dispersion);
  const poisson = randomPoisson.source(random.uniform);
  const usual = Array.from({ length: genes }, (_, g) =>
    g < markers ? MARKER_COUNT : MEDIAN_COUNT * Math.exp(random.normal()),
  );
  const counts = new Float64Array(genes * samples);
  for (let s = 0; s < samples; s++) {
    const depth = DEPTH_SPREAD * random.normal();
    product(H, states.subarray(s * n, (s + 1) * n), n).forEach((signal, g) => {
      const mean = usual[g] * Math.exp(depth + (g < markers ? 1 : RESPONSE) * signal);
      counts[g * samples + s] = poisson(Math.min(mean, MAX_COUNT) * gamma())();
    });
  }
  return counts;
}
