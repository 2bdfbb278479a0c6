import { InputError } from '../errors.ts';
import type { Moments } from '../inference/evidence.ts';
import { OVERFLOW } from '../inference/posterior.ts';
import { selectRows } from '../linalg/dense.ts';
import { isLearned } from '../model/constraints.ts';
import { Extrapolator } from './extrapolate.ts';
import { anchoredRows, readoutSize } from './gene-groups.ts';
import { metricOf, metricWeights } from './metric.ts';
import { Objective } from './objective.ts';
import type { Problem } from './problem.ts';
import { type Outcome, QuasiNewton } from './quasi-newton.ts';
import type { FitOptions } from './result.ts';
import type { Start } from './start.ts';

/** How a fit from one start ended. */
export interface Ascent {
  readonly end: Start;
  readonly logLikelihood: number;
  readonly trace: number[];
  /** `stalled`: no step gains anything, though this is not a maximum. */
  readonly stop: 'converged' | 'stalled' | 'limit';
  /** From a method that gives its own account of how it ended. */
  readonly warnings?: string[];
}

export const DEFAULT_MAX_ITERATIONS = 1000;
/** Quasi-Newton steps in one iteration. */
const STEPS = 20;
/** A gain this small that cannot be had is put down to rounding. */
const NEGLIGIBLE = 1e-4;
const MAX_ANCHORED_GENES = 30;

/**
 * The default fit. It alternates quasi-Newton steps on the exact likelihood of the dynamics with the
 * closed-form step for H, d and R. That alternation slows down when genes are few, since the states are
 * then uncertain; but then H, d and R are few too, and they join the quasi-Newton steps to finish.
 */
export function runExactEm(problem: Problem, start: Start, options: FitOptions = {}): Ascent {
  const climb = new Climb(problem, options);
  const size = problem.spec.sparsity ? Infinity : readoutSize(problem);
  const alternations = size === 0 ? Infinity : size <= 60 ? 3 : size <= 400 ? 60 : Infinity;
  const anchors = size > 60 ? liveAnchors(problem, start) : [];
  if (anchors.length > 0) return climb.run(new Objective(problem, start, anchors), Infinity);

  const ascent = climb.run(new Objective(problem, start, []), alternations);
  if (ascent.stop === 'converged' || alternations === Infinity || climb.exhausted) return ascent;
  return climb.run(new Objective(problem, ascent.end, [...problem.course.genes.keys()]), Infinity);
}

/** A few genes with fixed entries among many without go with the dynamics, which leaves the rest free to change basis. */
function liveAnchors(problem: Problem, start: Start): number[] {
  const { constraints, geneScales, spec } = problem;
  const anchors = anchoredRows(problem);
  if (anchors.length === 0 || anchors.length > MAX_ANCHORED_GENES) return [];
  if (!start.metricFollowsH || spec.sparsity || !isLearned(constraints.H)) return [];
  if (constraints.R.structure !== 'diagonal') return [];
  const others = [...geneScales.keys()].filter((g) => !anchors.includes(g));
  if (others.length < 2 * constraints.states) return [];
  const H = selectRows(start.parameters.H, others, constraints.states);
  return metricOf(H, metricWeights(selectRows(geneScales, others, 1)), 1e-8) ? anchors : [];
}

/** The iterations of one fit, which may pass from one objective to another of the same height. */
class Climb {
  private readonly trace: number[] = [];
  private readonly options: FitOptions;
  private readonly limit: number;
  /** The gain still to be had at which the fit stops, in units of log-likelihood. */
  private readonly tolerance: number;

  constructor({ spec, course }: Problem, options: FitOptions) {
    this.options = options;
    this.limit = spec.maxIterations ?? DEFAULT_MAX_ITERATIONS;
    this.tolerance = 1e-8 + 1e-10 * course.values.length;
  }

  get exhausted(): boolean {
    return this.trace.length >= this.limit;
  }

  private get height(): number {
    return this.trace.at(-1) ?? -Infinity;
  }

