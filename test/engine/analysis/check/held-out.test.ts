import { expect, it } from 'vitest';
import { scoreFold, usableFolds } from '../../../../engine/analysis/check/held-out.ts';
import { summarizeFolds } from '../../../../engine/analysis/check/held-out-summary.ts';
import { courseOf } from '../../support.ts';
import { waves } from './waves.ts';

const check = (course, spec) =>
  summarizeFolds(usableFolds(course).map((fold) => scoreFold(course, spec, fold)));

it('scores a known model against the line between the nearest times that have values', () => {
  const fixed = (value) => ({ value, fixed: true });
  const spec = {
    geneCurves: false,
    A: fixed([[0]]),
    Qc: fixed([[0]]),
    H: fixed([[1]]),
    d: fixed([0]),
    R: fixed([1]),
    mu0: fixed([2]),
    P0: fixed([[0]]),
  };
  const course = courseOf([
    { times: [0, 0, 1, 1, 2, 4], values: [[0], [2], [3], [7], [null], [9]] },
  ]);
  // The model says 2 ± 1.96, and the line from (0, 1) to (4, 9) says 3.
  expect(scoreFold(course, spec, 0).points).toMatchObject([
    { time: 1, values: 2, error: 1 + 25, lineError: 0 + 16, inside: 1 },
  ]);
});

it('lets nothing of the held-out values into their prediction', () => {
  const course = waves({ states: 2 });
  const errorWith = (shift) => {
    const values = course.values.map(
      (value, at) => value + (course.times[at % 48] === 1 ? shift : 0),
    );
    return scoreFold({ ...course, values }, {}, 0).points.map(({ error, inside }) => [
      error,
      inside,
    ]);
  };
  expect(errorWith(50).slice(1)).toEqual(errorWith(0).slice(1));
});

it('finds the right model better than straight lines, with honest bands', () => {
  const { verdict, coverage, times } = check(waves({ states: 2 }), {});
  expect(verdict).toBe('better');
  expect(coverage).toBeGreaterThan(0.92);
  expect(coverage).toBeLessThan(0.98);
  expect(times).toHaveLength(22);
});

it('says plainly that too few states are worse', () => {
  const { sentences } = check(waves({ states: 4 }), { latent: 1, geneCurves: false });
  expect(sentences[0]).toContain('worse than straight lines');
});

it('calls a gain at only two times no better', () => {
  const point = (time, error) => ({
    series: 0,
    time,
    values: 10,
    error,
    lineError: 5,
    scaledError: 0,
    inside: 8,
  });
  const { sentences } = summarizeFolds([{ points: [point(1, 3), point(2, 4)], converged: true }]);
  expect(sentences).toEqual([expect.stringContaining('no better'), expect.stringContaining('80%')]);
});

it('blames the holding out when it leaves too few times', () => {
  const course = courseOf([{ times: [0, 1, 3], values: [[1], [2], [2.4]] }]);
  expect(() => scoreFold(course, {}, 0)).toThrow('cannot be refitted with times held out');
});
