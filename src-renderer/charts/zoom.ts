import { fromPosition, toPosition } from './axis.ts';
import type { Axis, FigureDescription } from './figure.ts';

export type Span = readonly [min: number, max: number];

/** The part of a plot that is shown, in the data's units. */
export type Zoom = Partial<Record<'x' | 'y', Span>>;

/** Relative to its ends, a narrower span has no digits left for its ticks. */
const NARROWEST = 1e-6;

/** From `from` to `to` of the way along a span, as the axis draws it. Either may lie outside 0 to 1. */
export function partOf(axis: Axis, span: Span, from: number, to: number): Span {
  const log = axis.scale === 'log';
  const [low, high] = span.map((end) => (log ? Math.log(end) : toPosition(axis, end)));
  const [min, max] = [from, to]
    .map((share) => low + share * (high - low))
    .map((position) => (log ? Math.exp(position) : fromPosition(axis, position)));
  return max - min > NARROWEST * Math.max(Math.abs(min), Math.abs(max)) ? [min, max] : span;
}

/** Slides a span back inside the whole, and cuts it only if it is the longer. */
export function within(axis: Axis, span: Span, whole: Span): Span {
  const place = (value: number): number =>
    axis.scale === 'log' ? Math.log(value) : toPosition(axis, value);
  const [from, to] = span.map(
    (end) => (place(end) - place(whole[0])) / (place(whole[1]) - place(whole[0])),
  );
  if (to - from >= 1 - 1e-9) return whole;
  const shift = Math.max(0, -from) + Math.min(0, 1 - to);
  return shift === 0 ? span : partOf(axis, whole, from + shift, to + shift);
}

/** A zoom is only limits on the axes, so an export shows what the screen does. */
export function zoomed(figure: FigureDescription, zoom: Zoom): FigureDescription {
  const limit = (axis: Axis, span?: Span): Axis =>
    span ? { ...axis, min: span[0], max: span[1] } : axis;
  return zoom.x || zoom.y
    ? { ...figure, x: limit(figure.x, zoom.x), y: limit(figure.y, zoom.y) }
    : figure;
}
