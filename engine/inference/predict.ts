import { InputError } from '../errors.ts';
import { allFinite, congruence, product, scaled, sum } from '../linalg/dense.ts';
import { buffers, dot, load, quadraticForm, store } from '../linalg/kernels.ts';
import { discretise } from '../model/discretise.ts';
import { hasFullNoise, type Parameters } from '../model/parameters.ts';
import { buildTimeline, inputAt } from '../model/timeline.ts';
import { buildChain } from './chain.ts';
import { discreteStatesAt } from './discrete-path.ts';
import { allocateEvidence, allocateMoments, type Moments } from './evidence.ts';
import type { Posterior } from './posterior.ts';
import { Smoother } from './smoother.ts';

/** The standard normal's 97.5% quantile. */
export const Z_95 = 1.959963984540054;

/** `smoothed` uses all of a series' samples; `filtered` only those up to each time. */
export type View = 'smoothed' | 'filtered';

export interface Band {
  readonly mean: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/**
 * The states of one series at any times, in any order. After the last sample this is the forecast.
 * Before the first, where the model has no prior, the dynamics are run backwards from that sample.
 */
export function statesAt(
  posterior: Posterior,
  series: number,
  times: ArrayLike<number>,
  view: View = 'smoothed',
): Moments {
  const { course, parameters } = posterior;
  const wanted = Float64Array.from(times);
  if (!allFinite(wanted)) throw new InputError('A time to predict at must be a finite number.');
  const out = parameters.discrete
    ? discreteStatesAt(posterior, parameters.discrete, {
        series,
        times: wanted,
        causal: view === 'filtered',
      })
    : continuousStatesAt(posterior, series, wanted, view);
  if (!out || !allFinite(out.mean) || !allFinite(out.covariance)) {
    throw new InputError(
      `Series "${course.seriesNames[series]}" cannot be predicted that far from its samples: ` +
        'the uncertainty is too large to compute.',
    );
  }
  return out;
}

function continuousStatesAt(
  { course, parameters, timeline, evidence }: Posterior,
  series: number,
  wanted: Float64Array,
  view: View,
): Moments | null {
  const n = parameters.mu0.length;
  const first = timeline.seriesStart[series];
  const known = timeline.times.subarray(first, timeline.seriesStart[series + 1]);

  // The wanted times become points without samples, and the series is smoothed again.
  const merged = Float64Array.from([...known, ...wanted.map((time) => Math.max(time, known[0]))]);
  const inputs = course.inputs && {
    ...course.inputs,
    schedules: [course.inputs.schedules[series]],
  };
  const fine = buildTimeline({
    times: merged,
    series: new Int32Array(merged.length),
    seriesNames: [course.seriesNames[series]],
    inputs,
  });
  const spread = allocateEvidence(fine.points, n);
  const [x, P] = [new Float64Array(n), new Float64Array(n * n)];
  known.forEach((_, k) => {
    const parts = [['J', P] as const, ['h', x] as const, ['reference', x] as const];
    for (const [part, buffer] of parts) {
      load(buffer, evidence[part], first + k);
      store(spread[part], fine.pointOf[k], buffer);
    }
  });
  for (let k = 1, next = 1; k < fine.points; k++) {
    if (k === fine.pointOf[next] && next < known.length) next++;
    else spread.reference.copyWithin(k * n, (k - 1) * n, k * n);
  }
  const smoother = new Smoother(fine, n);
  const computed = Number.isFinite(smoother.run(buildChain(fine, parameters), spread));
  const source = view === 'smoothed' ? smoother.smoothed : smoother.forward.filtered;

  const out = allocateMoments(wanted.length, n);
  wanted.forEach((time, index) => {
    load(x, source.mean, fine.pointOf[known.length + index]);
    load(P, source.covariance, fine.pointOf[known.length + index]);
    const moments = { mean: x, covariance: P };
    const input = inputs && inputAt(inputs.schedules[0], time, inputs.names.length);
    const at =
      time < known[0] ? runBackwards(parameters, moments, known[0] - time, input) : moments;
    store(out.mean, index, at.mean);
    store(out.covariance, index, at.covariance);
  });
  return computed ? out : null;
}

function runBackwards(
  { A, Qc, B }: Parameters,
  { mean, covariance }: Moments,
  gap: number,
  input: Float64Array | undefined,
): Moments {
  const n = mean.length;
  const { F, Q, Phi } = discretise(scaled(A, -1), Qc, gap);
  const drive = B && input ? product(B, input, input.length) : new Float64Array(n);
  return {
    mean: sum(product(F, mean, n), product(Phi, drive, n), -1),
    covariance: sum(congruence(F, covariance, n), Q),
  };
}

/** mean ± 1.96 standard deviations. */
export function band95(mean: Float64Array, variance: Float64Array): Band {
  const reach = variance.map((value) => Z_95 * Math.sqrt(Math.max(value, 0)));
  return { mean, lower: sum(mean, reach, -1), upper: sum(mean, reach) };
}

/** One gene's H x + d along `states`, with the 95% band of that curve: no measurement noise. */
export function geneBand({ H, d, mu0 }: Parameters, states: Moments, gene: number): Band {
  const n = mu0.length;
  const loadings = H.subarray(gene * n, (gene + 1) * n);
  const [mean, variance] = buffers(2, states.mean.length / n);
  for (let k = 0; k < mean.length; k++) {
    mean[k] = d[gene] + dot(loadings, states.mean.subarray(k * n));
    variance[k] = quadraticForm(states.covariance.subarray(k * n * n), loadings, n);
  }
  return band95(mean, variance);
}

/** Every gene at one time of one series, with the 95% range of a new sample. */
export function predictGenes(posterior: Posterior, series: number, time: number): Band {
  const { H, d, R, mu0 } = posterior.parameters;
  const n = mu0.length;
  const stride = hasFullNoise(posterior.parameters) ? d.length + 1 : 1;
  const states = statesAt(posterior, series, [time]);
  const variance = d.map(
    (_, g) => R[g * stride] + quadraticForm(states.covariance, H.subarray(g * n), n),
  );
  return band95(sum(product(H, states.mean, n), d), variance);
}
