import { quantile } from '../expression/matrix.ts';
import { type Design, DESIGNS, type StartName } from './designs.ts';
import type { Score, Trial } from './trial.ts';

/** One score of one trial. */
export type Outcome = Trial & Score;

/** The errors of one method on one design, as a box with whiskers of up to 1.5 times its height. */
export interface Box
  extends Pick<Score, 'method' | 'measure'>, Pick<Design, 'experiment' | 'setting'> {
  readonly start: StartName;
  readonly simulations: number;
  readonly converged: number;
  readonly lowerWhisker: number;
  readonly lowerQuartile: number;
  readonly median: number;
  readonly upperQuartile: number;
  readonly upperWhisker: number;
  readonly outliers: number[];
}

export function summarise(outcomes: readonly Outcome[]): Box[] {
  const groups = Map.groupBy(outcomes, ({ start, design, measure, method }) =>
    [start, design, measure, method].join(),
  );
  return [...groups.values()].map((group) => {
    const { start, design, measure, method } = group[0];
    const { experiment, setting } = DESIGNS[design];
    const errors = group.map(({ error }) => error).sort((a, b) => a - b);
    const at = (p: number): number => {
      const value = quantile(errors, p);
      // Between refused fits, whose errors are infinite.
      return Number.isNaN(value) ? Infinity : value;
    };
    const [lowerQuartile, median, upperQuartile] = [0.25, 0.5, 0.75].map(at);
    const reach = 1.5 * (upperQuartile - lowerQuartile);
    const isFar = (error: number): boolean =>
      error < lowerQuartile - reach || error > upperQuartile + reach;
    const near = errors.filter((error) => !isFar(error));
    return {
      start,
      experiment,
      setting,
      measure,
      method,
      simulations: group.length,
      converged: group.filter(({ converged }) => converged).length,
      lowerWhisker: Math.min(near[0], lowerQuartile),
      lowerQuartile,
      median,
      upperQuartile,
      upperWhisker: Math.max(near[near.length - 1], upperQuartile),
      outliers: errors.filter(isFar),
    };
  });
}
