import type { Posterior } from '../inference/posterior.ts';
import type { Timeline } from '../model/timeline.ts';

export const FOLDS = 4;

/**
 * The samples at every fourth interior time of each series, starting from interior time `fold` (from 0).
 * A series' first and last times are never held out, so each held-out time has a neighbour on both sides.
 */
export function heldOutSamples(
  { seriesStart, replicates, pointOf, points }: Timeline,
  fold: number,
): number[] {
  const held = new Uint8Array(points);
  for (let s = 1; s < seriesStart.length; s++) {
    for (let k = seriesStart[s - 1] + 1, rank = 0; k < seriesStart[s] - 1; k++) {
      if (replicates[k] > 0 && rank++ % FOLDS === fold) held[k] = 1;
    }
  }
  return [...pointOf.keys()].filter((sample) => held[pointOf[sample]]);
}

/** For `statesAt`: the same parameters, blind to the times of the given samples. */
export function withoutSamples(posterior: Posterior, samples: readonly number[]): Posterior {
  const n = posterior.parameters.mu0.length;
  const [J, h] = [posterior.evidence.J.slice(), posterior.evidence.h.slice()];
  for (const sample of samples) {
    const k = posterior.timeline.pointOf[sample];
    J.fill(0, k * n * n, (k + 1) * n * n);
    h.fill(0, k * n, (k + 1) * n);
  }
  return { ...posterior, evidence: { ...posterior.evidence, J, h } };
}
