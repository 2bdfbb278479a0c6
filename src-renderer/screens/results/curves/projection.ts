import { tickStep } from 'd3-array';
import type { Projection, Sampling } from '../../../../src-main/api/index.ts';
import type { View } from '../view.ts';

/** A round time near half the course. */
export const defaultHorizon = ({ first, last }: Sampling): number => tickStep(first, last, 2);

export function projectionOf(
  { estimate, horizon }: View,
  sampling: Sampling,
): Projection | undefined {
  if (estimate === 'smoothed') return undefined;
  if (estimate === 'filtered') return { kind: estimate };
  return { kind: estimate, horizon: horizon ?? defaultHorizon(sampling) };
}
