import type { RunOverview, RunSummary } from '../../../src-main/api/index.ts';
import type { Kept } from '../../app/kept.svelte.ts';
import type { GeneLists } from './lists/lists.ts';
import type { View } from './view.ts';

/** What every tab is given. It is mounted afresh for each run. */
export interface TabProps {
  run: RunSummary;
  overview: RunOverview;
  view: View;
  update: (change: Partial<View>) => void;
  /** The project's named gene lists. */
  lists: Kept<GeneLists>;
}
