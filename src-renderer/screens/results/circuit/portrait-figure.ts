import type { RunCircuit, Sampling } from '../../../../src-main/api/index.ts';
import type { FigureDescription, FigureSeries } from '../../../charts/figure.ts';
import { flowArrows } from '../../../charts/flow.ts';
import { groupNames, isCrowd } from '../trajectory-figure.ts';

const MOST_LEGEND_ENTRIES = 8;

type Range = [min: number, max: number];

function rangeOf(parts: Float64Array[]): Range {
  let [min, max] = [Infinity, -Infinity];
  for (const part of parts)
    for (const at of part) [min, max] = [Math.min(min, at), Math.max(max, at)];
  const margin = 0.08 * (max - min) || 1;
  return [min - margin, max + margin];
}

/** One side against the other: the flow, and each series' smoothed path from a mark at its start. */
export function portraitFigure(
  { portrait, sides }: Pick<RunCircuit, 'portrait'> & { sides: readonly { name: string }[] },
  sampling: Sampling,
  valueLabel: string,
): FigureDescription {
  const { paths, A, rest } = portrait;
  const velocity = (x: number, y: number): number[] =>
    [0, 2].map((row) => A[row] * (x - rest[0]) + A[row + 1] * (y - rest[1]));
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
    series: [flowArrows([x, y], velocity), ...series],
    legend: styles.length > 1 && styles.length <= MOST_LEGEND_ENTRIES,
  };
}
