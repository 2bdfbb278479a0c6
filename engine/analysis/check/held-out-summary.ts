import betainc from '@stdlib/math-base-special-betainc';
import { InputError } from '../../errors.ts';
import { type FoldScore, type HeldOutPoint, NOTHING_HELD_OUT } from './held-out.ts';

export interface HeldOutError {
  /** Root mean squares, in the units of the fitted values. */
  readonly error: number;
  readonly lineError: number;
  /** `error` over `lineError`. */
  readonly ratio: number;
  /** The share of values inside their 95% prediction band. */
  readonly coverage: number;
}

export interface HeldOutCheck extends HeldOutError {
  readonly verdict: 'better' | 'no-better' | 'worse';
  /** The verdict in a sentence, and then anything else to know. */
  readonly sentences: string[];
  readonly folds: HeldOutError[];
  /** Ascending, each over all series. */
  readonly times: (HeldOutError & { time: number })[];
}

export const total = (values: number[]): number => values.reduce((a, b) => a + b, 0);

function poolErrors(points: readonly HeldOutPoint[]): HeldOutError {
  const [values, squares, lineSquares, inside] = (
    ['values', 'error', 'lineError', 'inside'] as const
  ).map((name) => total(points.map((point) => point[name])));
  return {
    error: Math.sqrt(squares / values),
    lineError: Math.sqrt(lineSquares / values),
    ratio: Math.sqrt(squares / lineSquares),
    coverage: inside / values,
  };
}

const LEAST_TIMES = 4;

/**
 * The mean of one value for each point, with its standard error: infinite for a single point. Series
 * tend to miss together, so the points of one time count as one, unless that would leave too few.
 */
export function meanOverPoints(
  values: number[],
  points: readonly HeldOutPoint[],
): { mean: number; standardError: number; freedom: number } {
  const mean = total(values) / values.length;
  const byTime = new Set(points.map(({ time }) => time)).size >= LEAST_TIMES;
  const clusters = new Map<number, number>();
  values.forEach((value, k) => {
    const key = byTime ? points[k].time : k;
    clusters.set(key, (clusters.get(key) ?? 0) + value - mean);
  });
  const freedom = clusters.size - 1;
  const squares = total([...clusters.values()].map((sum) => sum * sum));
  const spread = freedom > 0 ? Math.sqrt((squares * clusters.size) / freedom) : Infinity;
  return { mean, standardError: spread / values.length, freedom };
}

const LEAST_VALUES = 100;

function describeCoverage(coverage: number, values: number): string {
  const held = `Its 95% bands held ${Math.round(100 * coverage)}% of the held-out values`;
  if (values < LEAST_VALUES) return `${held}, of which there are too few (${values}) to judge by.`;
  if (coverage < 0.9) return `${held}, so they are too narrow.`;
  return coverage > 0.985 ? `${held}, so they are wider than they need be.` : `${held}.`;
}

/** A difference counts when a paired t test across the held-out times passes 5%. */
export function summarizeFolds(folds: readonly FoldScore[]): HeldOutCheck {
  const points = folds.flatMap((fold) => fold.points).filter(({ values }) => values > 0);
  if (points.length === 0) throw new InputError(NOTHING_HELD_OUT);
  const pooled = poolErrors(points);
  const excess = points.map(({ error, lineError }) => error - lineError);
  const { mean, standardError, freedom } = meanOverPoints(excess, points);
  const t = mean / standardError;
  const clear = freedom > 0 && betainc(freedom / (freedom + t * t), freedom / 2, 0.5) < 0.05;
  const verdict = clear ? (mean < 0 ? 'better' : 'worse') : 'no-better';
  const size = `its error is ${pooled.ratio.toFixed(2)} times theirs`;
  const sentences = [
    {
      better: `The model predicts held-out times better than straight lines between the samples: ${size}.`,
      'no-better': `The model predicts held-out times no better than straight lines between the samples: ${size}, which is within chance.`,
      worse: `The model predicts held-out times worse than straight lines between the samples: ${size}.`,
    }[verdict],
    describeCoverage(pooled.coverage, total(points.map(({ values }) => values))),
  ];
  if (folds.some(({ converged }) => !converged)) sentences.push('Not every refit converged.');
  const byTime = new Map<number, HeldOutPoint[]>(points.map(({ time }) => [time, []]));
  for (const point of points) byTime.get(point.time)?.push(point);
  return {
    ...pooled,
    verdict,
    sentences,
    folds: folds.map((fold) => poolErrors(fold.points)),
    times: [...byTime]
      .map(([time, members]) => ({ time, ...poolErrors(members) }))
      .sort((a, b) => a.time - b.time),
  };
}
