import { listNames } from '../../../engine/words.ts';
import { formatCount, plural } from '../../../src-renderer/components/format.ts';
import { preparationSteps } from '../methods.ts';
import type { SavedRun } from '../saved-run.ts';
import { type Html, markup, paragraphs, table } from './html.ts';

const MOST = { rows: 12, names: 12, times: 24 };

/** Without thousands separators, which a list's commas would make ambiguous. */
const timeText = (time: number): string => String(+time.toPrecision(6)).replace('-', '−');

/** The sampling and the preparation. Series that were sampled alike share a row. */
export function design(run: SavedRun): Html {
  const { course, timeUnit } = run.snapshot;
  const timesOf = Map.groupBy(course.times, (_, sample) => course.series[sample]);
  const series = course.seriesNames.map((name, index) => {
    const times = Float64Array.from(timesOf.get(index) ?? []).sort();
    return { name, count: times.length, times: [...new Set(times)].map(timeText) };
  });
  const groups = [
    ...Map.groupBy(series, ({ count, times }) => `${count} ${times.join()}`).values(),
  ];
  const rows = groups.slice(0, MOST.rows).map((alike) => [
    listNames(
      alike.map(({ name }) => name),
      MOST.names,
    ),
    formatCount(alike[0].count) + (alike.length > 1 ? ' each' : ''),
    listNames(alike[0].times, MOST.times),
  ]);
  const others = groups.slice(MOST.rows).flat().length;
  return markup`${table(['Series', 'Samples', timeUnit ? `Times (${timeUnit})` : 'Times'], rows)}
${paragraphs([others > 0 && `And ${plural(others, 'more series', 'more series')}.`], 'muted')}<p>${preparationSteps(run).join(' ')}</p>`;
}
