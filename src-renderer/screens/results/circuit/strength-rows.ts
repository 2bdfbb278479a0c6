import { formatDuration } from '../../../../engine/analysis/time-scales.ts';
import type { Circuit, Interval } from '../../../../src-main/api/index.ts';
import { estimateText, intervalText, shownEffects } from '../interval-text.ts';

type Row = [name: string, symbol: string, estimate: string, interval: string];

const cells = (interval: Interval): [string, string] => [
  estimateText(interval),
  intervalText(interval),
];

/** A circuit's effects, half-lives and loop gain, in words. */
export function strengthRows(circuit: Circuit, unit: string | null): Row[] {
  const { sides, loopGain } = circuit;
  const { a12, a21, per } = shownEffects(circuit, unit);
  const [one, other] = sides.map(({ name }) => name);
  return [
    [`Effect of ${one} on ${other}`, `A₂₁, ${per}`, ...cells(a21)],
    [`Effect of ${other} on ${one}`, `A₁₂, ${per}`, ...cells(a12)],
    ...sides.map(({ name, rate, halfLife }, side): Row => [
      `${rate.estimate > 0 ? 'Doubling time' : 'Half-life'} of ${name}`,
      `ln 2 / |${side === 0 ? 'A₁₁' : 'A₂₂'}|`,
      halfLife.estimate === null || rate.status === 'unidentified'
        ? '–'
        : formatDuration(halfLife.estimate, unit),
      halfLife.text,
    ]),
    ['Loop gain', 'A₁₂A₂₁ / (A₁₁A₂₂)', ...cells(loopGain)],
  ];
}
