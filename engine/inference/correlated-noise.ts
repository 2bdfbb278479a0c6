import { cholesky, logDeterminant, solveLower } from '../linalg/cholesky.ts';
import { gram, product, selectRows, submatrix, transpose } from '../linalg/dense.ts';
import { addTo, dot } from '../linalg/kernels.ts';
import type { Course } from '../model/course.ts';
import type { Timeline } from '../model/timeline.ts';
import { type Evidence, LOG_2PI } from './evidence.ts';
import type { Readout } from './gene-sweep.ts';

/** Samples that have the same genes. With a full R they share one factorisation. */
export interface Pattern {
  readonly genes: number[];
  readonly samples: { readonly point: number; readonly values: Float64Array }[];
}

export function groupByPattern(course: Course, { pointOf }: Timeline): Pattern[] {
  const patterns = new Map<string, Pattern>();
  const all = course.genes.map((_, g) => g);
  pointOf.forEach((point, sample) => {
    const valueOf = (g: number): number => course.values[g * pointOf.length + sample];
    const genes = all.filter((g) => !Number.isNaN(valueOf(g)));
    if (genes.length === 0) return;
    const pattern = patterns.get(genes.join()) ?? { genes, samples: [] };
    patterns.set(genes.join(), pattern);
    pattern.samples.push({ point, values: Float64Array.from(genes, valueOf) });
  });
  return [...patterns.values()];
}

/** The readout of one pattern's genes. */
export class PatternReadout {
  readonly H: Float64Array;
  /** The Cholesky factor of the pattern's block of R. */
  readonly factor: Float64Array;
  private readonly d: Float64Array;
  private readonly n: number;

  constructor({ H, d, R }: Readout, { genes }: Pattern) {
    this.n = H.length / d.length;
    this.H = selectRows(H, genes, this.n);
    this.d = selectRows(d, genes, 1);
    this.factor = cholesky(submatrix(R, genes, d.length), genes.length);
  }

  /** values − d − H x, for the states x at `point` of a stack. */
  residuals(values: Float64Array, states: Float64Array, point: number): Float64Array {
    const { n } = this;
    const fit = product(this.H, states.subarray(point * n, (point + 1) * n), n);
    return fit.map((value, g) => values[g] - this.d[g] - value);
  }
}

/** Fills `evidence` about its reference, for a full R. */
export function collapseCorrelated(
  patterns: readonly Pattern[],
  readout: Readout,
  evidence: Evidence,
): void {
  const n = readout.H.length / readout.d.length;
  evidence.J.fill(0);
  evidence.h.fill(0);
  evidence.logDensity = 0;
  for (const pattern of patterns) {
    const size = pattern.genes.length;
    const part = new PatternReadout(readout, pattern);
    // Whitening, unlike an inverse of R, keeps its digits when R is nearly singular.
    const gain = transpose(part.H, n);
    for (let i = 0; i < n; i++) solveLower(part.factor, gain.subarray(i * size), size);
    const J = gram(transpose(gain, size), n);
    const constant = size * LOG_2PI + logDeterminant(part.factor, size);
    for (const { point, values } of pattern.samples) {
      const residuals = part.residuals(values, evidence.reference, point);
      solveLower(part.factor, residuals, size);
      addTo(evidence.J, point, J);
      addTo(evidence.h, point, product(gain, residuals, size));
      evidence.logDensity -= (constant + dot(residuals, residuals)) / 2;
    }
  }
}
