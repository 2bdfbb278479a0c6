import { randomNormal } from 'd3-random';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** On [0, 1). It serves as the source for any of d3-random's distributions. */
  readonly uniform: () => number;
  readonly normal: () => number;
}

/** Scrambles 32 bits, because the generator's first draws are alike for neighbouring seeds. */
function mix(bits: number): number {
  let h = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return h ^ (h >>> 16);
}

/**
 * A seeded generator. Each piece of parallel work takes its own `stream`, so that results do not
 * depend on how the work is shared out.
 */
export function createRandom(seed: number, stream = 0): Random {
  const generator = xoroshiro128plus(mix(mix(seed + 0x9e3779b9) + stream));
  const uniform = (): number => uniformFloat64(generator);
  for (let i = 0; i < 8; i++) uniform();
  return { uniform, normal: randomNormal.source(uniform)() };
}
