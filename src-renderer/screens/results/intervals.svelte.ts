import type { RunIntervals } from '../../../src-main/api/index.ts';
import { query, type Query } from '../../app/query.svelte.ts';
import { analysis, type Analysis } from './analysis.svelte.ts';

export interface Intervals extends Query<RunIntervals> {
  readonly bootstrap: Analysis<'bootstrap'>;
  readonly bootstrapped: boolean;
}

/** Follows a run's intervals, which change when its bootstrap ends. */
export function followIntervals(runId: () => number): Intervals {
  const bootstrap = analysis(runId, 'bootstrap');
  const bootstrapped = $derived(!!bootstrap.state?.value);
  const answer = query(
    'result.intervals',
    () => ({ runId: runId() }),
    () => bootstrapped,
  );
  return {
    bootstrap,
    get bootstrapped() {
      return bootstrapped;
    },
    get value() {
      return answer.value;
    },
    get error() {
      return answer.error;
    },
  };
}
