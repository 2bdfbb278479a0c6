import { summarizeTrials } from '../../engine/analysis/plan/outlook.ts';
import { checkSchedule, ratesOf, type Schedule } from '../../engine/analysis/plan/schedule.ts';
import { formatDuration, timeScales } from '../../engine/analysis/time-scales.ts';
import type { Fitted } from '../../engine/analysis/uncertainty/bootstrap.ts';
import { markerSets } from '../../engine/model/markers.ts';
import type { Outlook, Proposal, ScheduleOutlook } from '../api/index.ts';
import type { Snapshot } from '../store/prepared.ts';
import type { Pool } from './index.ts';
import type { RefitOptions } from './refits.ts';

/** Trials to a job: few, so that other work soon gets a turn. */
const BATCH = 5;

/** In the order of `ratesOf`. Null for the frequency of a time scale that does not cycle. */
function rateNames({ model, result }: Fitted, snapshot: Snapshot): (string | null)[] {
  if (model.toggle) {
    const { geneLabels, expressed } = snapshot;
    const [one, other] = markerSets(model.toggle).map(
      ([gene]) => geneLabels?.[expressed.genes.indexOf(gene)] || gene,
    );
    return [`Decay of ${one}`, `${other} on ${one}`, `${one} on ${other}`, `Decay of ${other}`];
  }
  const duration = (time: number): string => formatDuration(time, snapshot.timeUnit);
  return timeScales(result.parameters.A).flatMap(({ rate, halfLife, period }) => [
    halfLife === null
      ? null
      : `${rate < 0 ? 'Decay (half-life' : 'Growth (doubling in'} ${duration(halfLife)})`,
    period === null ? null : `Frequency (period ${duration(period)})`,
  ]);
}

/** Simulates and analyses the present design and a proposed one, equally often. */
export async function scheduleOnPool(
  pool: Pool,
  { snapshot, ...run }: Omit<Fitted, 'course'> & { snapshot: Snapshot; seed: number },
  proposal: Proposal,
  { signal, onProgress }: RefitOptions = {},
): Promise<ScheduleOutlook> {
  const fitted = { ...run, course: snapshot.course };
  const { trials, ...proposed } = proposal;
  checkSchedule(fitted, proposed);
  const truths = ratesOf(fitted, run.result.parameters.A);
  const rates = rateNames(fitted, snapshot).flatMap((name, at) =>
    name !== null && truths[at] !== 0 ? { name, at, truth: truths[at] } : [],
  );

  let done = 0;
  const count = (ended: number[]): void =>
    onProgress?.({ text: 'Simulating', done: (done += ended.length), total: 2 * trials });
  count([]);
  async function tryOut(schedule: Schedule | null, samples: number): Promise<Outlook> {
    const batches = Array.from({ length: Math.ceil(trials / BATCH) }, (_, batch) =>
      pool.run(
        'trySchedule',
        { ...fitted, schedule, from: batch * BATCH, to: Math.min((batch + 1) * BATCH, trials) },
        { background: true, signal, onProgress: count },
      ),
    );
    return summarizeTrials((await Promise.all(batches)).flat(), rates, samples);
  }
  const designs = await Promise.all([
    tryOut(null, fitted.course.times.length),
    tryOut(proposed, proposed.times.length * proposed.replicates * proposed.series),
  ]);
  const [, a12, a21] = truths;
  const toggle = run.model.toggle ? { represses: a12 < 0 && a21 < 0 } : null;
  return { proposal, rates, current: designs[0], proposed: designs[1], toggle };
}
