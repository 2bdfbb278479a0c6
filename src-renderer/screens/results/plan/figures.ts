import type { NextSamples, Sampling, ScheduleOutlook } from '../../../../src-main/api/index.ts';
import type { FigureDescription, FigureSeries } from '../../../charts/figure.ts';
import { timeAxis } from '../trajectory-figure.ts';

const NOW_COLOR = '#8a94a2';
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** One series' uncertainty before and after, with the new samples on it. */
export function uncertaintyFigure(
  { curves, picks }: NextSamples,
  series: number,
  sampling: Sampling,
  logTime: boolean,
): FigureDescription {
  const { times: x } = curves[series];
  const inPercent = (error: number): number => 100 * error;
  const [before, after] = [curves[series].before, curves[series].after].map((y) =>
    y.map(inPercent),
  );
  const own = picks.flatMap((pick, rank) => (pick.series === series ? { ...pick, rank } : []));
  const highest = curves.reduce(
    (top, curve) => curve.before.reduce((a, b) => Math.max(a, b), top),
    0,
  );
  return {
    title: sampling.series.length > 1 ? sampling.series[series].name : 'Uncertainty of the curves',
    x: timeAxis(sampling, logTime),
    y: { label: 'Std. error (% of SD)', min: 0, max: 105 * highest },
    series: [
      { name: 'After', style: 0, line: { x, y: after }, band: { x, lower: after, upper: before } },
      { name: 'Now', style: 0, color: NOW_COLOR, line: { x, y: before } },
      {
        name: 'New sample',
        style: 1,
        points: {
          x: own.map(({ time }) => time),
          y: own.map(({ time }) => after[x.indexOf(time)]),
          labels: own.map(({ rank }) => `Sample ${rank + 1}`),
        },
      },
    ],
  };
}

/** Every simulated estimate, as a share of the value that it was drawn from. */
export function estimatesFigure({ rates, current, proposed }: ScheduleOutlook): FigureDescription {
  const series = [current, proposed].map(({ estimates }, design): FigureSeries => {
    const centre = design ? 0.18 : -0.18;
    return {
      name: design ? 'Proposed' : 'Current',
      style: 1 - design,
      faint: true,
      points: {
        x: estimates.flatMap((all, rate) =>
          all.map((_, trial) => rate + centre + 0.24 * (((trial * GOLDEN) % 1) - 0.5)),
        ),
        y: estimates.flatMap((all, rate) =>
          all.map((value) => 100 * (value / rates[rate].truth - 1)),
        ),
      },
    };
  });
  const zero = { x: [-0.6, rates.length - 0.4], y: [0, 0], dashed: true };
  return {
    title: 'Each simulated estimate',
    x: { label: '', categories: rates.map(({ name }) => name) },
    y: { label: 'Error (%, log-like scale)', scale: { origin: 0, width: 20 } },
    series: [
      ...series,
      { name: 'No error', style: 0, color: NOW_COLOR, faint: true, unlisted: true, line: zero },
    ],
  };
}
