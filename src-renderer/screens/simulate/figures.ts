import {
  circuitVelocity,
  restingLevel,
  type ToggleEquilibrium,
  toggleNullclines,
  type TogglePoint,
  type ToggleRates,
  withSteadyMrna,
} from '../../../engine/model/toggle-switch.ts';
import type { CulturePaths } from '../../../src-main/api/index.ts';
import type { Axis, Coordinates, FigureDescription, FigureSeries } from '../../charts/figure.ts';
import { flowArrows } from '../../charts/flow.ts';

/** Places in the palette: ink-coloured circles and diamonds. */
const STYLES = { stable: 20, unstable: 27 };
const PATH_COLOR = '#8a94a2';

const toCoordinates = (points: readonly TogglePoint[]): Coordinates => ({
  x: points.map(([r1]) => r1),
  y: points.map(([, r2]) => r2),
});

const sideOf = (path: Float64Array, side: number): Float64Array =>
  path.filter((_, at) => at % 2 === side);

type AmountAxis = Pick<Axis, 'scale'> & { min: number; max: number };

/** It depends on the rates alone, so that it holds still while paths come and go. */
export function amountAxis(
  rates: ToggleRates,
  equilibria: readonly ToggleEquilibrium[],
  logScale: boolean,
): AmountAxis {
  const [level] = equilibria[equilibria.length >> 1].point;
  const max = Math.max(1.1 * restingLevel(rates, 0), 4 * level);
  const width = Math.min(level / 8, equilibria[0].point[0]);
  return { min: 0, max, scale: logScale ? { origin: 0, width } : 'linear' };
}

export function phaseFigure(
  rates: ToggleRates,
  equilibria: readonly ToggleEquilibrium[],
  axis: AmountAxis,
  cultures: CulturePaths | undefined,
  chosen: number,
): FigureDescription {
  const arrows = flowArrows([axis, axis], (r1, r2) =>
    circuitVelocity(rates, withSteadyMrna(rates, [r1, r2])).filter((_, at) => at % 2),
  );
  const paths = (cultures?.paths ?? []).map((path, index): FigureSeries => ({
    name: `Culture ${index + 1}`,
    style: 0,
    color: PATH_COLOR,
    faint: index !== chosen,
    unlisted: true,
    line: { x: sideOf(path, 0), y: sideOf(path, 1) },
    points: { x: [path[0]], y: [path[1]], labels: [`Start of culture ${index + 1}`] },
  }));
  const nullclines = toggleNullclines(rates, 300, axis.max).map((curve, side): FigureSeries => ({
    name: `Nullcline ${side + 1}`,
    style: side,
    line: toCoordinates(curve),
  }));
  const marks = [true, false].flatMap((stable): FigureSeries[] => {
    const points = equilibria.filter((one) => one.stable === stable).map(({ point }) => point);
    const [name, style] = stable ? ['Stable', STYLES.stable] : ['Unstable', STYLES.unstable];
    return points.length ? [{ name, style, landmark: true, points: toCoordinates(points) }] : [];
  });
  return {
    title: 'Nullclines and equilibria',
    x: { ...axis, label: 'Repressor 1 (nM)' },
    y: { ...axis, label: 'Repressor 2 (nM)' },
    series: [...marks, ...nullclines, ...paths, arrows],
  };
}

/** Both repressors in every culture, or in one with the others behind it. Points are the sampled times. */
export function pathsFigure(
  cultures: CulturePaths | undefined,
  sampled: readonly number[],
  axis: AmountAxis,
  chosen: number,
): FigureDescription {
  const { times = new Float64Array(0), paths = [] } = cultures ?? {};
  const at = sampled.map((time) => times.indexOf(time)).filter((index) => index >= 0);
  const series = paths.flatMap((path, culture) =>
    [0, 1].map((side): FigureSeries => {
      const y = sideOf(path, side);
      const faint = culture !== chosen;
      const points = faint ? undefined : { x: at.map((k) => times[k]), y: at.map((k) => y[k]) };
      return { name: `Repressor ${side + 1}`, style: side, faint, line: { x: times, y }, points };
    }),
  );
  return {
    title: 'Simulated paths',
    x: { label: 'Time (min)', min: 0, max: times.at(-1) },
    y: { label: 'Amount (nM)', scale: axis.scale, min: 0 },
    series,
  };
}
