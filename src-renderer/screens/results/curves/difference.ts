import { bisectLeft } from 'd3-array';
import type { Curve } from '../../../../src-main/api/index.ts';

/** Curves come on grids fine enough to be joined by straight lines. */
function valueAt(times: Float64Array, values: Float64Array, time: number): number {
  const k = bisectLeft(times, time);
  if (times[k] === time) return values[k];
  const share = (time - times[k - 1]) / (times[k] - times[k - 1]);
  return values[k - 1] + share * (values[k] - values[k - 1]);
}

/**
 * The mean of some curves less the mean of others, over the times that all cover. Their errors are taken
 * as independent, so the bands' half-widths add in squares.
 */
export function difference(of: readonly Curve[], from: readonly Curve[]): Curve {
  const terms = [
    ...of.map((curve) => ({ ...curve, weight: 1 / of.length })),
    ...from.map((curve) => ({ ...curve, weight: -1 / from.length })),
  ];
  const first = Math.max(...terms.map(({ times }) => times[0]));
  const last = Math.min(...terms.map(({ times }) => times[times.length - 1]));
  const times = Float64Array.from(new Set([first, last, ...of[0].times, ...from[0].times]))
    .filter((time) => time >= first && time <= last)
    .sort();
  const [mean, squares] = [new Float64Array(times.length), new Float64Array(times.length)];
  for (const term of terms) {
    times.forEach((time, k) => {
      const middle = valueAt(term.times, term.mean, time);
      mean[k] += term.weight * middle;
      squares[k] += (term.weight * (valueAt(term.times, term.upper, time) - middle)) ** 2;
    });
  }
  const edge = (sign: number): Float64Array =>
    mean.map((value, k) => value + sign * Math.sqrt(squares[k]));
  return { times, mean, lower: edge(-1), upper: edge(1) };
}
