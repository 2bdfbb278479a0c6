import type { AnalysisKind, AnalysisState } from '../../../src-main/api/index.ts';
import { app } from '../../app/app.svelte.ts';
import { query } from '../../app/query.svelte.ts';
import { client } from '../../client/index.ts';

export interface Analysis<Kind extends AnalysisKind = AnalysisKind> {
  /** Undefined until the first answer. */
  readonly state: AnalysisState<Kind> | undefined;
  start(): void;
  cancel(): void;
}

/** Follows one analysis of a run. With `eager`, it is started unless it is done or under way. */
export function analysis<Kind extends AnalysisKind>(
  runId: () => number,
  kind: Kind,
  eager = false,
): Analysis<Kind> {
  const id = $derived(runId());
  let changes = $state(0);
  const answer = query(
    'analysis.state',
    () => ({ runId: id, kind }),
    () => changes,
  );
  const ask = (name: 'analysis.start' | 'analysis.cancel'): void =>
    void client.call(name, { runId: id, kind }).catch(app.report);
  $effect(() =>
    client.on('analysis.changed', (event) => {
      if (event.runId === id && event.kind === kind) changes++;
    }),
  );
  $effect(() => {
    if (eager) ask('analysis.start');
  });
  return {
    get state() {
      const { value, error } = answer;
      return error ? { value: null, progress: null, error } : (value as AnalysisState<Kind>);
    },
    start: () => ask('analysis.start'),
    cancel: () => ask('analysis.cancel'),
  };
}
