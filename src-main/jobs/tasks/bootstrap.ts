import {
  bootstrapIntervals,
  bootstrapper,
  type Fitted,
  type Replicate,
} from '../../../engine/analysis/uncertainty/bootstrap.ts';
import type { Uncertainty } from '../../../engine/analysis/uncertainty/interval.ts';

export const bootstrapTasks = {
  /** Reports each refit as it ends. */
  refitSimulations(
    { seed, from, to, ...fitted }: Fitted & { seed: number; from: number; to: number },
    report: (replicate: number) => void,
  ): Replicate[] {
    const refit = bootstrapper(fitted, seed);
    return Array.from({ length: to - from }, (_, at) => {
      const replicate = refit(from + at);
      report(from + at);
      return replicate;
    });
  },
  bootstrapIntervals: (input: Fitted & { replicates: Replicate[] }): Uncertainty =>
    bootstrapIntervals(input, input.replicates),
};
