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
    { title: name, label },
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
