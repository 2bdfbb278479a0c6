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
  /** βm: the share of mRNA lost per minute. Only the full circuit depends on it apart from b. */
  readonly mrnaDecay: number;
}

/** Amounts of the two repressors. */
export type TogglePoint = readonly [number, number];

/** The rate table of Halmos, Pillow and Knowles, which leaves βm open: here mRNA lives 5 minutes. */
export const PAPER_RATES: ToggleRates = {
  transcription: 0.2,
  proteinDecay: 1 / 50,
  dissociation: 5,
  capacity: 200,
  burst: 10,
  mrnaDecay: 1 / 5,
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

/** The full circuit: each gene's mRNA and repressor, as (m₁, r₁, m₂, r₂). */
export type CircuitState = readonly [number, number, number, number];

/** The four rate equations: the change of a state per minute. */
export function circuitVelocity(rates: ToggleRates, [m1, r1, m2, r2]: CircuitState): CircuitState {
  const { transcription, mrnaDecay, burst, proteinDecay } = rates;
  const mrna = (own: number, repressor: number): number =>
    transcription * promoterActivity(rates, repressor) - mrnaDecay * own;
  const protein = (own: number, message: number): number =>
    burst * mrnaDecay * message - proteinDecay * own;
  return [mrna(m1, r2), protein(r1, m1), mrna(m2, r1), protein(r2, m2)];
}

/** The circuit at these repressor levels, once the mRNAs have caught up with them. */
export function withSteadyMrna(rates: ToggleRates, [r1, r2]: TogglePoint): CircuitState {
  const level = (repressor: number): number =>
    (rates.transcription * promoterActivity(rates, repressor)) / rates.mrnaDecay;
  return [level(r2), r1, level(r1), r2];
}

/** The level at which a repressor rests while the other is held at `other`. */
export const restingLevel = (rates: ToggleRates, other: number): number =>
  (rates.burst * rates.transcription * promoterActivity(rates, other)) / rates.proteinDecay;

/** The curves on which r₁ and r₂ stand still, by default out to a little beyond a free promoter's level. */
export function toggleNullclines(
  rates: ToggleRates,
  count = 200,
  reach = 1.1 * restingLevel(rates, 0),
): [TogglePoint[], TogglePoint[]] {
  // The curves bend near zero, so the points crowd there.
  const held = Array.from({ length: count }, (_, i) => reach * (i / (count - 1)) ** 3);
  return [
    held.map((r2) => [restingLevel(rates, r2), r2]),
    held.map((r1) => [r1, restingLevel(rates, r1)]),
  ];
}

export interface ToggleEquilibrium {
  readonly point: TogglePoint;
  /** A₁₂ A₂₁ / (A₁₁ A₂₂) */
  readonly loopGain: number;
  /** The eigenvalues of A there, the larger first. */
  readonly eigenvalues: readonly [number, number];
  /** With or without the mRNAs as states, exactly when the loop gain is below one. */
  readonly stable: boolean;
}

/**
 * Every equilibrium, by rising r₁, for a capacity of at least 1. There is always one with r₁ = r₂.
 * As g has a negative Schwarzian derivative, there is one mirror pair more if that one is unstable,
 * and otherwise none.
 */
export function toggleEquilibria(rates: ToggleRates): ToggleEquilibrium[] {
  const rest = (other: number): number => restingLevel(rates, other);
  const describe = (point: TogglePoint): ToggleEquilibrium => {
    const { A } = lineariseToggle(rates, point);
    const coupling = Math.sqrt(A[1] * A[2]);
    const loopGain = (coupling / rates.proteinDecay) ** 2;
    const eigenvalues = [A[0] + coupling, A[0] - coupling] as const;
    return { point, loopGain, eigenvalues, stable: loopGain < 1 };
  };
  const level = crossing(rest, rest(0));
  const balanced = describe([level, level]);
  if (balanced.loopGain <= 1) return [balanced];
  const low = crossing((r) => rest(rest(r)), level);
  return [describe([low, rest(low)]), balanced, describe([rest(low), low])];
}

/** Where `map` passes from above the diagonal to below it, between zero and `high`, by bisection. */
function crossing(map: (r: number) => number, high: number): number {
  let low = 0;
  for (let middle = high / 2; middle > low && middle < high; middle = (low + high) / 2) {
    if (map(middle) > middle) low = middle;
    else high = middle;
  }
  return low;
}
