import type { FitProgress } from '../../../../src-main/api/index.ts';
import type { FigureDescription, FigureSeries } from '../../../charts/figure.ts';

const MOST_MARKED = 60;
const MOST_STARTS_SHOWN = 10;

/** A page that joins a fit under way is told of some steps twice. The first telling keeps its place. */
export function mergeSteps(
  earlier: readonly FitProgress[],
  later: readonly FitProgress[],
): FitProgress[] {
  const keyed = [...earlier, ...later].map(
    (step) => [`${step.iteration} ${step.objective}`, step] as const,
  );
  return [...new Map(keyed).values()];
}

/** The count of iterations begins again with each starting point. */
export function splitStarts(steps: readonly FitProgress[]): FitProgress[][] {
  const starts: FitProgress[][] = [];
  steps.forEach((step, index) => {
    if (index === 0 || step.iteration <= steps[index - 1].iteration) starts.push([]);
    starts[starts.length - 1].push(step);
  });
  return starts;
}

export function likelihoodFigure(
  steps: readonly FitProgress[],
  regularized: boolean,
): FigureDescription {
  const starts = splitStarts(steps);
  const series = starts.map((start, index): FigureSeries => {
    const line = { x: start.map((step) => step.iteration), y: start.map((step) => step.objective) };
    const faint = index < starts.length - 1;
    const points = !faint && start.length <= MOST_MARKED ? line : undefined;
    return {
      name: starts.length > 1 ? `Start ${index + 1}` : 'The fit',
      style: 0,
      faint,
      line,
      points,
    };
  });
  return {
    title: 'Likelihood',
    x: { label: 'Iteration', whole: true, min: 0 },
    y: { label: regularized ? 'Log-likelihood + log prior' : 'Log-likelihood' },
    series: series.slice(-MOST_STARTS_SHOWN),
    legend: false,
  };
}
