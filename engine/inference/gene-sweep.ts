import { addOuter, addTo, buffers, load } from '../linalg/kernels.ts';
import type { Parameters } from '../model/parameters.ts';
import { type Evidence, LOG_2PI } from './evidence.ts';
import type { Observations } from './observations.ts';

export type Readout = Pick<Parameters, 'H' | 'd' | 'R'>;

/** States are taken this many at a time, so that the sums over points stay in registers. */
const LANES = 4;

/**
 * A pass over genes with independent noise, one gene in hand at a time, against given states. The fit
 * updates a gene and adds it to the evidence in the same visit, so the data are read once an iteration.
 */
export class GeneSweep {
  readonly observations: Observations;
  /** The loadings of the gene in hand; `residualSquares` and `absorb` read them. */
  readonly loadings: Float64Array;

  private readonly n: number;
  private readonly blocks: number;
  /** blocks × points × LANES, padded with zeros. */
  private readonly states: Float64Array;
  private readonly pull: Float64Array;
  private readonly padded: Float64Array;
  private readonly weights: Float64Array;
  private readonly residuals: Float64Array;
  private readonly usualJ: Float64Array;
  private readonly geneJ: Float64Array;
  private gene = -1;
  private logDensity = 0;

  constructor(observations: Observations, n: number) {
    this.observations = observations;
    this.n = n;
    this.blocks = Math.ceil(n / LANES);
    [this.states, this.pull] = buffers(2, this.blocks * observations.points * LANES);
    this.padded = new Float64Array(this.blocks * LANES);
    this.loadings = this.padded.subarray(0, n);
    this.weights = observations.usualWeights.slice();
    this.residuals = new Float64Array(observations.points);
    [this.usualJ, this.geneJ] = buffers(2, n * n);
  }

  /** Fills `evidence` about its reference. */
  collapse({ H, d, R }: Readout, evidence: Evidence): void {
    this.begin(evidence.reference, evidence);
    for (let g = 0; g < this.observations.genes; g++) {
      this.select(g);
      load(this.loadings, H, g);
      this.absorb(evidence, R[g], this.residualSquares(d[g]));
    }
    this.finish(evidence);
  }

  /** Starts a pass against `states` (points × n), which become the reference of `evidence`. */
  begin(states: Float64Array, evidence?: Evidence): void {
    const { n } = this;
    for (let k = 0; k < this.observations.points; k++) {
      for (let i = 0; i < n; i++) this.states[this.laneOf(k, i)] = states[k * n + i];
    }
    if (!evidence) return;
    evidence.reference.set(states);
    evidence.J.fill(0);
    this.pull.fill(0);
    this.usualJ.fill(0);
    this.logDensity = 0;
  }

  select(gene: number): void {
    const { exceptionStart, exceptionPoint, exceptionWeight } = this.observations;
    const { weights } = this;
    if (this.gene >= 0) {
      for (let e = exceptionStart[this.gene]; e < exceptionStart[this.gene + 1]; e++) {
        weights[exceptionPoint[e]] -= exceptionWeight[e];
      }
    }
    for (let e = exceptionStart[gene]; e < exceptionStart[gene + 1]; e++) {
      weights[exceptionPoint[e]] += exceptionWeight[e];
    }
    this.gene = gene;
  }

  /** out = Σ weight · (value − centre) · state over points, in its first n entries. */
  correlateValues(out: Float64Array): void {
    const { points, means } = this.observations;
    const { weights, residuals } = this;
    for (let k = 0, at = this.gene * points; k < points; k++) {
      residuals[k] = weights[k] * means[at + k];
    }
    this.correlateResiduals(out);
  }

  /** out = Σ weight · residual · state over points, in its first n entries. */
  correlateResiduals(out: Float64Array): void {
    const { n, states, residuals } = this;
    const { points } = this.observations;
    for (let i = 0, at = 0; i < n; i += LANES) {
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      let s3 = 0;
      for (let k = 0; k < points; k++, at += LANES) {
        const value = residuals[k];
        s0 += value * states[at];
        s1 += value * states[at + 1];
        s2 += value * states[at + 2];
        s3 += value * states[at + 3];
      }
      out[i] = s0;
      if (i + 1 < n) out[i + 1] = s1;
      if (i + 2 < n) out[i + 2] = s2;
      if (i + 3 < n) out[i + 3] = s3;
    }
  }

  /** Σ weight · residual over points. */
  residualTotal(): number {
    let total = 0;
    for (let k = 0; k < this.residuals.length; k++) total += this.residuals[k];
    return total;
  }

  /** The sum of squares of the gene's values about baseline + loadings · states. Keeps the residuals. */
  residualSquares(baseline: number): number {
    const { points, means, centres, scatter } = this.observations;
    const { states, residuals, weights, padded, blocks, gene } = this;
    const offset = baseline - centres[gene];
    let squares = scatter[gene];
    for (let block = 0, at = 0, from = gene * points; block < blocks; block++) {
      const h0 = padded[block * LANES];
      const h1 = padded[block * LANES + 1];
      const h2 = padded[block * LANES + 2];
      const h3 = padded[block * LANES + 3];
      const last = block === blocks - 1;
      for (let k = 0; k < points; k++, at += LANES) {
        const fit =
          h0 * states[at] + h1 * states[at + 1] + h2 * states[at + 2] + h3 * states[at + 3];
        const residual = (block === 0 ? means[from + k] - offset : residuals[k]) - fit;
        if (last) {
          const weighted = weights[k] * residual;
          squares += weighted * residual;
          residuals[k] = weighted;
        } else {
          residuals[k] = residual;
        }
      }
    }
    return squares;
  }

  /** Adds the gene in hand to the evidence, given its noise variance and `residualSquares`. */
  absorb(evidence: Evidence, noise: number, squares: number): void {
    const { points, counts, exceptionStart, exceptionPoint, exceptionWeight } = this.observations;
    const { pull, residuals, padded, loadings, gene, geneJ } = this;
    const precision = 1 / noise;
    this.logDensity -= (counts[gene] * (LOG_2PI + Math.log(noise)) + squares * precision) / 2;
    for (let i = 0, at = 0; i < padded.length; i += LANES) {
      const g0 = padded[i] * precision;
      const g1 = padded[i + 1] * precision;
      const g2 = padded[i + 2] * precision;
      const g3 = padded[i + 3] * precision;
      for (let k = 0; k < points; k++, at += LANES) {
        const residual = residuals[k];
        pull[at] += g0 * residual;
        pull[at + 1] += g1 * residual;
        pull[at + 2] += g2 * residual;
        pull[at + 3] += g3 * residual;
      }
    }
    addOuter(this.usualJ, loadings, loadings, precision);
    if (exceptionStart[gene] === exceptionStart[gene + 1]) return;
    for (let i = 0; i < geneJ.length; i++) geneJ[i] = 0;
    addOuter(geneJ, loadings, loadings, precision);
    for (let e = exceptionStart[gene]; e < exceptionStart[gene + 1]; e++) {
      addTo(evidence.J, exceptionPoint[e], geneJ, exceptionWeight[e]);
    }
  }

  finish(evidence: Evidence): void {
    const { n } = this;
    const { points, usualWeights } = this.observations;
    for (let k = 0; k < points; k++) {
      addTo(evidence.J, k, this.usualJ, usualWeights[k]);
      for (let i = 0; i < n; i++) evidence.h[k * n + i] = this.pull[this.laneOf(k, i)];
    }
    evidence.logDensity = this.logDensity;
  }

  private laneOf(point: number, state: number): number {
    return ((state >> 2) * this.observations.points + point) * LANES + (state & 3);
  }
}
