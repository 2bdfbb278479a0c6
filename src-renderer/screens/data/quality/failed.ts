import { listNames } from '../../../../engine/words.ts';
import type { Quality } from '../../../../src-main/api/index.ts';

/** The libraries that seem to have failed, in a sentence; null when none does. */
export function failedLibraries({
  libraries,
  samples,
  columns,
}: Quality): { text: string; columns: number[] } | null {
  if (!libraries || libraries.failed.length === 0) return null;
  const reasons = libraries.failed.map(({ sample, cause, share }) => {
    const percent = share < 0.01 ? 'under 1' : Math.round(100 * share);
    return `${samples[sample].name} has ${percent}% of the usual ${cause === 'depth' ? 'reads' : 'number of genes'}`;
  });
  return {
    text: `${reasons.length === 1 ? 'A library' : `${reasons.length} libraries`} may have failed: ${listNames(reasons, 3)}.`,
    columns: libraries.failed.map(({ sample }) => columns[sample]),
  };
}