  run(objective: Objective, alternations: number): Ascent {
    const newton = new QuasiNewton(objective, objective.coordinates.read(objective.own));
    if (Number.isNaN(newton.value)) throw new InputError(OVERFLOW);
    const stop = objective.learnsBulk
      ? this.alternate(objective, newton, Math.min(alternations, this.limit))
      : this.climbAlone(objective, newton);
    return {
      end: objective.result(),
      logLikelihood: objective.logLikelihood,
      trace: this.trace,
      stop,
    };
  }

  private record(objective: number): void {
    this.trace.push(objective);
    this.options.onProgress?.({ iteration: this.trace.length, objective });
  }

  /** Null while there is more to gain. */
  private verdict(newton: QuasiNewton, outcome: Outcome): Ascent['stop'] | null {
    if (outcome === 'blocked')
      return newton.confirm(NEGLIGIBLE + this.tolerance) ? 'converged' : 'stalled';
    return outcome === 'settled' && newton.confirm(100 * this.tolerance) ? 'converged' : null;
  }

  private climbAlone(objective: Objective, newton: QuasiNewton): Ascent['stop'] {
    for (let steps = 2; !this.exhausted; steps = Math.min(2 * steps, STEPS)) {
      if (steps === 2 || !objective.bulk) {
        objective.collapseBulk(objective.states.mean);
        newton.refresh();
      }
      const outcome = newton.climb(steps, this.tolerance);
      // Moving the reference, or the objective, can cost the last digits.
      if (newton.value >= this.height) this.record(newton.value);
      else if (outcome === 'climbing') return 'stalled';
      const stop = this.verdict(newton, outcome);
      if (stop) return stop;
    }
    return 'limit';
  }

  private alternate(objective: Objective, newton: QuasiNewton, limit: number): Ascent['stop'] {
    const extrapolator = new Extrapolator();
    newton.climb(4, 1);
    this.record(newton.value);
    let expectedGain = Infinity;

    /** One iteration from the given states; undone if it loses height. Returns the change. */
    const iterate = (states: Moments): number => {
      const undo = snapshot(objective, newton);
      objective.updateBulk(states);
      // There is no point in polishing the dynamics far beyond the loadings.
      const gain = Math.min(Math.abs(newton.refresh() - this.height), expectedGain);
      newton.climb(STEPS, Math.max(this.tolerance, gain / 100));
      const change = newton.value - this.height;
      if (change >= 0) this.record(newton.value);
      else undo();
      return change;
    };

    while (this.trace.length < limit) {
      const before = this.height;
      extrapolator.remember(objective.states);
      for (let plain = 0; plain < 2 && this.trace.length < limit; plain++) {
        const change = iterate(objective.states);
        if (!(change >= 0)) {
          if (!(change > -NEGLIGIBLE - this.tolerance)) return 'stalled';
          break;
        }
        extrapolator.remember(objective.states);
      }
      const leap = this.trace.length < limit ? extrapolator.propose() : null;
      if (leap) extrapolator.report(iterate(leap) >= 0);
      expectedGain = this.height - before;
      if (expectedGain >= this.tolerance || this.trace.length >= limit) continue;

      const outcome = newton.climb(STEPS, this.tolerance);
      const stop = this.verdict(newton, outcome);
      if (newton.value > this.height) this.record(newton.value);
      if (stop) return stop;
      if (this.height === before && outcome === 'climbing') return 'stalled';
    }
    return 'limit';
  }
}

/** Returns the function that puts the bulk and the dynamics back as they are now. */
function snapshot(objective: Objective, newton: QuasiNewton): () => void {
  const { H, d, R } = objective.bulk?.readout ?? objective.own;
  const saved = [H, d, R, newton.u].map((part) => [part, part.slice()]);
  const reference = objective.states.mean.slice();
  return () => {
    for (const [part, copy] of saved) part.set(copy);
    objective.collapseBulk(reference);
    newton.refresh();
  };
}
