import { expect, test } from 'vitest';
import {
  bootstrapIntervals,
  bootstrapper,
} from '../../../../engine/analysis/uncertainty/bootstrap.ts';
import {
  curvatureIntervals,
  studentQuantile,
} from '../../../../engine/analysis/uncertainty/curvature.ts';
import {
  halfLifeOf,
  timeScaleIntervals,
} from '../../../../engine/analysis/uncertainty/durations.ts';
import { bounded, type Interval } from '../../../../engine/analysis/uncertainty/interval.ts';
import { fitModel, selectGenes, type Course, type ModelSpec } from '../../../../engine/index.ts';
import { circuitModel, design, drawCourse, fitCircuit, TOGGLE } from '../../../bench/circuits.ts';

const intervalsOf = (course: Course, spec: ModelSpec) =>
  curvatureIntervals(course, spec, fitModel(course, spec));
const width = ({ lower, upper }: Interval) => upper! - lower!;
const clock = { shortestGap: 1, medianGap: 2, span: 48, unit: 'h' };
const course = drawCourse(circuitModel(TOGGLE), 1);

test.each([
  [1, 12.706],
  [2, 4.303],
  [3, 3.182],
  [10, 2.228],
  [1000, 1.962],
])('Student’s quantile at %i degrees of freedom', (df, quantile) => {
  expect(studentQuantile(df)).toBeCloseTo(quantile, 2);
});

test('a baseline alone has the standard error of a mean', () => {
  const fixed = (value: number[] | number[][]) => ({ value, fixed: true });
  const still = { A: fixed([[-1]]), Qc: fixed([[0]]), mu0: fixed([0]), P0: fixed([[0]]) };
  const spec = { ...still, H: fixed([[1], [1]]), R: fixed([4, 9]), regularize: false };
  const [first, second] = intervalsOf(course, spec).parameters;
  // 72 values, and 66 gaps less one for the baseline.
  const reach = studentQuantile(65) * Math.sqrt(66 / 65);
  expect(width(first)).toBeCloseTo((2 * reach * 2) / Math.sqrt(72), 6);
  expect(width(second)).toBeCloseTo((2 * reach * 3) / Math.sqrt(72), 6);
});

test.each<[number, ModelSpec]>([
  [2, {}],
  [2, { regularize: false }],
  [10, {}],
  [200, {}],
])(
  'with %i genes and %j, a free basis gives intervals to time scales and not to A',
  (genes, spec) => {
    const H = Float64Array.from({ length: 2 * genes }, (_, at) => Math.cos(at * at));
    const R = new Float64Array(genes).fill(0.02);
    const truth = circuitModel([-0.2, 1, -1, -0.2], { H, R, d: new Float64Array(genes) });
    const { timeScales, parameters, notes } = intervalsOf(drawCourse(truth, 1), spec);
    const [{ rate, frequency }] = timeScales;
    expect(Math.abs(frequency.estimate - 1)).toBeLessThan(width(frequency));
    expect(Math.abs(rate.estimate + 0.2)).toBeLessThan(width(rate));
    expect(width(frequency)).toBeLessThan(0.2);
    expect(parameters.map(({ name }) => name)).not.toContain('A');
    expect(notes.some((note) => note.includes('as known'))).toBe(genes === 200);
  },
);

test.each([1, 2, 3])('one gene that cycles has an interval for its frequency (seed %i)', (seed) => {
  const times = Array.from({ length: 60 }, (_, k) => 0.7 * k);
  const both = drawCourse(circuitModel([-0.1, 1, -1, -0.1]), seed, design(1, times));
  const [{ frequency }] = intervalsOf(selectGenes(both, [0]), {}).timeScales;
  expect(Math.abs(frequency.estimate - 1)).toBeLessThan(width(frequency));
  expect(width(frequency)).toBeLessThan(0.5);
});

test('entries that a rescaling of the states changes are unidentified', () => {
  const { parameters } = intervalsOf(course, { Qc: { structure: 'diagonal' } });
  const arm = parameters.find(({ name, row, column }) => name === 'A' && row === 0 && column === 1);
  expect(arm).toMatchObject({ status: 'unidentified', lower: null, upper: null });
});

test('intervals are the same every time, and in any unit of time', () => {
  const { a12 } = fitCircuit(course).circuit;
  expect(fitCircuit(course).circuit.a12).toEqual(a12);
  const seconds = fitCircuit({ ...course, times: course.times.map((time) => 3600 * time) });
  expect(3600 * seconds.circuit.a12.upper!).toBeCloseTo(a12.upper!, 3);
});

test('a rate that may be zero has no longest half-life', () => {
  expect(halfLifeOf(bounded(-0.1, [-Math.LN2 / 2, 0.05]), clock)).toMatchObject({
    lower: 2,
    upper: null,
    text: 'at least 2 h',
  });
  expect(halfLifeOf(bounded(-5, [-50, -Math.LN2]), clock).text).toBe('at most 1 h');
});

test('a period that the sampling cannot resolve is said in words', () => {
  const periodAt = (period: number) => {
    const turn = (2 * Math.PI) / period;
    const scale = {
      rate: bounded(-0.01, [-0.02, -0.005]),
      frequency: bounded(turn, [0.8 * turn, 1.25 * turn]),
    };
    const uncertainty = {
      method: 'curvature' as const,
      timeScales: [scale],
      parameters: [],
      notes: [],
    };
    return timeScaleIntervals(uncertainty, clock)[0];
  };
  expect(periodAt(3).period).toMatchObject({
    lower: null,
    upper: null,
    text: expect.stringContaining('too short'),
  });
  expect(periodAt(24).period?.text).toBe('19.2 h to 30 h');
  expect(periodAt(100).period).toMatchObject({ upper: null, text: 'at least 80 h' });
  expect([3, 24, 100].map((period) => periodAt(period).doubtful)).toEqual([true, false, false]);
});

test('the bootstrap agrees with the curvature, and a refit depends only on its number', () => {
  const fitted = fitCircuit(course);
  const refit = bootstrapper(fitted, 1);
  const replicates = Array.from({ length: 80 }, (_, index) => refit(index));
  expect(bootstrapper(fitted, 1)(17)).toEqual(replicates[17]);
  const { a12, intervals } = fitted.describe(bootstrapIntervals(fitted, replicates));
  expect(intervals).toBe('bootstrap');
  expect(Math.abs(Math.log(width(a12) / width(fitted.circuit.a12)))).toBeLessThan(0.4);
  expect(() => bootstrapIntervals(fitted, replicates.fill(null, 40))).toThrow(/did not converge/);
});

test('with one series the bootstrap starts where the data did, and not from the broad P0', () => {
  const truth = circuitModel(TOGGLE, { mu0: Float64Array.of(4, 0), P0: new Float64Array(4) });
  const fitted = fitCircuit(drawCourse(truth, 1, design(1)));
  const refit = bootstrapper(fitted, 1);
  const at = (wanted: string) =>
    fitted.result.uncertainty!.parameters.findIndex(({ name }) => name === wanted);
  for (let index = 0; index < 10; index++) {
    const draw = refit(index)!;
    expect(Math.abs(draw[at('mu0')] + draw[at('d')] - 9)).toBeLessThan(1);
  }
});
