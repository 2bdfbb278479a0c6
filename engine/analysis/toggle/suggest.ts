import { mergeReplicates } from '../../inference/observations.ts';
import { scaled } from '../../linalg/dense.ts';
import { dot } from '../../linalg/kernels.ts';
import type { Course } from '../../model/course.ts';
import { buildTimeline } from '../../model/timeline.ts';

/** Only the genes that move most are paired, for among thousands some are opposed by chance. */
const CANDIDATES = 100;
const WEAKEST = -0.3;

export interface OpposedPair {
  readonly genes: [string, string];
  /** Between their means at each time of each series. */
  readonly correlation: number;
}

/** The most opposed pairs among the genes that move most. No gene is in two pairs. */
export function suggestPairs(course: Course, most = 4): OpposedPair[] {
  const { means, points } = mergeReplicates(course, buildTimeline(course));
  const candidates = course.genes
    .map((gene, g) => {
      const profile = means.subarray(g * points, (g + 1) * points);
      return { gene, profile, size: Math.sqrt(dot(profile, profile)) };
    })
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size)
    .slice(0, CANDIDATES)
    .map(({ gene, profile, size }) => ({ gene, unit: scaled(profile, 1 / size) }));
  const pairs = candidates
    .flatMap((one, at) =>
      candidates.slice(at + 1).map((other): OpposedPair => ({
        genes: [one.gene, other.gene],
        correlation: dot(one.unit, other.unit),
      })),
    )
    .filter(({ correlation }) => correlation < WEAKEST)
    .sort((a, b) => a.correlation - b.correlation);
  const chosen: OpposedPair[] = [];
  for (const pair of pairs) {
    const fresh = chosen.every(({ genes }) => !genes.some((gene) => pair.genes.includes(gene)));
    if (fresh && chosen.length < most) chosen.push(pair);
  }
  return chosen;
}
