import type { Scale, ScaleOptions } from 'chart.js';
import { ticks as linearTicks } from 'd3-array';
import { formatNumber } from '../components/format.ts';
import type { Axis, LogLike, Tick } from './figure.ts';
import { CHART_FONT, type ChartTheme } from './palette.ts';

type AxisOptions = ScaleOptions<'linear' | 'logarithmic'>;

const TICK_SPACING = 30;
const MARK_SPACING = 15;
const DIGIT_WIDTH = 8;
/** So few categories are all named, on two lines where they lie side by side. */
const FEW_CATEGORIES = 8;

/** Where a value stands on the axis that chart.js draws. */
export function toPosition({ scale }: Pick<Axis, 'scale'>, value: number): number {
  return typeof scale === 'object' ? Math.asinh((value - scale.origin) / scale.width) : value;
}

export function fromPosition({ scale }: Pick<Axis, 'scale'>, position: number): number {
  return typeof scale === 'object' ? scale.origin + scale.width * Math.sinh(position) : position;
}

/** Round values for a log-like axis, the roundest first served, at most `slots` gaps apart. */
export function logLikeTicks(scale: LogLike, min: number, max: number, slots: number): number[] {
  const place = (value: number): number => toPosition({ scale }, value);
  const gap = (place(max) - place(min)) / slots;
  const lowest = Math.floor(Math.log10(scale.width));
  const highest = Math.ceil(Math.log10(Math.max(Math.abs(min), Math.abs(max))));
  const candidates = [scale.origin, 0];
  for (const digit of [1, 5, 2, 3]) {
    for (let power = highest; power >= lowest; power--) {
      candidates.push(Number(`${digit}e${power}`), Number(`-${digit}e${power}`));
    }
  }
  const ticks: number[] = [];
  for (const value of candidates) {
    const crowded = ticks.some((tick) => Math.abs(place(tick) - place(value)) < gap);
    if (value >= min && value <= max && !crowded) ticks.push(value);
  }
  // Zoomed in between two round values, the axis is nearly linear.
  return ticks.length < 2
    ? linearTicks(min, max, Math.min(slots / 2, 4))
    : ticks.sort((a, b) => a - b);
}

/** The finest of an axis' own marks of which about half fit in `slots`, less those that would touch. */
export function fittingMarks(
  marks: NonNullable<Axis['marks']>,
  [min, max]: readonly number[],
  slots: number,
): Tick[] {
  const inRange = marks.map((row) => row.filter(({ value }) => value >= min && value <= max));
  let previous = Infinity;
  const kept = inRange
    .find((row) => row.length <= 2 * slots)
    ?.toReversed()
    .filter(({ value }) => {
      if (previous - value < (max - min) / slots) return false;
      previous = value;
      return true;
    });
  return kept?.reverse() ?? [];
}

export function describePosition(axis: Axis, position: number, digits: number): string {
  if (axis.categories) return axis.categories[Math.round(position)] ?? '';
  const value = fromPosition(axis, position);
  // Undoing asinh leaves a trace of rounding where zero should be.
  const isZero = typeof axis.scale === 'object' && Math.abs(value) < 1e-9 * axis.scale.width;
  return formatNumber(isZero ? 0 : value, digits);
}

export function toScale(axis: Axis, theme: ChartTheme, side: 'x' | 'y'): AxisOptions {
  const { scale, categories, marks } = axis;
  const limit = (value?: number): number | undefined =>
    value === undefined ? undefined : toPosition(axis, value);
  const few = !!categories && categories.length <= FEW_CATEGORIES;
  const toLines = (text: string): string | string[] =>
    few && side === 'x' ? text.split(text.includes(' (') ? / (?=\()/ : / (?=\S+$)/) : text;
  let fitting: Tick[] = [];
  const placeTicks = (drawn: Scale): void => {
    if (categories) drawn.ticks = categories.map((_, value) => ({ value }));
    const length = side === 'x' ? drawn.maxWidth : drawn.maxHeight;
    if (marks) {
      fitting = fittingMarks(marks, [drawn.min, drawn.max], length / MARK_SPACING);
      drawn.ticks = fitting.map(({ value }) => ({ value }));
    }
    if (typeof scale !== 'object') return;
    const [min, max] = [drawn.min - 1e-9, drawn.max + 1e-9].map((end) => fromPosition(axis, end));
    const widest = side === 'x' ? DIGIT_WIDTH * formatNumber(max, 1).length : 0;
    const slots = length / Math.max(TICK_SPACING, widest);
    drawn.ticks = logLikeTicks(scale, min, max, slots).map((tick) => ({
      value: toPosition(axis, tick),
    }));
  };
  const options: ScaleOptions<'linear'> = {
    min: categories ? -0.6 : limit(axis.min),
    max: categories ? categories.length - 0.4 : limit(axis.max),
    offset: false,
    afterBuildTicks: placeTicks,
    title: {
      display: axis.label !== '',
      text: axis.label,
      padding: side === 'x' ? 0 : { top: 0, bottom: 4 },
      color: theme.text,
      font: { family: CHART_FONT, size: 12, weight: 500 },
    },
    border: { color: theme.axis },
    grid: {
      color: theme.grid,
      drawOnChartArea: side === 'y' && !marks,
      tickColor: theme.axis,
      tickLength: 5,
      offset: false,
    },
    ticks: {
      color: theme.muted,
      font: { family: CHART_FONT, size: 11 },
      padding: 4,
      includeBounds: false,
      maxRotation: categories ? 60 : 0,
      autoSkip: !marks && !few,
      maxTicksLimit:
        categories || marks || typeof scale === 'object' ? undefined : side === 'x' ? 11 : 9,
      precision: axis.whole ? 0 : undefined,
      callback: (position) =>
        fitting.find(({ value }) => value === position)?.text ??
        toLines(describePosition(axis, Number(position), 8)),
    },
  };
  return { ...options, type: scale === 'log' ? 'logarithmic' : 'linear' } as AxisOptions;
}
