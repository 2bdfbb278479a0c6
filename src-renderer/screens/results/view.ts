import { z } from 'zod';

/** How the results of a dataset are being looked at. It is shared by the tabs, and by the runs. */
export const viewSchema = z.object({
  tab: z.string().nullable().default(null),
  gene: z.string().nullable().default(null),
  logTime: z.boolean().default(false),
  bands: z.boolean().default(true),
  samples: z.boolean().default(true),
  /** Whether a gene's plot also shows the part that the states give. */
  shared: z.boolean().default(false),
  estimate: z.enum(['smoothed', 'filtered', 'forecast']).default('smoothed'),
  /** How far past the last sample a forecast goes; by default, half the course. */
  horizon: z.number().positive().nullable().default(null),
  /** Whether logged values are taken back to their own units. */
  original: z.boolean().default(false),
  conditions: z.enum(['together', 'apart', 'difference']).default('together'),
  /** The condition that the others are compared with; by default, the first. */
  reference: z.string().nullable().default(null),
  pinned: z.array(z.string()).default([]),
  pins: z.enum(['overlay', 'tile']).default('overlay'),
  /** The name of the gene list that the table and the heat map are narrowed to. */
  list: z.string().nullable().default(null),
  heatGenes: z.int().min(1).max(5000).default(500),
  heatOrder: z.enum(['peak', 'state']).default('peak'),
  heatScaled: z.boolean().default(true),
  /** From 0: the state being looked at, and the one that the phase plane draws it against. */
  state: z.int().min(0).default(0),
  against: z.int().min(0).default(1),
  /** Of the gene table. */
  sort: z.object({ key: z.string(), descending: z.boolean() }).nullable().default(null),
  /** The name of the series that stands out from the others. */
  highlight: z.string().nullable().default(null),
  /** The Plan tab's question, and how many samples it may add. */
  plan: z.enum(['samples', 'experiment']).default('samples'),
  moreSamples: z.int().min(1).max(100).default(6),
});

export type View = z.infer<typeof viewSchema>;
