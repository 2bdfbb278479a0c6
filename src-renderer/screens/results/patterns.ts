import type { Finding } from '../../../src-main/api/index.ts';

/** Why a finding speaks of a pattern while the plots show states; null when none does. */
export const patternNote = (findings: Pick<Finding, 'states'>[]): string | null =>
  findings.some(({ states }) => states.length === 0)
    ? 'Each pattern is a mixture of the states, so it has no plot of its own.'
    : null;

/** The states that have a time scale to themselves, or else its place among the findings. */
export const timeScaleName = ({ states }: Pick<Finding, 'states'>, index: number): string =>
  states.length === 0
    ? `Pattern ${index + 1}`
    : `${states.length > 1 ? 'States' : 'State'} ${states.map((state) => state + 1).join(' and ')}`;
