import type { Posterior } from '../../inference/posterior.ts';
import type { Course } from '../../model/course.ts';

export interface Target {
  readonly gene: string;
  /** The side that it follows more clearly: 0 or 1. */
  readonly side: number;
  /** Its change for a unit change of that side, with the other held still. */
  readonly loading: number;
  /** The loading over its standard error. It ranks genes; samples in time are too alike for a test. */
  readonly score: number;
  /** The share of its variance that the two sides account for. */
  readonly explained: number;
}

/** Regresses every gene but the markers on the two smoothed states. The clearest come first. */
export function rankTargets(
  { timeline, smoothed }: Posterior,
  { genes, values }: Course,
  markers: readonly string[],
): Target[] {
  const samples = timeline.pointOf.length;
  const [x, y] = [0, 1].map((side) =>
    Float64Array.from(timeline.pointOf, (point) => smoothed.mean[2 * point + side]),
  );
  const targets = genes.flatMap((gene, g) => {
    if (markers.includes(gene)) return [];
    const target = regress(x, y, values.subarray(g * samples, (g + 1) * samples));
    return target ? [{ gene, ...target }] : [];
  });
  return targets.sort((a, b) => Math.abs(b.score) - Math.abs(a.score));
}

/** Null for a gene that is constant or has too few values. */
function regress(x: Float64Array, y: Float64Array, z: Float64Array): Omit<Target, 'gene'> | null {
  let [count, mx, my, mz, xx, xy, yy, xz, yz, zz] = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let s = 0; s < z.length; s++) {
    if (Number.isNaN(z[s])) continue;
    const [dx, dy, dz] = [x[s] - mx, y[s] - my, z[s] - mz];
    const weight = count++ / count;
    mx += dx / count;
    my += dy / count;
    mz += dz / count;
    xx += weight * dx * dx;
    xy += weight * dx * dy;
    yy += weight * dy * dy;
    xz += weight * dx * dz;
    yz += weight * dy * dz;
    zz += weight * dz * dz;
  }
  const determinant = xx * yy - xy * xy;
  if (count <= 3 || !(zz > 0 && determinant > 1e-12 * xx * yy)) return null;
  const loadings = [(yy * xz - xy * yz) / determinant, (xx * yz - xy * xz) / determinant];
  const residual = Math.max(zz - loadings[0] * xz - loadings[1] * yz, 1e-12 * zz);
  const scores = [yy, xx].map(
    (other, side) => loadings[side] / Math.sqrt((residual * other) / ((count - 3) * determinant)),
  );
  const side = Math.abs(scores[1]) > Math.abs(scores[0]) ? 1 : 0;
  return { side, loading: loadings[side], score: scores[side], explained: 1 - residual / zz };
}
