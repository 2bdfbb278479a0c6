import { randomPoisson } from 'd3-random';
import { InputError } from '../errors.ts';
import { buildTimeline, longestSpan, type Sampling } from '../model/timeline.ts';
import {
  promoterActivity,
  toggleEquilibria,
  type TogglePoint,
  type ToggleRates,
  withSteadyMrna,
} from '../model/toggle-switch.ts';
import { leap } from './leap.ts';
import type { Random } from './random.ts';

export interface CircuitOptions {
  /** Molecules per nM; default 1, about one E. coli cell. The larger, the weaker the noise. */
  readonly volume?: number;
  /** The repressors' amounts at each series' first time, used in turn. Default: where they balance. */
  readonly starts?: readonly TogglePoint[];
  /** Takes short steps of many reactions each: approximate, but quick at any volume. */
  readonly leaps?: boolean;
}

/** About a minute of work. */
const MAX_REACTIONS = 1e9;

/** About as many reactions as there would be with both promoters always free. */
export function reactionsAtMost(
  rates: ToggleRates,
  sampling: Sampling,
  { volume, starts }: Required<Omit<CircuitOptions, 'leaps'>>,
): number {
  const made = 4 * rates.transcription * (1 + rates.burst) * longestSpan(buildTimeline(sampling));
  return volume * sampling.seriesNames.length * (made + 2 * Math.max(...starts.flat()));
}

/** Draws the repressors' amounts in nM at each sample, reaction by reaction: samples × 2. */
export function simulateCircuit(
  rates: ToggleRates,
  sampling: Sampling,
  { volume = 1, starts = [balancePoint(rates)], leaps }: CircuitOptions,
  random: Random,
): Float64Array {
  const timeline = buildTimeline(sampling);
  const amounts = starts.flat();
  if (amounts.length === 0 || !amounts.every((amount) => amount >= 0)) {
    throw new InputError('The circuit starts from amounts of repressor, which cannot be negative.');
  }
  const reactions = reactionsAtMost(rates, sampling, { volume, starts });
  if (!leaps && !(reactions <= MAX_REACTIONS)) {
    throw new InputError(
      `The circuit could take ${reactions.toExponential(0)} reactions to simulate. ` +
        'Choose a smaller volume, fewer series or a shorter course.',
    );
  }

  const poisson = randomPoisson.source(random.uniform);
  const path: TogglePoint[] = [];
  let molecules: number[] = [];
  for (let k = 0, series = 0; k < timeline.points; k++) {
    if (timeline.gapOf[k] < 0) {
      molecules = withSteadyMrna(rates, starts[series++ % starts.length]).map((amount, i) =>
        i % 2 ? Math.round(amount * volume) : poisson(amount * volume)(),
      );
    } else {
      (leaps ? leap : react)(
        molecules,
        timeline.gaps[timeline.gapOf[k]],
        { rates, volume },
        random,
      );
    }
    path.push([molecules[1] / volume, molecules[3] / volume]);
  }
  return Float64Array.from([...timeline.pointOf].flatMap((k) => path[k]));
}

function balancePoint(rates: ToggleRates): TogglePoint {
  const equilibria = toggleEquilibria(rates);
  return equilibria[equilibria.length >> 1].point;
}

/**
 * Gillespie's direct method on the numbers of (m₁, r₁, m₂, r₂). Reaction 2i makes a molecule of
 * species i and reaction 2i + 1 removes one. Waiting has no memory, so the wait that overshoots is dropped.
 */
function react(
  molecules: number[],
  duration: number,
  { rates, volume }: { rates: ToggleRates; volume: number },
  random: Random,
): void {
  const { transcription, mrnaDecay, burst, proteinDecay } = rates;
  const propensities = new Float64Array(8);
  for (let left = duration; ;) {
    for (let at = 0; at < 4; at += 2) {
      const repressor = molecules[3 - at] / volume;
      propensities[2 * at] = volume * transcription * promoterActivity(rates, repressor);
      propensities[2 * at + 1] = mrnaDecay * molecules[at];
      propensities[2 * at + 2] = burst * mrnaDecay * molecules[at];
      propensities[2 * at + 3] = proteinDecay * molecules[at + 1];
    }
    for (let i = 1; i < 8; i++) propensities[i] += propensities[i - 1];
    left += Math.log(1 - random.uniform()) / propensities[7];
    if (!(left > 0)) return;
    const drawn = random.uniform() * propensities[7];
    let reaction = 0;
    while (propensities[reaction] <= drawn) reaction++;
    molecules[reaction >> 1] += reaction % 2 ? -1 : 1;
  }
}
