import { randomBinomial, randomPoisson } from 'd3-random';
import { promoterActivity, type ToggleRates } from '../model/toggle-switch.ts';
import type { Random } from './random.ts';

const STEPS_PER_LIFETIME = 5;

/**
 * Moves the numbers of (m₁, r₁, m₂, r₂) on in short steps, at a cost that does not grow with them.
 * Within a step each species is made at a constant rate, for which its births and deaths are exact.
 */
export function leap(
  molecules: number[],
  duration: number,
  { rates, volume }: { rates: ToggleRates; volume: number },
  random: Random,
): void {
  const { transcription, mrnaDecay, burst, proteinDecay } = rates;
  const steps = Math.ceil(duration * STEPS_PER_LIFETIME * Math.max(mrnaDecay, proteinDecay));
  const poisson = randomPoisson.source(random.uniform);
  const binomial = randomBinomial.source(random.uniform);
  const turnOver = (count: number, made: number, decay: number): number => {
    const lost = -Math.expm1((-decay * duration) / steps);
    return count - binomial(count, lost)() + poisson((made * lost) / decay)();
  };
  for (let step = 0; step < steps; step++) {
    const before = [...molecules];
    for (let at = 0; at < 4; at += 2) {
      const made = volume * transcription * promoterActivity(rates, before[3 - at] / volume);
      molecules[at] = turnOver(before[at], made, mrnaDecay);
      const translated = (burst * mrnaDecay * (before[at] + molecules[at])) / 2;
      molecules[at + 1] = turnOver(before[at + 1], translated, proteinDecay);
    }
  }
}
