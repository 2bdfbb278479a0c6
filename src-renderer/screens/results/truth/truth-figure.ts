import type { Sampling, TruthComparison } from '../../../../src-main/api/index.ts';
import type { FigureDescription } from '../../../charts/figure.ts';
import { trajectoryFigure } from '../trajectory-figure.ts';
import type { View } from '../view.ts';

/** The aligned fit as any trajectory is drawn, and the truth dashed in the same colours. */
export function truthFigure(
  { name, series }: TruthComparison['states'][number],
  label: string,
  sampling: Sampling,
  { logTime, bands, highlight }: View,
): FigureDescription {
  const figure = trajectoryFigure(
    { curves: series.map(({ fitted }) => fitted), values: new Float64Array(0) },
    { title: `${name}: fit, and truth dashed`, label },
    sampling,
    { logTime, bands, highlight, samples: false },
  );
  const truths = figure.series.map(({ name, style, color, faint }, index) => ({
    name: `${name}, true`,
    style,
    color,
    faint,
    unlisted: true,
    line: { ...series[index].truth, dashed: true },
  }));
  return { ...figure, series: [...figure.series, ...truths] };
}

/** The entries of A, row by row. */
export const rateNames = ({ states }: TruthComparison): string[] =>
  states.flatMap((to) =>
    states.map((from) => `${from.name} on ${from === to ? 'itself' : to.name}`),
  );

export function ratesFigure(comparison: TruthComparison, unit: string | null): FigureDescription {
  const { drifts } = comparison;
  const series = drifts.flatMap(({ name, A }, style) => {
    const shift = 0.1 * (style - (drifts.length - 1) / 2);
    return A
      ? { name, style, landmark: style < 2, points: { x: A.map((_, at) => at + shift), y: A } }
      : [];
  });
  const rates = series.flatMap(({ points }) => [...points.y]);
  const margin = 0.1 * Math.max(...rates.map(Math.abs));
  return {
    title: 'Fitted and true rates',
    x: { label: '', categories: rateNames(comparison) },
    y: {
      label: `Rate (per ${unit})`,
      min: Math.min(0, ...rates) - margin,
      max: Math.max(0, ...rates) + margin,
    },
    series,
  };
}
