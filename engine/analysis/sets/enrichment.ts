import betainc from '@stdlib/math-base-special-betainc';
import { InputError } from '../../errors.ts';
import type { Posterior } from '../../inference/posterior.ts';
import { choleskyInPlace, inverseFromCholesky } from '../../linalg/cholesky.ts';
import { addOuter, addScaled, apply, buffers, dot } from '../../linalg/kernels.ts';
import type { Course } from '../../model/course.ts';
import { falseDiscoveryRates } from '../genes/moderation.ts';

/** A set needs this many genes, and this many outside it. */
export const LEAST_MEMBERS = 5;
const LEAST_FREEDOM = 2;

export interface SetTest {
  /** Its position among the sets given. */
  readonly set: number;
  /** Those of its genes that could be scored. */
  readonly size: number;
  /** The mean correlation between its genes' residuals. */
  readonly correlation: number;
  /** One for each state. `t` is positive when the set's loadings are above those of other genes. */
  readonly states: { t: number; p: number; fdr: number }[];
}

interface GeneScore {
  /** For each state, its loading over the standard error, as a normal deviate. */
  readonly z: Float64Array;
  /** At each point; of length one. */
  readonly residuals: Float64Array;
}

/** Wallace's approximation to the normal deviate with the same tail as Student's t. */
const normalDeviate = (t: number, freedom: number): number =>
  (Math.sign(t) * Math.sqrt(freedom * Math.log1p((t * t) / freedom)) * (8 * freedom + 1)) /
  (8 * freedom + 3);

/**
 * Regresses each gene on the smoothed states; null where that cannot be done. Replicates are merged
 * first: they share whatever the states miss at their time, so they are not separate evidence.
 */
function scoreGenes(
  { timeline, smoothed, parameters }: Posterior,
  course: Course,
): (GeneScore | null)[] {
  const n = parameters.mu0.length;
  const { points, pointOf } = timeline;
  const design = Array.from({ length: points }, (_, k) =>
    Float64Array.of(...smoothed.mean.subarray(k * n, (k + 1) * n), 1),
  );
  return course.genes.map((_, g) => {
    const [counts, means] = buffers(2, points);
    pointOf.forEach((k, sample) => {
      const value = course.values[g * pointOf.length + sample];
      if (!Number.isNaN(value)) means[k] += (value - means[k]) / ++counts[k];
    });
    const normal = new Float64Array((n + 1) ** 2);
    const [pull, coefficients] = buffers(2, n + 1);
    let [freedom, size] = [-n - 1, 0];
    design.forEach((row, k) => {
      if (counts[k] > 0) freedom++;
      size += counts[k] * means[k] ** 2;
      addOuter(normal, row, row, counts[k]);
      addScaled(pull, row, counts[k] * means[k]);
    });
    if (freedom < LEAST_FREEDOM || !choleskyInPlace(normal, n + 1)) return null;
    const covariance = inverseFromCholesky(normal, n + 1);
    apply(coefficients, covariance, pull, n + 1);
    const residuals = means.map(
      (mean, k) => Math.sqrt(counts[k]) * (mean - dot(design[k], coefficients)),
    );
    const squares = dot(residuals, residuals);
    if (!(squares > 1e-20 * size)) return null;
    const t = (i: number): number =>
      coefficients[i] / Math.sqrt((covariance[i * (n + 2)] * squares) / freedom);
    return {
      z: Float64Array.from({ length: n }, (_, i) => normalDeviate(t(i), freedom)),
      residuals: residuals.map((residual) => residual / Math.sqrt(squares)),
    };
  });
}

/**
 * Whether each set's genes load on each state more, or less, than the other genes: a two-sample t test
 * whose variance is inflated by the set's own correlation, as in CAMERA (Wu and Smyth 2012). `course` has
 * the posterior's samples and any genes; a set holds distinct rows of it. Sets too small are left out.
 */
export function testSets(
  posterior: Posterior,
  course: Course,
  sets: readonly (readonly number[])[],
): { genes: number; tests: SetTest[] } {
  const n = posterior.parameters.mu0.length;
  const { points, replicates } = posterior.timeline;
  const times = replicates.filter((count) => count > 0).length;
  if (times - n - 1 < LEAST_FREEDOM) {
    throw new InputError(
      `Gene sets cannot be tested: measuring how their genes are correlated takes ${n + 1 + LEAST_FREEDOM} ` +
        `sampled times for this number of states, and there are ${times}. Fit fewer states.`,
    );
  }
  const scores = scoreGenes(posterior, course);
  const all = scores.filter((score) => score !== null);
  const genes = all.length;
  const [centre, squares] = buffers(2, n);
  for (const { z } of all) addScaled(centre, z, 1 / genes);
  for (const { z } of all) z.forEach((value, i) => (squares[i] += (value - centre[i]) ** 2));
  const freedom = Math.min(times - n - 1, genes - 2);

  const tests = sets.flatMap((rows, set): SetTest[] => {
    const members = rows.flatMap((row) => scores[row] ?? []);
    const [size, others] = [members.length, genes - members.length];
    if (Math.min(size, others) < LEAST_MEMBERS) return [];
    const [mean, together] = [new Float64Array(n), new Float64Array(points)];
    for (const { z, residuals } of members) {
      addScaled(mean, z, 1 / size);
      addScaled(together, residuals);
    }
    const inflation = dot(together, together) / size;
    const states = Array.from(mean, (own, i) => {
      const apart = ((own - centre[i]) * genes) / others;
      const pooled = (squares[i] - (apart * apart * size * others) / genes) / (genes - 2);
      const t = apart / Math.sqrt(pooled * (Math.max(inflation, 1) / size + 1 / others));
      return { t, p: betainc(freedom / (freedom + t * t), freedom / 2, 0.5), fdr: NaN };
    });
    return [{ set, size, correlation: (inflation - 1) / (size - 1), states }];
  });
  const flat = tests.flatMap(({ states }) => states);
  falseDiscoveryRates(Float64Array.from(flat, ({ p }) => p)).forEach(
    (fdr, i) => (flat[i].fdr = fdr),
  );
  return { genes, tests };
}
