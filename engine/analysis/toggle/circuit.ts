import { fitModel } from '../../fit/fit-model.ts';
import type { FitResult } from '../../fit/result.ts';
import type { Course } from '../../model/course.ts';
import { markerSets, type ToggleSpec } from '../../model/markers.ts';
import type { ModelSpec } from '../../model/spec.ts';
import { listNames } from '../../words.ts';
import { curvatureIntervals } from '../uncertainty/curvature.ts';
import { type Clock, type Duration, halfLifeOf } from '../uncertainty/durations.ts';
import { type Interval, signOf, type Uncertainty, withoutBounds } from '../uncertainty/interval.ts';
import { loopGainOf } from '../uncertainty/quantities.ts';
import { type Arm, armOf, judge, type Judgement, verdictOf } from './verdict.ts';

/** Half the 95% point of χ² with one degree of freedom. */
const CLEAR_GAIN = 1.92;

export interface Side {
  readonly name: string;
  /** Gene ids. */
  readonly markers: string[];
  /** Its entry on A's diagonal: negative decays. */
  readonly rate: Interval;
  /** With the other side held still. A doubling time when the rate is positive. */
  readonly halfLife: Duration;
}

export interface Circuit extends Judgement {
  /** The effect of side 2 on side 1. */
  readonly a12: Arm;
  readonly a21: Arm;
  /** A₁₂A₂₁ / (A₁₁A₂₂). Unidentified unless both sides are shown to decay. */
  readonly loopGain: Interval;
  readonly loopGainText: string;
  readonly sides: Side[];
  readonly cautions: string[];
  readonly intervals: Uncertainty['method'];
}

function entryOf(
  { parameters }: Uncertainty,
  { parameters: { A } }: FitResult,
  at: number,
): Interval {
  const { estimate, lower, upper, status } =
    parameters.find(({ name, row, column }) => name === 'A' && 2 * row + (column ?? 0) === at) ??
    withoutBounds(A[at], 'fixed');
  return { estimate, lower, upper, status };
}

function armsOf(result: FitResult, sets: readonly Uncertainty[]): [Arm, Arm] {
  const arm = (at: number): Arm => armOf(sets.map((set) => entryOf(set, result, at)));
  return [arm(1), arm(2)];
}

/**
 * A hidden driver of both markers shows as correlated intrinsic noise, which a diagonal Qc can only explain
 * by arms. True when a full Qc fits clearly better and does not bear out what the arms claim.
 */
export function sharedNoiseExplains(
  course: Course,
  spec: ModelSpec,
  result: FitResult,
  uncertainty: Uncertainty,
): boolean {
  const arms = armsOf(result, [uncertainty]);
  if (arms.every(({ effect }) => effect === 'unknown') || spec.Qc) return false;
  const wider: ModelSpec = { ...spec, Qc: { structure: 'full' } };
  const rival = fitModel(course, wider);
  if (rival.logLikelihood - result.logLikelihood < CLEAR_GAIN) return false;
  const others = armsOf(rival, [curvatureIntervals(course, wider, rival)]);
  if (verdictOf(arms) !== 'undecided') return verdictOf(others) !== verdictOf(arms);
  return arms.some(({ effect }, at) => effect !== 'unknown' && effect !== others[at].effect);
}

/** Whether the verdict on a fit from `assessFit` is mutual repression. */
export function repressionShown(result: FitResult): boolean {
  const { converged, uncertainty, sharedNoise = false } = result;
  if (!uncertainty) return false;
  const arms = armsOf(result, [uncertainty]);
  const { verdict } = judge({ names: [], arms, converged, sharedNoise, series: 1 });
  return verdict === 'mutual-repression';
}

export interface CircuitRun {
  readonly course: Course;
  readonly toggle: ToggleSpec;
  readonly result: FitResult;
  /** The quick intervals, and then the bootstrap's if there are any. A claim must hold in all. */
  readonly intervals: readonly Uncertainty[];
  readonly clock: Clock;
  readonly labelOf?: (gene: string) => string;
}

export function describeCircuit(run: CircuitRun): Circuit {
  const { course, toggle, result, intervals, clock, labelOf = String } = run;
  const shown = intervals[intervals.length - 1];
  const sides = markerSets(toggle).map((markers, side): Side => {
    const rate = entryOf(shown, result, 3 * side);
    const name = labelOf(markers[0]) + (markers.length > 1 ? ' set' : '');
    return { name, markers, rate, halfLife: halfLifeOf(rate, clock) };
  });
  const arms = armsOf(result, intervals);
  const trusted = result.converged && !result.sharedNoise;
  const shownArm = (arm: Arm): Arm => (trusted ? arm : { ...arm, effect: 'unknown' });
  const gain = shown.loopGain ?? withoutBounds(loopGainOf(result.parameters.A), 'unidentified');
  const decays = sides.every(({ rate }) =>
    rate.status === 'fixed' ? rate.estimate < 0 : signOf(rate) === -1,
  );
  const loopGain: Interval = decays ? gain : { ...gain, status: 'unidentified' };
  return {
    ...judge({
      names: sides.map(({ name }) => name),
      arms,
      converged: result.converged,
      sharedNoise: result.sharedNoise ?? false,
      series: course.seriesNames.length,
    }),
    a12: shownArm(arms[0]),
    a21: shownArm(arms[1]),
    loopGain,
    loopGainText: decays
      ? describeGain(loopGain)
      : 'The loop gain has a meaning only when both sides decay, and the data do not show that.',
    sides,
    cautions: cautionsFor(run),
    intervals: shown.method,
  };
}

function describeGain({ lower, upper, status }: Interval): string {
  if (status === 'fixed') return 'The loop gain was fixed, not estimated.';
  if (status !== 'estimated' || lower === null || upper === null) {
    return 'These data do not determine the loop gain.';
  }
  if (upper < 0) return 'The loop gain is negative: the loop opposes a push, which no switch does.';
  if (upper < 1) return 'The loop gain is below 1: in the range sampled, a push dies away.';
  if (lower > 1)
    return 'The loop gain is above 1: a push grows, as at the tipping point of a switch.';
  return 'The loop gain may be below 1, where a push dies away, or above, where it grows.';
}

function cautionsFor({ course, toggle, result, labelOf = String }: CircuitRun): string[] {
  const { rows, parameters } = result;
  const contrary = markerSets(toggle).flatMap((markers, side) =>
    markers.filter((id) => parameters.H[2 * rows.indexOf(course.genes.indexOf(id)) + side] < 0),
  );
  return [
    toggle.suggested &&
      'These markers were picked for being opposed in the same data, so the verdict is optimistic. Confirm it on a new course.',
    course.seriesNames.length <= 2 &&
      'With one or two series, a response of both genes to something else can look like regulation.',
    toggle.joint &&
      'Every gene shaped the states, which may have drawn them away from the markers. Compare with a fit of the markers alone.',
    contrary.length > 0 &&
      `Moving against the first gene of its set, which gives the side its direction: ${listNames(contrary.map(labelOf))}.`,
  ].filter((caution) => typeof caution === 'string');
}
