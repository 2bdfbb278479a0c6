import type { FitProgress } from '../../../../src-main/api/index.ts';
import type { FigureDescription } from '../../../charts/figure.ts';

const MOST_MARKED = 60;

/** Steps can arrive twice, and out of order, when a page joins a fit that is under way. */
export function mergeSteps(
  known: readonly FitProgress[],
  added: readonly FitProgress[],
): FitProgress[] {
  const byIteration = new Map([...known, ...added].map((step) => [step.iteration, step]));
  return [...byIteration.values()].sort((a, b) => a.iteration - b.iteration);
}

export function likelihoodFigure(
  steps: readonly FitProgress[],
  regularized: boolean,
): FigureDescription {
  const line = { x: steps.map((step) => step.iteration), y: steps.map((step) => step.objective) };
  const label = regularized ? 'Log-likelihood + log prior' : 'Log-likelihood';
  return {
    title: 'Likelihood',
    x: { label: 'Iteration', whole: true, min: 0 },
    y: { label },
    series: [
      { name: label, style: 0, line, points: steps.length <= MOST_MARKED ? line : undefined },
    ],
  };
}
