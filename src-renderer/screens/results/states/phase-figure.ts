import type { RunParameters, Sampling, StateTrajectory } from '../../../../src-main/api/index.ts';
import type { FigureDescription } from '../../../charts/figure.ts';
import { formatNumber } from '../../../components/format.ts';
import { stateName } from '../../../components/parameters.ts';
import { portraitFigure } from '../circuit/portrait-figure.ts';
import { isCrowd, samplesBySeries } from '../trajectory-figure.ts';

/** The part of A that moves two states; null when other states or inputs move them too. */
export function planeFlow(
  { A, F, B }: Pick<RunParameters, 'A' | 'F' | 'B'>,
  pair: number[],
): number[] | null {
  if (!A || F || B) return null;
  const rounding = 1e-9 * Math.max(...A.flat().map(Math.abs));
  const closed = pair.every((i) =>
    A[i].every((rate, j) => pair.includes(j) || Math.abs(rate) <= rounding),
  );
  return closed ? pair.flatMap((i) => pair.map((j) => A[i][j])) : null;
}

/** One state against another: each series' path from a large mark, with a small one at each sampled time. */
export function phaseFigure(
  states: StateTrajectory[],
  pair: number[],
  flow: number[] | null,
  sampling: Sampling,
): FigureDescription {
  const [across, up] = pair.map((state) => states[state].curves);
  const paths = across.map(({ mean }, series) => ({ x: mean, y: up[series].mean }));
  const sides = pair.map((state) => ({ name: stateName(state) }));
  const portrait = {
    paths,
    A: flow ?? [0, 0, 0, 0],
    rest: [0, 0] as [number, number],
    driven: false,
  };
  const figure = portraitFigure({ portrait, sides }, sampling, '');
  const drawn = figure.series.slice(-paths.length);
  const sampled = samplesBySeries(sampling).map((members, series) => {
    const times = [...new Set(members.map((sample) => sampling.samples.times[sample]))];
    const at = times.map((time) => across[series].times.indexOf(time));
    const points = {
      x: at.map((k) => paths[series].x[k]),
      y: at.map((k) => paths[series].y[k]),
      labels: times.map(
        (time) =>
          `${sampling.series[series].name} at ${formatNumber(time, 4)} ${sampling.timeUnit ?? ''}`,
      ),
    };
    return { name: drawn[series].name, style: drawn[series].style, points };
  });
  return {
    ...figure,
    title: 'Phase plane',
    x: { ...figure.x, label: sides[0].name },
    y: { ...figure.y, label: sides[1].name },
    series: [
      ...figure.series.map((one) => ({ ...one, landmark: !isCrowd(sampling) })),
      ...(isCrowd(sampling) ? [] : sampled),
    ],
  };
}
