const RUN = /^(\S+) to (\S+) by (\S+)$/;

export interface TimeLimits {
  min: number;
  max: number;
  /** How many times there may be. */
  fewest: number;
  most: number;
}

function toNumber(text: string): number {
  const value = Number(text.replace('−', '-'));
  if (Number.isFinite(value)) return value;
  throw new Error(`“${text}” is not a time. Write 0, 10, 30 or 0 to 240 by 30.`);
}

function expand(part: string, most: number): number[] {
  const run = RUN.exec(part);
  if (!run) return part.split(' ').filter(Boolean).map(toNumber);
  const [from, to, step] = run.slice(1).map(toNumber);
  if (!(step > 0 && to >= from)) throw new Error(`“${part}” must rise, by a step above zero.`);
  const length = Math.min(Math.floor((to - from) / step + 1e-9), most) + 1;
  return Array.from({ length }, (_, k) => Number((from + k * step).toPrecision(14)));
}

/** Reads "0, 5, 10 to 60 by 10" as distinct times, ascending. Throws an Error that says what is wrong. */
export function parseTimes(text: string, { min, max, fewest, most }: TimeLimits): number[] {
  const parts = text.split(/[,;\n]/).map((part) => part.trim().replace(/\s+/g, ' '));
  const times = [...new Set(parts.flatMap((part) => expand(part, most)))].sort((a, b) => a - b);
  if (times.length < fewest) throw new Error(`Give at least ${fewest} different times.`);
  if (times.length > most) throw new Error(`Give at most ${most} times.`);
  if (times[0] < min) throw new Error(`No time can come before ${min}.`);
  if (times[times.length - 1] > max) throw new Error(`No time can come after ${max}.`);
  return times;
}
