import type { Moments } from '../../inference/evidence.ts';
import type { Posterior } from '../../inference/posterior.ts';
import { buffers, dot, load, quadraticForm } from '../../linalg/kernels.ts';
import { type Course, selectGenes } from '../../model/course.ts';
import { hasFullNoise, type Parameters } from '../../model/parameters.ts';
import { buildFrame, type Frame, type Targets, withGenes } from './frame.ts';
import { type CurveModel, frameCurves } from './gene-curves.ts';
import type { Curves } from './mixture.ts';

/** Some genes' H and d, with a diagonal R. */
export type Readout = Pick<Parameters, 'H' | 'd' | 'R'>;

/** Genes are taken so many values at a time, which bounds the memory. */
const CHUNK_CELLS = 200_000;

/** The gene indices from 0 up to `genes`, in runs that each hold a bounded number of values. */
export function* geneChunks(genes: number, valuesPerGene: number): Generator<number[]> {
  const size = Math.ceil(CHUNK_CELLS / valuesPerGene);
  for (let from = 0; from < genes; from += size)
    yield Array.from({ length: Math.min(size, genes - from) }, (_, i) => from + i);
}

/** The given rows of a fit's own H, d and R. */
export function fittedReadout(parameters: Parameters, rows: readonly number[]): Readout {
  const { H, d, R, mu0 } = parameters;
  const n = mu0.length;
  const stride = hasFullNoise(parameters) ? d.length + 1 : 1;
  return {
    H: Float64Array.from(rows.flatMap((row) => [...H.subarray(row * n, (row + 1) * n)])),
    d: Float64Array.from(rows, (row) => d[row]),
    R: Float64Array.from(rows, (row) => R[row * stride]),
  };
}

/** One readout with the genes of several. */
export function joinReadouts(parts: readonly Readout[]): Readout {
  const [H, d, R] = (['H', 'd', 'R'] as const).map((name) =>
    Float64Array.from(parts.flatMap((part) => [...part[name]])),
  );
  return { H, d, R };
}

/** Predicts genes at fixed targets. The states are worked out once, whatever the number of genes. */
export class Predictor {
  private readonly frame: Frame;
  private readonly model: CurveModel | undefined;

  /** Without a curve model, a gene's curve is its shared part. */
  constructor(posterior: Posterior, model: CurveModel | undefined, targets: Targets) {
    this.frame = buildFrame(posterior, selectGenes(posterior.course, []), targets);
    this.model = model;
  }

  /** H x + d, with the parameters taken as known. */
  shared({ H, d, R }: Readout): Curves {
    const { targets, regressors, stateCentre, stateCovariance } = this.frame;
    const n = stateCentre.length;
    const [mean, variance] = buffers(2, d.length * targets.length);
    const state: Moments = { mean: new Float64Array(n), covariance: new Float64Array(n * n) };
    const loadings = new Float64Array(n);
    targets.forEach((k, target) => {
      for (let i = 0; i < n; i++) state.mean[i] = regressors[i][k] + stateCentre[i];
      load(state.covariance, stateCovariance, k);
      for (let g = 0, at = target; g < d.length; g++, at += targets.length) {
        load(loadings, H, g);
        mean[at] = d[g] + dot(loadings, state.mean);
        variance[at] = quadraticForm(state.covariance, loadings, n);
      }
    });
    return { mean, variance, noise: R };
  }

  /** `genes` has the posterior's samples, and `readout` its genes. */
  curves(genes: Course, readout: Readout): Curves {
    return this.model
      ? frameCurves(withGenes(this.frame, genes), this.model)
      : this.shared(readout);
  }
}

/** The curves of the posterior's own genes at the targets, a chunk of genes at a time. */
export function* fittedCurves(
  posterior: Posterior,
  model: CurveModel | undefined,
  targets: Targets,
): Generator<{ rows: number[]; curves: Curves }> {
  const { course, parameters } = posterior;
  const predictor = new Predictor(posterior, model, targets);
  for (const rows of geneChunks(course.genes.length, course.times.length + targets.times.length)) {
    const curves = predictor.curves(selectGenes(course, rows), fittedReadout(parameters, rows));
    yield { rows, curves };
  }
}
