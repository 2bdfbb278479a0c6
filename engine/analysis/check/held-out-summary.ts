import type { FoldScore, HeldOutPoint } from './held-out.ts';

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

const total = (values: number[]): number => values.reduce((a, b) => a + b, 0);

export function poolErrors(points: readonly HeldOutPoint[]): HeldOutError {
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

/** The mean of independent values, and its standard error; that is infinite for a single value. */
export function meanAndError(values: number[]): { mean: number; standardError: number } {
  const count = values.length;
  const mean = total(values) / count;
  const squares = total(values.map((value) => (value - mean) ** 2));
  return { mean, standardError: count > 1 ? Math.sqrt(squares / (count - 1) / count) : Infinity };
}

const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** A difference counts when it is two standard errors from zero, across the held-out times. */
export function summarizeFolds(folds: readonly FoldScore[]): HeldOutCheck {
  const points = folds.flatMap((fold) => fold.points).filter(({ values }) => values > 0);
  const pooled = poolErrors(points);
  const { mean, standardError } = meanAndError(points.map((at) => at.error - at.lineError));
  const verdict =
    Math.abs(mean) > 2 * standardError ? (mean < 0 ? 'better' : 'worse') : 'no-better';
  const size = `its error is ${pooled.ratio.toFixed(2)} times theirs`;
  const sentences = [
    {
      better: `The model predicts held-out times better than straight lines between the samples: ${size}.`,
      'no-better': `The model predicts held-out times no better than straight lines between the samples: ${size}, which is within chance.`,
      worse: `The model predicts held-out times worse than straight lines between the samples: ${size}.`,
    }[verdict],
    `Its 95% bands held ${percent(pooled.coverage)} of the held-out values` +
      (pooled.coverage < 0.9
        ? ', so they are too narrow.'
        : pooled.coverage > 0.985
          ? ', so they are wider than they need be.'
          : '.'),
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
