import type { Finding, Sampling, TimeScaleInterval } from '../../../../src-main/api/index.ts';
import type { FigureDescription, FigureSeries } from '../../../charts/figure.ts';
import { GUIDE_COLOR } from '../../../charts/palette.ts';
import { timeScaleName } from '../patterns.ts';

/** The axis runs this many times beyond the shortest and longest time that it must show. */
const MARGIN = 3;
const STYLES = { 'Half-life': 0, Period: 1, 'Doubling time': 2 };

/** Each half-life and period with its interval, beside what the sampling can resolve. */
export function timeScaleFigure(
  findings: Finding[],
  intervals: TimeScaleInterval[] | undefined,
  { first, last, shortestGap, timeUnit }: Sampling,
): FigureDescription {
  const marks = findings.flatMap((finding, index) =>
    (['halfLife', 'period'] as const).flatMap((kind) => {
      const time = finding[kind];
      const name = kind === 'period' ? 'Period' : finding.rate > 0 ? 'Doubling time' : 'Half-life';
      const apart = finding.halfLife && finding.period ? (kind === 'period' ? -0.12 : 0.12) : 0;
      const y = findings.length - 1 - index + apart;
      const measured = !['fixed', 'unavailable'].includes(
        intervals?.[index]?.rate.status ?? 'unavailable',
      );
      return time === null
        ? []
        : ({ name, time, y, interval: intervals?.[index]?.[kind], measured } as const);
    }),
  );
  const times = [shortestGap, last - first, ...marks.map(({ time }) => time)].filter(
    (time) => time > 0,
  );
  const [min, max] = [Math.min(...times) / MARGIN, Math.max(...times) * MARGIN];
  const series = marks.map(({ name, time, y, interval, measured }): FigureSeries => {
    const { lower = null, upper = null } = interval ?? {};
    const open = lower === null || upper === null;
    return {
      name,
      style: STYLES[name],
      landmark: true,
      points: { x: [time], y: [y], labels: [interval ? `${name}: ${interval.text}` : name] },
      line: measured ? { x: [lower ?? min, upper ?? max], y: [y, y], dashed: open } : undefined,
    };
  });
  const limits = Object.entries({ 'Shortest gap': shortestGap, 'Whole course': last - first }).map(
    ([name, time]) => ({
      name,
      style: 0,
      color: GUIDE_COLOR,
      faint: true,
      unlisted: true,
      line: { x: [time, time], y: [-1, findings.length] },
    }),
  );
  const categories = findings.map(timeScaleName);
  return {
    title: 'Half-lives and periods',
    x: {
      label: `Duration (${timeUnit ?? 'time units'}, log scale)`,
      scale: { origin: 0, width: min / 4 },
      min,
      max,
    },
    y: { label: '', categories: categories.reverse() },
    series: [...limits, ...series],
    legend: true,
  };
}
