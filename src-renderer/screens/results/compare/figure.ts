import type { Comparison } from '../../../../src-main/api/index.ts';
import type { FigureDescription } from '../../../charts/figure.ts';

export function comparisonFigure({ candidates, chosen }: Comparison): FigureDescription {
  const x = candidates.map(({ states }) => states);
  const y = candidates.map(({ error }) => error);
  const edge = (side: number): number[] =>
    candidates.map(({ error, standardError }) => error + side * standardError);
  return {
    title: 'Held-out error',
    x: { label: 'Number of states', whole: true, min: 0.5, max: x.length + 0.5 },
    y: { label: 'Share of each gene’s variance' },
    series: [
      { name: 'Favoured', style: 1, points: { x: [chosen], y: [y[chosen - 1]] } },
      {
        name: 'Error, ± a standard error from the best',
        style: 0,
        line: { x, y },
        band: { x, lower: edge(-1), upper: edge(1) },
        points: { x, y: y.map((error, i) => (x[i] === chosen ? NaN : error)) },
      },
    ],
  };
}
