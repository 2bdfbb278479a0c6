import { InputError } from '../../engine/errors.ts';

/** At 8 bytes each, just below the 512 MiB that the project file takes in one value. */
export const MAX_CELLS = 65_000_000;
/** Just below the longest string that JavaScript can hold. */
export const MAX_TEXT_BYTES = 500_000_000;
/** All files of one import together, unpacked. */
export const MAX_TOTAL_BYTES = 2_000_000_000;

export function checkCells(source: string, cells: number): void {
  if (cells <= MAX_CELLS) return;
  throw new InputError(
    `${source} has more than ${MAX_CELLS / 1e6} million cells, which is the limit. Import fewer genes or samples.`,
  );
}

export function tooLarge(source: string, limit: number): InputError {
  return new InputError(
    `${source}: more than ${(limit / 1e6).toLocaleString('en-US')} MB when unpacked, which is the limit. Import fewer genes or samples.`,
  );
}
