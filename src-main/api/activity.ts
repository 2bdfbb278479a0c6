import type { Context } from './handler.ts';

/**
 * The share of the long work that is done. A fit does not know how many iterations it will take, so
 * with only fits under way it is unknown.
 */
export function progressOf({ projects, runner }: Context): number | 'unknown' | 'idle' {
  const analyses = projects.current ? runner.analyses.underWay(projects.current) : [];
  const total = analyses.reduce((sum, { total }) => sum + total, 0);
  if (total > 0) return analyses.reduce((sum, { done }) => sum + done, 0) / total;
  return runner.busy ? 'unknown' : 'idle';
}
