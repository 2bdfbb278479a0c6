import betainc from '@stdlib/math-base-special-betainc';
import { buffers } from '../../linalg/kernels.ts';
import type { Course } from '../../model/course.ts';
import { buildTimeline } from '../../model/timeline.ts';
import { falseDiscoveryRates, learnNoisePrior } from './moderation.ts';

/** Evidence that each gene changes over time. NaN where a gene cannot be tested. */
export interface ChangeTest {
  readonly p: Float64Array;
  readonly fdr: Float64Array;
  /** Why no gene could be tested, or null. */
  readonly untestable: string | null;
}

const MOST_KNOTS = 24;
/** Noise depends on the level of expression, so genes borrow only from about this many of like level. */
const NEIGHBOURS = 500;

/** Linear splines, apart in each series: a sample lies `along` the way from its knot to the next. */
interface Basis {
  readonly knots: number;
  readonly knotOf: Int32Array;
  readonly along: Float64Array;
}

/** Knots are evenly spread over the ranks of the times, so they follow the sampling and not the values. */
function splineBasis(course: Course): Basis {
  const { seriesStart, pointOf, replicates } = buildTimeline({ ...course, inputs: undefined });
  const position = new Float64Array(replicates.length);
  let knots = 0;
  course.seriesNames.forEach((_, series) => {
    const [from, to] = [seriesStart[series], seriesStart[series + 1]];
    const times = to - from;
    const samples = replicates.subarray(from, to).reduce((a, b) => a + b, 0);
    const affordable = samples >= 1.5 * times ? times : Math.max(2, Math.ceil(samples / 3));
    const count = Math.min(times, affordable, MOST_KNOTS);
    for (let k = 0; k < times; k++)
      position[from + k] = knots + (k * (count - 1)) / Math.max(times - 1, 1);
    knots += count;
  });
  return {
    knots,
    knotOf: pointOf.map((k) => Math.floor(position[k])),
    along: Float64Array.from(pointOf, (k) => position[k] % 1),
  };
}

interface Squares {
  level: number;
  between: number;
  betweenFreedom: number;
  within: number;
  withinFreedom: number;
}

/** Splits each gene's squares about its series' means into the spline's part and the rest. */
function splitSquares(course: Course): Squares[] {
  const { knots, knotOf, along } = splineBasis(course);
  const { series } = course;
  const samples = series.length;
  const [diagonal, beside, pull] = buffers(3, knots + 1);
  const [means, counts] = buffers(2, course.seriesNames.length);
  return course.genes.map((_, g) => {
    const values = course.values.subarray(g * samples, (g + 1) * samples);
    for (const buffer of [diagonal, beside, pull, means, counts]) buffer.fill(0);
    let [count, constants, level, total] = [0, 0, 0, 0];
    for (let s = 0; s < samples; s++) {
      if (Number.isNaN(values[s])) continue;
      if (counts[series[s]] === 0) constants++;
      means[series[s]] += (values[s] - means[series[s]]) / ++counts[series[s]];
      level += (values[s] - level) / ++count;
    }
    for (let s = 0; s < samples; s++) {
      const y = values[s] - means[series[s]];
      if (Number.isNaN(y)) continue;
      const k = knotOf[s];
      const w = along[s];
      total += y * y;
      diagonal[k] += (1 - w) * (1 - w);
      diagonal[k + 1] += w * w;
      beside[k] += w * (1 - w);
      pull[k] += (1 - w) * y;
      pull[k + 1] += w * y;
    }
    // The normal equations are tridiagonal. A knot that missing values leave unsupported has no pivot.
    let [between, rank] = [0, 0];
    for (let k = 0; k < knots; k++) {
      if (diagonal[k] < 1e-11) continue;
      rank++;
      between += pull[k] ** 2 / diagonal[k];
      diagonal[k + 1] -= beside[k] ** 2 / diagonal[k];
      pull[k + 1] -= (beside[k] * pull[k]) / diagonal[k];
    }
    const within = total - between > 1e-12 * total ? total - between : 0;
    return {
      level,
      between,
      betweenFreedom: rank - constants,
      within,
      withinFreedom: count - rank,
    };
  });
}

/**
 * A moderated F test, for each gene, of a curve in each series against a constant in each series. It
 * uses nothing of the fit: states that were fitted to a gene would find change in its noise.
 */
export function testChange(course: Course): ChangeTest {
  const squares = splitSquares(course);
  const testable = [...squares.keys()]
    .filter((g) => squares[g].betweenFreedom > 0 && squares[g].withinFreedom > 0)
    .sort((a, b) => squares[a].level - squares[b].level);
  const p = new Float64Array(squares.length).fill(NaN);
  const groups = Math.max(1, Math.round(testable.length / NEIGHBOURS));
  const edge = (group: number): number => Math.round((group * testable.length) / groups);
  for (let group = 0; group < groups; group++) {
    const members = testable.slice(edge(group), edge(group + 1));
    const noisy = members.map((g) => squares[g]).filter(({ within }) => within > 0);
    const prior = learnNoisePrior(
      noisy.map(({ within, withinFreedom }) => within / withinFreedom),
      noisy.map(({ withinFreedom }) => withinFreedom),
    );
    for (const g of members) {
      const { between, betweenFreedom, within, withinFreedom } = squares[g];
      const noise = within + prior.freedom * prior.variance;
      const freedom = withinFreedom + prior.freedom;
      // The upper tail of F, in the form that keeps the digits of small p-values.
      if (noise > 0) p[g] = betainc(noise / (noise + between), freedom / 2, betweenFreedom / 2);
    }
  }
  const untestable =
    testable.length > 0
      ? null
      : 'Change over time cannot be tested: no degrees of freedom are left to measure the noise. ' +
        'That takes replicates, or at least three times in a series.';
  return { p, fdr: falseDiscoveryRates(p), untestable };
}
