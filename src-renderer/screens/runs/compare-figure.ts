import type { GeneTrajectory, RunOverview } from '../../../src-main/api/index.ts';
import type { FigureDescription } from '../../charts/figure.ts';
import { geneTitle, trajectoryFigure } from '../results/trajectory-figure.ts';

export interface Side {
  name: string;
  gene: GeneTrajectory;
  overview: RunOverview;
}

const SAMPLE_COLOR = '#8a94a2';

/** The names of the series that both runs have, if their curves can share a pair of axes. */
export function sharedSeries([one, other]: readonly RunOverview[]): string[] {
  if (one.valueLabel !== other.valueLabel || one.sampling.timeUnit !== other.sampling.timeUnit)
    return [];
  const names = new Set(other.sampling.series.map(({ name }) => name));
  return one.sampling.series.map(({ name }) => name).filter((name) => names.has(name));
}

export const sideFigure = ({ name, gene, overview }: Side, logTime: boolean): FigureDescription =>
  trajectoryFigure(
    gene,
    { title: `${geneTitle(gene)} in ${name}`, label: overview.valueLabel },
    overview.sampling,
    { logTime, bands: true, samples: true, highlight: null },
  );

/** One series of one gene, as each run draws it. The samples are drawn once where they are the same. */
export function overlayFigure(
  sides: readonly Side[],
  series: string,
  logTime: boolean,
): FigureDescription {
  const figures = sides.map(({ gene, overview: { sampling, valueLabel } }) => {
    const view = { logTime, bands: true, samples: true, highlight: series };
    const figure = trajectoryFigure(
      gene,
      { title: geneTitle(gene), label: valueLabel },
      sampling,
      view,
    );
    return {
      ...figure,
      own: figure.series[sampling.series.findIndex(({ name }) => name === series)],
    };
  });
  const [first, second] = figures.map(({ own }) => own.points);
  const same = JSON.stringify(first) === JSON.stringify(second);
  const curves = figures.map(({ own: { line, band, points } }, style) => ({
    name:
      sides[0].name === sides[1].name ? `${sides[style].name} (${style + 1})` : sides[style].name,
    style,
    band,
    line: line && { ...line, dashed: style === 1 },
    points: same ? undefined : points,
  }));
  const { title, x, y } = figures[0];
  return {
    title,
    x: {
      ...x,
      min: Math.min(...sides.map(({ overview }) => overview.sampling.first)),
      max: Math.max(...sides.map(({ overview }) => overview.sampling.last)),
    },
    y,
    series: same
      ? [...curves, { name: 'Samples', style: 0, color: SAMPLE_COLOR, points: first }]
      : curves,
  };
}
