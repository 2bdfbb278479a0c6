import { readdirSync } from 'node:fs';
import { describe, it } from 'vitest';
import { smooth } from '../../../engine/inference/posterior.ts';
import { fromPlainParameters } from '../../../engine/model/parameters.ts';
import { courseOf, expectClose, readJson, REFERENCE } from '../support.ts';

const folder = new URL('inference/', REFERENCE);
const ILL_CONDITIONED = ['vague-start.json', 'precise-assay.json'];

describe('the smoother matches the joint Gaussian at 80 digits', () => {
  it.each(readdirSync(folder))('%s', (file) => {
    const reference = readJson(new URL(file, folder));
    const tolerance = ILL_CONDITIONED.includes(file) ? 1e-6 : 1e-9;
    const posterior = smooth(courseOf(reference.series), fromPlainParameters(reference.parameters));
    const { timeline, smoothed, lagCovariance } = posterior;
    const n = reference.parameters.mu0.length;
    const at = (stack, k, size) => [...stack.subarray(k * size, (k + 1) * size)];

    expectClose(posterior.logLikelihood, reference.logLikelihood, tolerance);
    let first = 0;
    for (const { times, smoothed: expected } of reference.series) {
      const points = [...timeline.pointOf.subarray(first, (first += times.length))];
      // Replicates are one state, so their lag-one covariance is its covariance.
      const lags = points
        .slice(1)
        .map((k, i) => at(k === points[i] ? smoothed.covariance : lagCovariance, k, n * n));
      const means = points.map((k) => at(smoothed.mean, k, n));
      const covariances = points.map((k) => at(smoothed.covariance, k, n * n));
      expectClose(means, expected.mean, tolerance);
      expectClose(covariances, expected.covariance, tolerance);
      expectClose(lags, expected.lagCovariance, tolerance);
    }
  });
});
