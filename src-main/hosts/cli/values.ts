import { InvalidArgumentError } from 'commander';

/** A parser for an option that takes a whole number. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

/** A parser for an option that takes numbers separated by commas. */
export function numberList(text: string): number[] {
  const values = text.split(',').map((item) => (item.trim() === '' ? NaN : Number(item)));
  if (values.every(Number.isFinite)) return values;
  throw new InvalidArgumentError('Give numbers separated by commas, such as 1,2.5.');
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new InvalidArgumentError('Give a number above zero.');
}
