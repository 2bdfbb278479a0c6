import { fromPosition, toPosition } from './axis.ts';
import type { Axis, FigureSeries } from './figure.ts';
import { GUIDE_COLOR } from './palette.ts';

const ARROWS = 11;
/** Of an axis: the step over which its stretch is measured. */
const NUDGE = 1e-6;

type Bounded = Pick<Axis, 'scale'> & { min: number; max: number };

/** Arrows along a flow on a grid, worked out in the unit square so that the axes' units do not bend them. */
export function flowArrows(
  axes: readonly Bounded[],
  velocityAt: (x: number, y: number) => readonly number[],
): FigureSeries {
  function place(side: number, share: number): number {
    const axis = axes[side];
    const [from, to] = [axis.min, axis.max].map((end) => toPosition(axis, end));
    return fromPosition(axis, from + share * (to - from));
  }
  const arrows = Array.from({ length: ARROWS ** 2 }, (_, cell) => {
    const at = [cell % ARROWS, Math.floor(cell / ARROWS)].map((index) => (index + 0.5) / ARROWS);
    const velocity = velocityAt(place(0, at[0]), place(1, at[1])).map(
      (part, side) => (part * NUDGE) / (place(side, at[side] + NUDGE) - place(side, at[side])),
    );
    return { at, velocity, speed: Math.hypot(...velocity) };
  }).filter(({ speed }) => speed > 0);
  const fastest = Math.max(...arrows.map(({ speed }) => speed));
  const outlines = arrows.map(({ at, velocity, speed }) => {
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
    return outline.map(([along, across]) => [
      place(0, at[0] + along * u - across * v),
      place(1, at[1] + along * v + across * u),
    ]);
  });
  const [x, y] = [0, 1].map((side) => outlines.flat().map((point) => point[side]));
  const line = { x, y, stroke: outlines.at(0)?.length };
  return { name: 'Flow', style: 0, color: GUIDE_COLOR, faint: true, unlisted: true, line };
}
