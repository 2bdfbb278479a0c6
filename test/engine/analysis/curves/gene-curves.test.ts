import { describe, expect, it } from 'vitest';
import { curveBand, geneCurves } from '../../../../engine/analysis/curves/gene-curves.ts';
import { learnCurveModel } from '../../../../engine/analysis/curves/learn.ts';
import { heldOutSamples } from '../../../../engine/analysis/folds.ts';
import {
  createRandom,
  fitModel,
  predictGenes,
  selectGenes,
  smooth,
} from '../../../../engine/index.ts';
import { selectSamples } from '../../../../engine/model/course.ts';
import { buildTimeline } from '../../../../engine/model/timeline.ts';
import { randomCase } from '../../arbitraries.ts';
import { courseOf, expectClose } from '../../support.ts';

function learn(course) {
  const posterior = smooth(course, fitModel(course).parameters);
  const model = learnCurveModel(posterior);
  return {
    posterior,
    model,
    curves: (genes, targets) => geneCurves(posterior, model, genes, targets),
  };
}

function split(course) {
  const held = heldOutSamples(buildTimeline(course), 1);
  const kept = [...course.times.keys()].filter((s) => !held.includes(s));
  return [selectSamples(course, kept), selectSamples(course, held)];
}

const meanOf = (values) => values.reduce((a, b) => a + b) / values.length;
const errorOf = (mean, values) =>
  Math.sqrt(meanOf(values.map((value, at) => (value - mean[at]) ** 2)));
const coverageOf = ({ lower, upper }, values) =>
  meanOf(values.map((value, at) => +(lower[at] < value && value < upper[at])));

describe('genes that share two states and each add a wave of their own', () => {
  const { course: shared } = randomCase({
    seed: 5,
    states: 2,
    genes: 150,
    times: 24,
    replicates: 2,
  });
  const random = createRandom(2);
  const waves = shared.genes.map(() => [0.2 + random.uniform(), 7 * random.uniform()]);
  const samples = shared.times.length;
  const values = shared.values.map((value, at) => {
    const [speed, phase] = waves[Math.floor(at / samples)];
    return value + 2 * Math.sin(speed * shared.times[at % samples] + phase);
  });
  const [train, test] = split({ ...shared, values });
  const fitted = [...Array(100).keys()];
  const { posterior, curves } = learn(selectGenes(train, fitted));

  it('are predicted better than by the states alone', () => {
    const held = selectGenes(test, fitted);
    const byStates = Array.from(
      held.times,
      (time, s) => predictGenes(posterior, held.series[s], time).mean,
    );
    const statesOnly = held.values.map(
      (_, at) => byStates[at % byStates.length][Math.floor(at / byStates.length)],
    );
    expect(errorOf(curves(posterior.course, held).mean, held.values)).toBeLessThan(
      0.75 * errorOf(statesOnly, held.values),
    );
  });

  it('have honest bands, whether or not they were in the fit', () => {
    for (const genes of [fitted, [...Array(50).keys()].map((g) => g + 100)]) {
      const band = curveBand(curves(selectGenes(train, genes), test), 'sample');
      const coverage = coverageOf(band, selectGenes(test, genes).values);
      expect(coverage).toBeGreaterThan(0.9);
      expect(coverage).toBeLessThan(0.98);
    }
  });

  it('have the same curve whichever other genes and times are asked for', () => {
    const one = curves(selectGenes(train, [7]), selectSamples(test, [3]));
    const all = curves(train, test);
    const at = 7 * test.times.length + 3;
    expectClose(
      [one.mean[0], one.variance[0], one.noise[0]],
      [all.mean[at], all.variance[at], all.noise[7]],
      1e-9,
    );
  });

  it('treat a missing value as a sample that was never taken', () => {
    const gene = selectGenes(train, [3]);
    const holed = {
      ...gene,
      values: gene.values.map((value, s) => (s === 4 || s === 5 ? NaN : value)),
    };
    const shorter = selectSamples(
      gene,
      [...gene.times.keys()].filter((s) => s !== 4 && s !== 5),
    );
    expectClose(curves(holed, test).mean, curves(shorter, test).mean, 1e-3);
  });

  it('draw a constant gene flat, and nothing for one without values', () => {
    const odd = selectGenes(train, [0, 1]);
    odd.values.fill(4).fill(NaN, train.times.length);
    expect([...curves(odd, selectSamples(test, [0])).mean]).toEqual([4, NaN]);
  });
});

it('trusts the states where the model is true', () => {
  const trust = (seed) =>
    learn(randomCase({ seed, states: 2, genes: 40, times: 20 }).course).model.trust;
  expect(meanOf([6, 7, 8, 9, 10].map(trust))).toBeGreaterThan(0.8);
});

it('covers the true curves', () => {
  const { course, parameters, states } = randomCase({
    seed: 9,
    states: 2,
    genes: 100,
    times: 20,
    missing: 0.05,
  });
  const { curves } = learn(course);
  const samples = course.times.length;
  const truth = course.values.map((_, at) => {
    const [g, s] = [Math.floor(at / samples), at % samples];
    return (
      parameters.d[g] +
      parameters.H[2 * g] * states[2 * s] +
      parameters.H[2 * g + 1] * states[2 * s + 1]
    );
  });
  expect(coverageOf(curveBand(curves(course, course), 'curve'), truth)).toBeGreaterThan(0.93);
});

it('does not depend on the units of time or of a gene, or on the order of genes', () => {
  const { course } = randomCase({ seed: 3, states: 2, genes: 20, times: 10 });
  const reversed = selectGenes(course, [...course.genes.keys()].reverse());
  const other = {
    ...reversed,
    times: course.times.map((t) => 60 * t),
    values: reversed.values.map((z) => 1e4 * z - 3),
  };
  const at = (times) => ({ series: Int32Array.of(0, 1, 1), times: Float64Array.from(times) });
  const plain = curveBand(
    learn(course).curves(selectGenes(course, [0]), at([0.4, 0.5, 30])),
    'sample',
  );
  const scaled = curveBand(
    learn(other).curves(selectGenes(other, [19]), at([24, 30, 1800])),
    'sample',
  );
  expectClose(
    scaled.upper.map((z) => (z + 3) / 1e4),
    plain.upper,
    1e-4,
  );
});

it('copes with a course too short to hold anything out', () => {
  const series = [0, 1].map((s) => ({
    times: [0, 1],
    values: [0, 1].map((t) => [t + s, Math.sin(t + 3 * s), t * s]),
  }));
  const course = courseOf(series);
  const { model, curves } = learn(course);
  expect([model.trust, model.inflation]).toEqual([0.5, 1]);
  expect(curveBand(curves(course, course), 'sample').upper.every(Number.isFinite)).toBe(true);
});
