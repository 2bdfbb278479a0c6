/** What a very long series gains from running its backward filter on a second thread, newly started. */
import { isDeepStrictEqual } from 'node:util';
import { fitProblem } from '../../../engine/fit/fit-model.ts';
import { defineProblem } from '../../../engine/fit/problem.ts';
import { SharedBackward } from '../../../src-main/jobs/shared-backward.ts';
import { median, repeat, secondsOf } from '../measure.ts';
import { figure, shown } from './report.ts';
import { MOST_SAMPLES, simulated, withPool } from './workloads.ts';

export async function filters() {
  const problem = defineProblem(simulated(MOST_SAMPLES), {});
  const sideBySide = () =>
    withPool(0, async (thread) => {
      const backward = new SharedBackward(problem.timeline, MOST_SAMPLES.states);
      thread.run('filterBackward', backward.desk).catch(() => undefined);
      return fitProblem({ ...problem, backward }, {});
    });
  const fits = [];
  const rounds = await repeat(7, async () => [
    await secondsOf(() => (fits[0] = fitProblem(problem, {}))),
    await secondsOf(async () => (fits[1] = await sideBySide())),
  ]);
  if (!isDeepStrictEqual(fits[0], fits[1])) throw new Error('The fits differ.');
  const [one, two] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  const detail = `${shown(one, 's')} to ${shown(two, 's')}, same result`;
  figure('100,000 samples, gain from filters side by side', one / two, '×', undefined, detail);
}
