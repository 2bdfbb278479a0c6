import type { Outlier } from './residuals.ts';

export const describeOutlier = ({ kind, size }: Outlier): string =>
  kind === 'scatter'
    ? `Its genes lie ${size.toFixed(1)} times as far from the fit as those of a usual sample.`
    : `At its time the states jumped ${size.toFixed(1)} standard deviations from their forecast.`;
