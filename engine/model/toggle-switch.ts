/** The rate constants of two genes that repress each other. Time is in minutes, amounts in nM. */
export interface ToggleRates {
  /** αm: mRNA made per minute by a free promoter. */
  readonly transcription: number;
  /** βp: the share of protein lost per minute. */
  readonly proteinDecay: number;
  /** KR: the repressor's dissociation constant. */
  readonly dissociation: number;
  /** ω: the fold change between a free and a fully repressed promoter. */
  readonly capacity: number;
  /** b = αp / βm: the proteins made from one mRNA. */
  readonly burst: number;
}

/** Amounts of the two repressors. */
export type TogglePoint = readonly [number, number];

/** The rate table of Halmos, Pillow and Knowles. */
export const PAPER_RATES: ToggleRates = {
  transcription: 0.2,
  proteinDecay: 1 / 50,
  dissociation: 5,
  capacity: 200,
  burst: 10,
};

/** Where the paper linearises: near a stable equilibrium, but not on it. */
export const PAPER_POINT: TogglePoint = [11 / 5, 341 / 5];

/** g(r) = (1 + q (2 + q) / ω) / (1 + q)², with q = r / (2 KR). */
export function promoterActivity(rates: ToggleRates, repressor: number): number {
  const q = repressor / (2 * rates.dissociation);
  return (1 + (q * (2 + q)) / rates.capacity) / (1 + q) ** 2;
}

/** g′(r) */
export function promoterSlope({ capacity, dissociation }: ToggleRates, repressor: number): number {
  return (8 * (1 / capacity - 1) * dissociation ** 2) / (repressor + 2 * dissociation) ** 3;
}

/** The drift A and the diffusion B (the model's Qc) of small departures from a point. */
export function lineariseToggle(
  rates: ToggleRates,
  [r1, r2]: TogglePoint,
): { A: Float64Array; B: Float64Array } {
  const { transcription, proteinDecay, burst } = rates;
  const effect = (repressor: number): number =>
    burst * transcription * promoterSlope(rates, repressor);
  const noise = (own: number, repressor: number): number =>
    burst ** 2 * transcription * promoterActivity(rates, repressor) + proteinDecay * own;
  return {
    A: Float64Array.of(-proteinDecay, effect(r2), effect(r1), -proteinDecay),
    B: Float64Array.of(noise(r1, r2), 0, 0, noise(r2, r1)),
  };
}
