import type { Portrait, RunCircuit, Sampling } from '../../../../src-main/api/index.ts';
import type { FigureDescription, FigureSeries } from '../../../charts/figure.ts';
import { groupNames, isCrowd } from '../trajectory-figure.ts';

const ARROWS = 11;
const FLOW_COLOR = '#8a94a2';
const MOST_LEGEND_ENTRIES = 8;

type Range = [min: number, max: number];

function rangeOf(parts: Float64Array[]): Range {
  let [min, max] = [Infinity, -Infinity];
  for (const part of parts)
    for (const at of part) [min, max] = [Math.min(min, at), Math.max(max, at)];
  const margin = 0.08 * (max - min) || 1;
  return [min - margin, max + margin];
}

/** Arrows along A (x − rest) on a grid, worked out in the unit square so that the axes' units do not bend them. */
function flowArrows({ A, rest }: Portrait, ranges: Range[]): FigureSeries[] {
  const spans = ranges.map(([min, max]) => max - min);
  const place = (side: number, share: number): number => ranges[side][0] + share * spans[side];
  const arrows = Array.from({ length: ARROWS ** 2 }, (_, cell) => {
    const at = [cell % ARROWS, Math.floor(cell / ARROWS)].map((index) => (index + 0.5) / ARROWS);
    const [x, y] = at.map((share, side) => place(side, share) - rest[side]);
    const velocity = spans.map((span, side) => (A[2 * side] * x + A[2 * side + 1] * y) / span);
    return { at, velocity, speed: Math.hypot(...velocity) };
  }).filter(({ speed }) => speed > 0);
  const fastest = Math.max(...arrows.map(({ speed }) => speed));
  return arrows.map(({ at, velocity, speed }) => {
    const half = (0.12 + 0.26 * Math.sqrt(speed / fastest)) / ARROWS;
    const barb = 0.14 / ARROWS;
    const [u, v] = velocity.map((part) => part / speed);
    const outline = [
      [-half, 0],
      [half, 0],
      [half - barb, 0.55 * barb],
      [half, 0],
      [half - barb, -0.55 * barb],
    ];
    const line = {
      x: outline.map(([along, across]) => place(0, at[0] + along * u - across * v)),
      y: outline.map(([along, across]) => place(1, at[1] + along * v + across * u)),
    };
    return { name: 'Flow', style: 0, color: FLOW_COLOR, faint: true, unlisted: true, line };
  });
}

/** One side against the other: the flow, and each series' smoothed path from a mark at its start. */
export function portraitFigure(
  { portrait, sides }: Pick<RunCircuit, 'portrait' | 'sides'>,
  sampling: Sampling,
  valueLabel: string,
): FigureDescription {
  const { paths } = portrait;
  const ranges = [rangeOf(paths.map(({ x }) => x)), rangeOf(paths.map(({ y }) => y))];
  const groups = groupNames(sampling);
  const styles = [...new Set(groups)];
  const [x, y] = ranges.map(([min, max], side) => ({
    label: `${sides[side].name}, ${valueLabel}`,
    min,
    max,
  }));
  const series = paths.map((path, index): FigureSeries => ({
    name: groups[index],
    style: styles.indexOf(groups[index]),
    faint: isCrowd(sampling),
    line: path,
    points: { x: [path.x[0]], y: [path.y[0]], labels: [`Start of ${sampling.series[index].name}`] },
  }));
  return {
    title: 'Phase portrait',
    x,
    y,
    series: [...flowArrows(portrait, ranges), ...series],
    legend: styles.length > 1 && styles.length <= MOST_LEGEND_ENTRIES,
  };
}
