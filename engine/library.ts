/** The short way in for a program: plain arrays to a course, and a course to what the app shows of it. */
import { assessFit } from './analysis/assess.ts';
import { withCurves } from './analysis/curves/attach.ts';
import { curveBand } from './analysis/curves/gene-curves.ts';
import { fittedReadout, Predictor } from './analysis/curves/predictor.ts';
import { type TimeScale, timeScales } from './analysis/time-scales.ts';
import { type Circuit, describeCircuit } from './analysis/toggle/circuit.ts';
import { clockOf } from './analysis/uncertainty/durations.ts';
import { InputError } from './errors.ts';
import { fitModel } from './fit/fit-model.ts';
import { fitPosterior } from './fit/fit-posterior.ts';
import type { FitOptions, FitResult } from './fit/result.ts';
import type { Posterior } from './inference/posterior.ts';
import type { Band } from './inference/predict.ts';
import { type Course, selectGenes } from './model/course.ts';
import { resolveInputs } from './model/inputs.ts';
import { type ModelSpec, parseModelSpec } from './model/spec.ts';
import { checkCourse } from './model/validate.ts';

export interface CourseTable {
  /** One for each sample. */
  readonly times: ArrayLike<number>;
  /** Each sample's series. Without it, all samples are of one. */
  readonly series?: readonly string[];
  /** By gene, one value for each sample. Null and NaN are missing. */
  readonly values: Readonly<Record<string, ArrayLike<number | null>>>;
}

export function createCourse({ times, series, values }: CourseTable): Course {
  const rows = Object.entries(values);
  const flat = new Float64Array(rows.length * times.length);
  rows.forEach(([gene, row], at) => {
    if (row.length !== times.length) {
      throw new InputError(`Gene "${gene}" has ${row.length} values for ${times.length} times.`);
    }
    flat.set(
      Array.from(row, (value) => value ?? NaN),
      at * times.length,
    );
  });
  const names = series ?? Array.from(times, () => 'all');
  const indexOf = new Map([...new Set(names)].map((name, index) => [name, index]));
  const course = {
    genes: rows.map(([gene]) => gene),
    values: flat,
    times: Float64Array.from(times, (time) => time ?? NaN),
    series: Int32Array.from(names, (name) => indexOf.get(name) ?? -1),
    seriesNames: [...indexOf.keys()],
  };
  checkCourse(course);
  return course;
}

export interface Analysis {
  /** With its quick intervals and its model of gene curves. */
  readonly result: FitResult;
  /** The smoothed states, for `statesAt` and `seriesStates`. */
  readonly posterior: Posterior;
  /** Empty for a discrete-time fit that has no A. */
  readonly timeScales: TimeScale[];
  /** The verdict of a toggle-switch model; null for any other. */
  readonly circuit: Circuit | null;
  /** A fitted gene's own curve, with its 95% band. `series` indexes the course's `seriesNames`. */
  geneCurve(gene: string, times: ArrayLike<number>, series?: number): Band;
}

/** Fits a model, given as in a model file, and works out what the app would show of it. */
export function analyse(data: Course, model: ModelSpec = {}, options: FitOptions = {}): Analysis {
  const spec = parseModelSpec(model);
  if (spec.latent === 'auto') throw new InputError('Give the number of states, in "latent".');
  const course = spec.inputs
    ? { ...data, inputs: resolveInputs(spec.inputs, data, data.seriesNames) }
    : data;
  const result = withCurves(course, spec, assessFit(course, spec, fitModel(course, spec, options)));
  const posterior = fitPosterior(course, result);
  const { parameters, uncertainty, curves } = result;
  const { toggle } = spec;
  const clock = clockOf(posterior.timeline, null);

  function geneCurve(gene: string, at: ArrayLike<number>, series: number = 0): Band {
    const row = posterior.course.genes.indexOf(gene);
    if (row < 0) throw new InputError(`"${gene}" is not among the fitted genes.`);
    if (!(series in course.seriesNames)) throw new InputError(`There is no series ${series}.`);
    const times = Float64Array.from(at);
    if (!times.every(Number.isFinite)) throw new InputError('Every time must be a finite number.');
    const targets = { times, series: new Int32Array(times.length).fill(series) };
    const predictor = new Predictor(posterior, curves, targets);
    const own = selectGenes(posterior.course, [row]);
    return curveBand(predictor.curves(own, fittedReadout(parameters, [row])), 'curve');
  }

  return {
    result,
    posterior,
    timeScales: parameters.discrete?.converts === false ? [] : timeScales(parameters.A),
    circuit:
      toggle && uncertainty
        ? describeCircuit({ course, toggle, result, intervals: [uncertainty], clock })
        : null,
    geneCurve,
  };
}
