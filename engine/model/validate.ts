import { InputError } from '../errors.ts';
import type { Course, Inputs } from './course.ts';
import type { Parameters } from './parameters.ts';
import { PARAMETER_LABELS, type ParameterName } from './spec.ts';

/** Beyond this, squares overflow. */
const LARGEST_VALUE = 1e100;

export function checkCourse(course: Course): void {
  const { genes, values, times, series, seriesNames } = course;
  if (genes.length === 0) throw new InputError('There are no genes to fit.');
  if (times.length === 0) throw new InputError('There are no samples to fit.');
  if (series.length !== times.length || values.length !== genes.length * times.length) {
    throw new InputError(
      `${genes.length} genes at ${times.length} times need ${genes.length * times.length} values ` +
        `and ${times.length} series indices, not ${values.length} and ${series.length}.`,
    );
  }
  const untimed = times.findIndex((time) => !Number.isFinite(time));
  if (untimed >= 0) throw new InputError(`Sample ${untimed + 1} has no time.`);

  const used = new Uint8Array(seriesNames.length);
  series.forEach((index, sample) => {
    if (!(index in used)) throw new InputError(`Sample ${sample + 1} belongs to no named series.`);
    used[index] = 1;
  });
  const empty = used.indexOf(0);
  if (empty >= 0) throw new InputError(`Series "${seriesNames[empty]}" has no samples.`);

  for (let at = 0; at < values.length; at++) {
    if (!(Math.abs(values[at]) > LARGEST_VALUE)) continue;
    throw new InputError(
      `Gene "${genes[Math.floor(at / times.length)]}" is ${values[at]} in sample ` +
        `${(at % times.length) + 1}, which is too large to fit.`,
    );
  }
  if (course.inputs) checkInputs(course.inputs, seriesNames);
}

function checkInputs({ names, schedules }: Inputs, seriesNames: readonly string[]): void {
  if (schedules.length !== seriesNames.length) {
    throw new InputError(
      `There are ${seriesNames.length} series but ${schedules.length} input schedules.`,
    );
  }
  schedules.forEach(({ times, levels }, series) => {
    const where = `The inputs of series "${seriesNames[series]}"`;
    if (times.some((time, i) => Number.isNaN(time) || time <= times[i - 1])) {
      throw new InputError(`${where} must change at distinct, ascending times.`);
    }
    const complete = (row: readonly number[]): boolean =>
      row.length === names.length && row.every(Number.isFinite);
    if (levels.length !== times.length || !levels.every(complete)) {
      throw new InputError(
        `${where} need a number for each of ${names.join(', ')} at every change.`,
      );
    }
  });
}

export function checkParameterSizes(course: Course, parameters: Parameters): void {
  const n = parameters.mu0.length;
  const m = course.genes.length;
  const sizes: [ParameterName, number[]][] = [
    ['A', [n * n]],
    ['Qc', [n * n]],
    ['P0', [n * n]],
    ['H', [m * n]],
    ['d', [m]],
    ['R', [m, m * m]],
    ['B', [n * (course.inputs?.names.length ?? 0)]],
  ];
  for (const [name, allowed] of sizes) {
    const size = parameters[name]?.length ?? 0;
    if (allowed.includes(size)) continue;
    throw new InputError(
      `${PARAMETER_LABELS[name]} has ${size} entries, but ${n} states and ${m} genes need ` +
        `${allowed.join(' or ')}.`,
    );
  }
}
