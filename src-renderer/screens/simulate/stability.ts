import type { ToggleEquilibrium } from '../../../engine/model/toggle-switch.ts';
import { formatNumber } from '../../components/format.ts';

/** Whether the circuit is bistable, and the numbers that say so. */
export function describeStability(equilibria: readonly ToggleEquilibrium[]): {
  text: string;
  detail: string;
} {
  const { point, loopGain } = equilibria[equilibria.length >> 1];
  // Near the threshold, three figures would round the gain to 1.
  const gain = formatNumber(loopGain, Math.abs(loopGain - 1) < 0.01 ? 6 : 3);
  const level = formatNumber(point[0]);
  if (equilibria.length === 1) {
    return {
      text: 'The circuit is not bistable: both genes settle at one level.',
      detail: `That is ${level} nM, where the loop gain is ${gain}. A switch needs a gain above 1.`,
    };
  }
  const [low, high] = equilibria[0].point.map((amount) => formatNumber(amount));
  return {
    text: 'The circuit is bistable: either gene can hold the other off.',
    detail: `The winner rests at ${high} nM and the loser at ${low} nM. At the tipping point, ${level} nM of each, the loop gain is ${gain}.`,
  };
}
