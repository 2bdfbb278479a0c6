import { eigen } from '../linalg/eigen.ts';

/** One real eigenvalue of A, or one complex pair. Times are in the data's unit. */
export interface TimeScale {
  /** The eigenvalue's real part: negative fades, positive grows. */
  readonly rate: number;
  /** The imaginary part, never negative. */
  readonly frequency: number;
  /** The time to halve or, when growing, to double; null when it does neither. */
  readonly halfLife: number | null;
  /** Null when it does not cycle. */
  readonly period: number | null;
  /** The states, from 0, that have this time scale to themselves; empty when A mixes it with others. */
  readonly states: number[];
}

/** A's time scales: in the order of the states where each has its own, otherwise slowest first. */
export function timeScales(A: Float64Array): TimeScale[] {
  const n = Math.sqrt(A.length);
  return uncoupledBlocks(A, n).flatMap((block) => {
    const part = Float64Array.from(block.flatMap((i) => block.map((j) => A[i * n + j])));
    const { real, imaginary } = eigen(part, block.length);
    const rounding = 1e-12 * Math.hypot(...part);
    const roots = real
      .map((rate, i) => ({ rate: Math.abs(rate) > rounding ? rate : 0, frequency: imaginary[i] }))
      .filter(({ frequency }) => frequency >= 0)
      .sort((a, b) => b.rate - a.rate);
    return roots.map(({ rate, frequency }) => ({
      rate,
      frequency,
      halfLife: rate === 0 ? null : Math.LN2 / Math.abs(rate),
      period: frequency === 0 ? null : (2 * Math.PI) / frequency,
      states: roots.length === 1 ? block : [],
    }));
  });
}

/** Runs of neighbouring states that A links to no other. */
function uncoupledBlocks(A: Float64Array, n: number): number[][] {
  const blocks: number[][] = [];
  for (let i = 0, reach = -1; i < n; i++) {
    if (i > reach) blocks.push([]);
    blocks[blocks.length - 1].push(i);
    for (let j = i; j < n; j++)
      if (A[i * n + j] !== 0 || A[j * n + i] !== 0) reach = Math.max(reach, j);
  }
  return blocks;
}

/** Each unit, the next larger one, how many make it, and from what size the larger reads better. */
const LARGER_UNIT: Readonly<Record<string, [string, number, number]>> = {
  s: ['min', 60, 120],
  min: ['h', 60, 300],
  h: ['d', 24, 120],
};

/** "42 min", to three figures and in the unit that reads best. */
export function formatDuration(time: number, unit: string | null): string {
  if (unit !== null && unit in LARGER_UNIT) {
    const [larger, count, threshold] = LARGER_UNIT[unit];
    if (time >= threshold) return formatDuration(time / count, larger);
  }
  const smaller = Object.entries(LARGER_UNIT).find(([, [larger]]) => larger === unit);
  if (smaller && time > 0 && time < 1) return formatDuration(time * smaller[1][1], smaller[0]);
  const figure = Number(time.toPrecision(3)).toLocaleString('en-US', {
    maximumSignificantDigits: 3,
  });
  return `${figure} ${unit ?? 'time units'}`;
}

/** A cycle that halves this many times within one period is never seen to come round. */
export const OVERDAMPED = 5;

/**
 * A time scale in a sentence: "State 1 fades with a half-life of 42 min." One that no state has to
 * itself is called a pattern; `place`, its index in a list of them, keeps the sentences apart.
 */
export function describeTimeScale(scale: TimeScale, unit: string | null, place = 0): string {
  const { rate, halfLife, period, states } = scale;
  const several = states.length > 1;
  const subject =
    states.length === 0
      ? `${place === 0 ? 'One' : 'Another'} pattern`
      : `State${several ? 's' : ''} ${states.map((i) => i + 1).join(' and ')}`;
  const verb = (stem: string): string => (several ? stem : `${stem}s`);
  const trend =
    halfLife === null
      ? `${verb('drift')} without fading`
      : rate < 0
        ? `${verb('fade')} with a half-life of ${formatDuration(halfLife, unit)}`
        : `${verb('grow')}, doubling every ${formatDuration(halfLife, unit)}`;
  if (period === null) return `${subject} ${trend}.`;
  const every = formatDuration(period, unit);
  if (halfLife === null) return `${subject} ${verb('cycle')} every ${every} without fading.`;
  if (rate < 0 && period > OVERDAMPED * halfLife) {
    return `${subject} ${trend}, too soon to complete a cycle (${every}).`;
  }
  return `${subject} ${verb('cycle')} every ${every} and ${trend}.`;
}
