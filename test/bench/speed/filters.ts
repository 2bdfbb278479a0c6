/** What a very long series gains from running its backward filter on a second thread. */
import { isDeepStrictEqual } from 'node:util';
import { fitProblem } from '../../../engine/fit/fit-model.ts';
import { defineProblem } from '../../../engine/fit/problem.ts';
import { withSecondThread } from '../../../src-main/jobs/second-thread.ts';
import { median, repeat, secondsOf } from '../measure.ts';
import { figure, shown } from './report.ts';
import { MOST_SAMPLES, simulated } from './workloads.ts';

export async function filters() {
  const problem = defineProblem(simulated(MOST_SAMPLES), {});
  const fits = [];
  const rounds = await repeat(5, async () => [
    await secondsOf(() => (fits[0] = fitProblem(problem, {}))),
    await secondsOf(() => (fits[1] = withSecondThread((equip) => fitProblem(equip(problem), {})))),
  ]);
  if (!isDeepStrictEqual(fits[0], fits[1])) throw new Error('The fits differ.');
  const [one, two] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  const detail = `${shown(one, 's')} to ${shown(two, 's')}, same result`;
  figure('100,000 samples, gain from filters side by side', one / two, '×', undefined, detail);
}
