import type { Posterior } from '../../inference/posterior.ts';
import { type Band, band95 } from '../../inference/predict.ts';
import { scaled } from '../../linalg/dense.ts';
import type { Course } from '../../model/course.ts';
import { buildFrame, type Frame, type Targets } from './frame.ts';
import { type Curves, mixInto, type Mixture, mixtureCurves } from './mixture.ts';

/** What all genes' curves have in common; `learnCurveModel` gives it. */
export interface CurveModel {
  /** A gene as the shared part plus a departure of its own. */
  readonly withStates: Mixture;
  /** A gene as a smooth curve by itself, which also smooths away noise that the states took up. */
  readonly alone: Mixture;
  /** The weight, from 0 to 1, of `withStates`. */
  readonly trust: number;
  /** The factor, at least 1, on every variance that makes held-out samples fall inside their bands. */
  readonly inflation: number;
  /** The typical share of a gene's variance that the states leave unexplained. */
  readonly unexplained: number;
}

/**
 * Each gene's own curve at the targets. `course` has the posterior's samples, and may hold any genes,
 * fitted or not. The cost is linear in genes, and in samples plus targets.
 */
export function geneCurves(
  posterior: Posterior,
  model: CurveModel,
  course: Course,
  targets: Targets,
): Curves {
  return frameCurves(buildFrame(posterior, course, targets), model);
}

/** The curves of a frame's genes. One frame serves any number of genes, through `withGenes`. */
export function frameCurves(frame: Frame, model: CurveModel): Curves {
  const withStates = mixtureCurves(frame, model.withStates, model.unexplained);
  const blend = blendCurves(
    mixtureCurves(frame, model.alone, model.unexplained),
    withStates,
    model.trust,
  );
  return {
    mean: blend.mean,
    variance: scaled(blend.variance, model.inflation),
    noise: scaled(blend.noise, model.inflation),
  };
}

/** Uses up `alone`. */
export function blendCurves(alone: Curves, withStates: Curves, trust: number): Curves {
  mixInto(alone, withStates, trust);
  return {
    ...alone,
    noise: alone.noise.map((noise, g) => noise + trust * (withStates.noise[g] - noise)),
  };
}

/** The 95% band of the curves themselves, or the wider one of a new sample: genes × targets. */
export function curveBand({ mean, variance, noise }: Curves, of: 'curve' | 'sample'): Band {
  const targets = mean.length / noise.length;
  return band95(
    mean,
    of === 'curve'
      ? variance
      : variance.map((value, at) => value + noise[Math.floor(at / targets)]),
  );
}
