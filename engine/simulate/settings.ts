import { z } from 'zod';
import { PAPER_RATES } from '../model/toggle-switch.ts';

/** The least and greatest value of each setting of a simulated experiment. */
export const LIMITS = {
  transcription: [0.01, 5],
  proteinDecay: [0.001, 0.5],
  dissociation: [0.2, 200],
  capacity: [1, 10_000],
  burst: [0.5, 200],
  mrnaDecay: [0.02, 1],
  volume: [0.2, 1000],
  series: [1, 12],
  replicates: [1, 6],
  genes: [2, 2000],
  dispersion: [0.001, 1],
  noise: [0.01, 100],
} as const;

/** Two days, in minutes. */
export const LAST_MINUTE = 2880;
export const MOST_TIMES = 200;

const within = (name: keyof typeof LIMITS): z.ZodNumber =>
  z.number().min(LIMITS[name][0]).max(LIMITS[name][1]);

/** All that the paths depend on. */
export const cultureSchema = z.strictObject({
  rates: z.strictObject({
    transcription: within('transcription'),
    proteinDecay: within('proteinDecay'),
    dissociation: within('dissociation'),
    capacity: within('capacity'),
    burst: within('burst'),
    mrnaDecay: within('mrnaDecay'),
  }),
  /** Molecules per nM. */
  volume: within('volume'),
  /** Pushed away from the balance in four directions in turn, on it, or at the stable equilibria. */
  start: z.enum(['pushed', 'balanced', 'settled']),
  series: within('series').int(),
  /** Minutes since the start. */
  times: z
    .array(z.number().min(0).max(LAST_MINUTE))
    .max(MOST_TIMES)
    .refine((times) => new Set(times).size >= 2, 'A course needs two different times'),
  seed: z.int().min(0),
});

export const experimentSchema = cultureSchema.extend({
  replicates: within('replicates').int(),
  genes: within('genes').int(),
  readout: z.enum(['counts', 'gaussian']),
  dispersion: within('dispersion'),
  /** A standard deviation, in nM. */
  noise: within('noise'),
});

export type Cultures = z.infer<typeof cultureSchema>;
export type Experiment = z.infer<typeof experimentSchema>;

export const DEFAULT_EXPERIMENT: Experiment = {
  rates: PAPER_RATES,
  volume: 20,
  start: 'pushed',
  series: 4,
  times: [0, 10, 20, 30, 45, 60, 80, 100, 120, 150, 180, 240, 300, 360],
  seed: 1,
  replicates: 2,
  genes: 200,
  readout: 'counts',
  dispersion: 0.01,
  noise: 1,
};
