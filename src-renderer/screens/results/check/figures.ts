import type { HeldOutCheck, Residuals, Sampling } from '../../../../src-main/api/index.ts';
import type { FigureDescription, FigureSeries } from '../../../charts/figure.ts';
import { stateName } from '../../../components/parameters.ts';
import { timeAxis } from '../trajectory-figure.ts';

const GUIDE_COLOR = '#8a94a2';
const MOST_POINTS = 3000;

const guide = (name: string, x: number[], y: number[]): FigureSeries => ({
  name,
  style: 0,
  color: GUIDE_COLOR,
  line: { x, y, dashed: true },
});

/** Of very many innovations, the largest and an even share of the rest are drawn. */
function drawnSamples(values: Float64Array): number[] {
  const present = [...values.keys()].filter((sample) => !Number.isNaN(values[sample]));
  const step = Math.ceil(present.length / MOST_POINTS);
  return present.filter((sample, rank) => rank % step === 0 || Math.abs(values[sample]) > 3);
}

export function innovationFigure(
  { innovations }: Residuals,
  sampling: Sampling,
  logTime: boolean,
): FigureDescription {
  const { first, last, samples } = sampling;
  const states = innovations.map((values, state): FigureSeries => {
    const drawn = drawnSamples(values);
    return {
      name: stateName(state),
      style: state,
      points: {
        x: drawn.map((sample) => samples.times[sample]),
        y: drawn.map((sample) => values[sample]),
        labels: drawn.map((sample) => `${stateName(state)} at ${samples.names[sample]}`),
      },
    };
  });
  const reach = innovations.reduce(
    (most, values) => values.reduce((a, b) => Math.max(a, Math.ceil(Math.abs(b)) || 0), most),
    3,
  );
  const limits = [-1.96, 1.96].map((y) => guide('95% limits', [first, last], [y, y]));
  return {
    title: 'Innovations',
    x: timeAxis(sampling, logTime),
    y: { label: 'Standard deviations', min: -reach, max: reach },
    series: [...states, ...limits],
  };
}

export function quantileFigure(residuals: Residuals): FigureDescription {
  const kinds = Object.entries({
    Innovations: residuals.innovationQuantiles,
    'Gene residuals': residuals.residualQuantiles,
  });
  return {
    title: 'QQ plot',
    x: { label: 'Normal quantile' },
    y: { label: 'Observed quantile' },
    series: [
      ...kinds.map(([name, { expected: x, observed: y }], style) => ({
        name,
        style,
        points: { x, y },
      })),
      guide('Expected', [-3, 3], [-3, 3]),
    ],
  };
}

export function heldOutFigure(
  { times }: HeldOutCheck,
  sampling: Sampling,
  logTime: boolean,
): FigureDescription {
  const x = times.map(({ time }) => time);
  const errors = Object.entries({
    Model: times.map(({ error }) => error),
    'Straight lines': times.map(({ lineError }) => lineError),
  });
  return {
    title: 'Error at each held-out time',
    x: timeAxis(sampling, logTime),
    y: { label: 'Root mean square', min: 0 },
    series: errors.map(([name, y], style) => ({
      name,
      style,
      line: { x, y },
      ...(x.length <= MOST_POINTS && { points: { x, y } }),
    })),
  };
}
