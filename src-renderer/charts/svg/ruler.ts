import { extent, nice, ticks } from 'd3-array';
import { formatNumber } from '../../components/format.ts';
import { fromPosition, logLikeTicks, toPosition } from '../axis.ts';
import type { Axis } from '../figure.ts';

/** An axis laid over its data. */
export interface Ruler {
  /** From 0 at the axis' start to 1 at its end. Not finite for a value that it cannot show. */
  place(value: number): number;
  ticks: { value: number; text: string }[];
}

/** Ticks across a range near the smallest double would overflow. */
const NEGLIGIBLE = 1e-100;

function logTicks(min: number, max: number, count: number): number[] {
  const powers = ticks(Math.floor(min), Math.ceil(max), Math.ceil(max) - Math.floor(min));
  const step = Math.ceil((max - min) / count);
  const digits = 3 * (max - min) <= count ? [1, 2, 5] : [1];
  const found = powers
    .filter((power) => power % step === 0)
    .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
    .filter((value) => Math.log10(value) >= min && Math.log10(value) <= max);
  return found.length >= 2 ? found : ticks(10 ** min, 10 ** max, count);
}

/** `count` is about how many ticks there is room for. */
export function toRuler(axis: Axis, values: readonly number[], count: number): Ruler {
  const { scale = 'linear', categories } = axis;
  if (categories) {
    return {
      place: (value) => (value + 0.6) / (categories.length + 0.2),
      ticks: categories.map((text, value) => ({ value, text })),
    };
  }
  const position = (value: number): number =>
    scale === 'log' ? Math.log10(value) : toPosition(axis, value);
  let [low = 0, high = 1] = extent(values.map(position).filter(Number.isFinite));
  if (axis.min !== undefined) low = position(axis.min);
  if (axis.max !== undefined) high = position(axis.max);
  const flat = !(high - low > Math.max(1e-9 * Math.abs(high), NEGLIGIBLE));
  const room = Math.abs(low) > NEGLIGIBLE ? Math.abs(low) / 20 : 1;
  if (flat) [low, high] = [low - room, low + room];
  const margin = (high - low) * 0.04;
  const [from, to] =
    scale === 'linear' ? nice(low, high, 2 * count) : [low - margin, high + margin];
  const min = axis.min === undefined || flat ? from : low;
  const max = axis.max === undefined || flat ? to : high;

  let marked = ticks(min, max, count).filter((value) => !axis.whole || Number.isInteger(value));
  if (scale === 'log') marked = logTicks(min, max, count);
  if (typeof scale === 'object') {
    const [first, last] = [min - 1e-9, max + 1e-9].map((end) => fromPosition(axis, end));
    marked = logLikeTicks(scale, first, last, 2 * count);
  }
  return {
    place: (value) => (position(value) - min) / (max - min),
    ticks: marked.map((value) => ({ value, text: formatNumber(value, 10) })),
  };
}
