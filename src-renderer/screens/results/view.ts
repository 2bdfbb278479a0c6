import { z } from 'zod';
import type { RunOverview, RunSummary } from '../../../src-main/api/index.ts';

/** How the results of a dataset are being looked at. It is shared by the tabs, and by the runs. */
export const viewSchema = z.object({
  tab: z.string().nullable().default(null),
  gene: z.string().nullable().default(null),
  logTime: z.boolean().default(false),
  bands: z.boolean().default(true),
  samples: z.boolean().default(true),
  /** Whether a gene's plot also shows the part that the states give. */
  shared: z.boolean().default(false),
  /** Of the gene table. */
  sort: z.object({ key: z.string(), descending: z.boolean() }).nullable().default(null),
  /** The name of the series that stands out from the others. */
  highlight: z.string().nullable().default(null),
  /** The Plan tab's question, and how many samples it may add. */
  plan: z.enum(['samples', 'experiment']).default('samples'),
  moreSamples: z.int().min(1).max(100).default(6),
});

export type View = z.infer<typeof viewSchema>;

/** What every tab is given. It is mounted afresh for each run. */
export interface TabProps {
  run: RunSummary;
  overview: RunOverview;
  view: View;
  update: (change: Partial<View>) => void;
}
