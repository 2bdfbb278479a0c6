import { InputError } from '../../errors.ts';
import { fitModel } from '../../fit/fit-model.ts';
import { fitPosterior } from '../../fit/fit-posterior.ts';
import type { Course } from '../../model/course.ts';
import type { Sampling } from '../../model/timeline.ts';
import { simulateStates, simulateValues } from '../../simulate/linear.ts';
import { createRandom, type Random } from '../../simulate/random.ts';
import { samplingOf } from '../../simulate/toggle-switch.ts';
import { assessFit } from '../assess.ts';
import { timeScales } from '../time-scales.ts';
import { repressionShown } from '../toggle/circuit.ts';
import type { Fitted } from '../uncertainty/bootstrap.ts';
import { matchTimeScales } from '../uncertainty/quantities.ts';

/** An experiment that might be done: every series at every time. */
export interface Schedule {
  readonly times: readonly number[];
  readonly replicates: number;
  /** They repeat the run's series in turn, each with its start and its inputs. */
  readonly series: number;
}

/** One simulated experiment, analysed. Null when its fit failed or did not converge. */
export type Trial = { rates: number[]; detected: boolean } | null;

/** Keeps these random streams apart from the bootstrap's and those of a fit's starts. */
const FIRST_STREAM = 100_000;
const MOST_VALUES = 2e7;

/** Throws an InputError unless the fit can stand for the truth, and the schedule be drawn from it. */
export function checkSchedule({ course, result }: Fitted, schedule: Schedule): void {
  if (!result.converged || result.parameters.discrete) {
    throw new InputError('Planning needs a continuous-time fit that has converged.');
  }
  const first = course.times.reduce((a, b) => Math.min(a, b));
  if (Math.min(...schedule.times) < first) {
    throw new InputError(`The fit says nothing of times before its first sample, at ${first}.`);
  }
  if (new Set(schedule.times).size < 3) {
    throw new InputError('A schedule needs at least three different times.');
  }
  const samples = schedule.times.length * schedule.replicates * schedule.series;
  if (samples * course.genes.length > MOST_VALUES) {
    throw new InputError(`${samples} samples of every gene are too many to simulate. Try fewer.`);
  }
}

/** A toggle's four interactions, row by row; otherwise each time scale's rate and frequency. */
export const ratesOf = ({ model, result }: Fitted, A: Float64Array): number[] =>
  model.toggle ? [...A] : matchTimeScales(timeScales(result.parameters.A), A);

function proposedSampling({ inputs }: Course, schedule: Schedule): Sampling {
  const sampling = samplingOf(schedule);
  if (!inputs) return sampling;
  const { schedules } = inputs;
  const repeated = sampling.seriesNames.map((_, s) => schedules[s % schedules.length]);
  return { ...sampling, inputs: { ...inputs, schedules: repeated } };
}

/** Returns what draws a course from the fitted model: on a schedule or, with null, as it was sampled. */
export function courseDrawer(
  { course, result }: Fitted,
  schedule: Schedule | null,
): (random: Random) => Course {
  const { parameters, rows } = result;
  const n = parameters.mu0.length;
  const { timeline, smoothed } = fitPosterior(course, result);
  const sampling = schedule ? proposedSampling(course, schedule) : course;
  const samples = sampling.times.length;
  const firsts = sampling.seriesNames.map(
    (_, s) => timeline.seriesStart[s % course.seriesNames.length],
  );
  const starts = firsts.map((point) => smoothed.mean.subarray(point * n, (point + 1) * n));
  // A series sets out when the real one did, though its first sample may come later.
  const fromStart: Sampling = {
    ...sampling,
    times: Float64Array.from([...sampling.times, ...firsts.map((point) => timeline.times[point])]),
    series: Int32Array.from([...sampling.series, ...firsts.keys()]),
  };
  return (random) => {
    const states = simulateStates(parameters, fromStart, random, starts).subarray(0, samples * n);
    const drawn = simulateValues(parameters, states, random);
    // The model file's values are laid out by the rows of the whole course.
    const values = new Float64Array(course.genes.length * samples).fill(NaN);
    rows.forEach((row, g) =>
      values.set(drawn.subarray(g * samples, (g + 1) * samples), row * samples),
    );
    if (!schedule) course.values.forEach((value, at) => Number.isNaN(value) && (values[at] = NaN));
    return { ...sampling, genes: course.genes, values };
  };
}

/** Each trial is fitted from scratch with the run's settings and judged as a real one would be. */
export function trialRunner(
  fitted: Fitted,
  schedule: Schedule | null,
  seed: number,
): (trial: number) => Trial {
  const model = { ...fitted.model, latent: fitted.result.parameters.mu0.length };
  const draw = courseDrawer(fitted, schedule);
  return (trial) => {
    const course = draw(createRandom(seed, FIRST_STREAM + 2 * trial + (schedule ? 1 : 0)));
    try {
      const result = fitModel(course, model, { seed });
      if (!result.converged) return null;
      const detected = !!model.toggle && repressionShown(assessFit(course, model, result));
      return { rates: ratesOf(fitted, result.parameters.A), detected };
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  };
}
