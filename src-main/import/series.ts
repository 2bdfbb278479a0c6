import { InputError } from '../../engine/errors.ts';
import type { Design, Sample } from './dataset.ts';
import { listNames, plural } from '../../engine/words.ts';

export interface Series {
  /** In order of first appearance. */
  names: string[];
  /** For each sample, an index into `names`. */
  index: Int32Array;
}

/** A condition is a series; where replicates are followed, each replicate of it is. */
export function assignSeries(samples: readonly Sample[], followed: boolean): Series {
  const known = new Map<string, number>();
  const names: string[] = [];
  const index = Int32Array.from(samples, ({ condition, replicate }) => {
    const parts = [condition, followed ? replicate : null];
    const key = JSON.stringify(parts);
    let series = known.get(key);
    if (series === undefined) {
      series = names.push(parts.filter((part) => part !== null).join(' ') || 'all') - 1;
      known.set(key, series);
    }
    return series;
  });
  return { names, index };
}

/** Why no time course can be fitted with this design, or null when one can. */
export function designProblem({ samples, followed }: Design): string | null {
  const included = samples.filter((sample) => sample.included);
  if (included.length === 0) return 'Every sample has been left out. Include at least two.';
  const untimed = included.filter(({ time }) => time === null || !Number.isFinite(time));
  if (untimed.length === included.length) {
    return 'The samples have no times. Enter a time for each, or add a sample sheet that has them.';
  }
  if (untimed.length > 0) {
    const names = listNames(untimed.map(({ name }) => name));
    return `No time is known for ${plural(untimed.length, 'sample')} (${names}). Enter the times, or leave those samples out.`;
  }
  if (included.every(({ time }) => time === included[0].time)) {
    return `All samples have one time only (${included[0].time}). A time course needs at least two different times.`;
  }
  const unnamed = followed ? included.filter(({ replicate }) => replicate === null) : [];
  if (unnamed.length > 0) {
    return `Replicates are followed over time, but no replicate is named for ${listNames(unnamed.map(({ name }) => name))}. Name them, or do not follow replicates.`;
  }
  return null;
}

export function checkDesign(design: Design): void {
  const problem = designProblem(design);
  if (problem !== null) throw new InputError(problem);
}
