import { describe, expect, test } from 'vitest';
import { suggestPairs } from '../../../../engine/analysis/toggle/suggest.ts';
import { rankTargets } from '../../../../engine/analysis/toggle/targets.ts';
import { armOf, verdictOf } from '../../../../engine/analysis/toggle/verdict.ts';
import { bounded } from '../../../../engine/analysis/uncertainty/interval.ts';
import { fitPosterior } from '../../../../engine/fit/fit-posterior.ts';
import { checkModel, selectGenes, simulateToggleSwitch } from '../../../../engine/index.ts';
import type { ModelSpec } from '../../../../engine/index.ts';
import {
  circuitModel,
  drawCourse,
  fitCircuit,
  MARKERS,
  ONE_WAY,
  TOGGLE,
  UNCONNECTED,
} from '../../../bench/circuits.ts';

/** g3 follows side 1, g4 opposes side 2, and the rest follow both. */
function withTargets(genes: number) {
  const H = Float64Array.from({ length: 2 * genes }, (_, at) => Math.sin(at * at) / 2);
  H.set([1, 0, 0, 1, 2, 0, 0, -2]);
  const readout = { H, d: new Float64Array(genes).fill(6), R: new Float64Array(genes).fill(0.02) };
  return drawCourse(circuitModel(TOGGLE, readout), 3);
}

describe('the verdict', () => {
  test('a toggle is mutual repression', () => {
    const { circuit } = fitCircuit(drawCourse(circuitModel(TOGGLE), 1));
    expect(circuit).toMatchObject({ verdict: 'mutual-repression', advice: null });
    expect(circuit.loopGain.estimate).toBeCloseTo(0.64, 0);
    expect(circuit.sides[0].halfLife.lower).toBeLessThan(circuit.sides[0].halfLife.estimate!);
  });

  test('a one-way circuit is undecided, and names the arm in doubt', () => {
    const { circuit } = fitCircuit(drawCourse(circuitModel(ONE_WAY), 1));
    expect(circuit.verdict).toBe('undecided');
    expect(circuit.sentence).toBe(
      'g1 represses g2, but the data cannot tell whether g2 represses g1.',
    );
    expect(circuit.advice).toContain('only g2 raised or lowered');
  });

  test('an activating arm rules it out', () => {
    const { circuit } = fitCircuit(drawCourse(circuitModel([-0.5, 0.4, -0.4, -0.5]), 1));
    expect(circuit.verdict).toBe('not-mutual-repression');
    expect(circuit.sentence).toBe('g1 represses g2, and g2 activates g1.');
  });

  test.each([1, 2, 3])('the paper’s own A is undecided (seed %i)', (seed) => {
    const { course } = simulateToggleSwitch({ seed, markers: true });
    const { circuit } = fitCircuit(course, { toggle: { markers: ['repressor1', 'repressor2'] } });
    expect(circuit.verdict).toBe('undecided');
  });

  test('noise that the markers share is not taken for repression', () => {
    const opposed = Float64Array.of(0.5, -0.4, -0.4, 0.5);
    const truth = circuitModel(UNCONNECTED, { Qc: opposed, P0: opposed });
    const fits = Array.from({ length: 12 }, (_, seed) => fitCircuit(drawCourse(truth, seed)));
    expect(fits.some(({ result }) => result.sharedNoise)).toBe(true);
    const claims = fits.flatMap(({ circuit: { a12, a21 } }) => [a12.effect, a21.effect]);
    expect(claims.filter((effect) => effect !== 'unknown').length).toBeLessThanOrEqual(3);
  });

  test('an unconverged fit and a fixed arm decide nothing', () => {
    const course = drawCourse(circuitModel(TOGGLE), 1);
    expect(fitCircuit(course, { maxIterations: 1 }).circuit.sentence).toContain('did not converge');
    const A = {
      value: [TOGGLE.slice(0, 2), TOGGLE.slice(2)],
      fixed: [
        [false, true],
        [false, false],
      ],
    };
    expect(fitCircuit(course, { A }).circuit).toMatchObject({
      verdict: 'undecided',
      a12: { estimate: -0.4, status: 'fixed' },
    });
  });

  test('a claim must hold under the bootstrap and the curvature alike', () => {
    const [clear, unclear] = [bounded(-1, [-2, -0.1]), bounded(-1, [-2, 0.1])];
    expect(verdictOf([armOf([clear]), armOf([clear, clear])])).toBe('mutual-repression');
    expect(verdictOf([armOf([clear]), armOf([unclear, clear])])).toBe('undecided');
  });
});

describe('the model', () => {
  const course = withTargets(60);

  test('the other genes do not pull the states', () => {
    const { result } = fitCircuit(course, { toggle: { markers: ['g2', 'g1'] } });
    expect(result.rows).toEqual([1, 0]);
    const alone = fitCircuit(selectGenes(course, [0, 1])).result.parameters.A;
    result.parameters.A.forEach((entry, at) => expect(entry).toBeCloseTo(alone[3 - at], 3));
  });

  test.each<[string, ModelSpec]>([
    ['markers', {}],
    ['joint', { toggle: { ...MARKERS, joint: true } }],
    ['sets', { toggle: { markers: [['g1', 'g3'], 'g2'] } }],
    ['shared decay', { toggle: { ...MARKERS, sharedDecay: true } }],
    ['joint, shared decay', { toggle: { ...MARKERS, sharedDecay: true, joint: true } }],
  ])('%s: one consistent model, with the right verdict', (_, spec) => {
    const { result, circuit } = fitCircuit(course, spec);
    const { A, Qc, H } = result.parameters;
    expect(fitPosterior(course, result).logLikelihood).toBeCloseTo(result.logLikelihood, 5);
    expect([H[0], H[1], Qc[1]]).toEqual([1, 0, 0]);
    expect(A[0] === A[3]).toBe(!!spec.toggle?.sharedDecay);
    expect(result.rows.length === 60).toBe(!!spec.toggle?.joint);
    expect(circuit.verdict).toBe('mutual-repression');
  });

  test('targets are ranked with their side and sign', () => {
    const targets = rankTargets(fitPosterior(course, fitCircuit(course).result), course, [
      'g1',
      'g2',
    ]);
    expect(targets).toHaveLength(58);
    expect([0, 1].map((side) => targets.find((target) => target.side === side))).toMatchObject([
      { gene: 'g3', loading: expect.closeTo(2, 0) },
      { gene: 'g4', loading: expect.closeTo(-2, 0) },
    ]);
  });

  test('an opposed pair is suggested', () => {
    expect(suggestPairs(selectGenes(course, [0, 1, 2, 3]))[0].genes).toEqual(['g4', 'g2']);
  });

  test.each<[ModelSpec, RegExp]>([
    [{ toggle: { markers: ['g1', 'x'] } }, /no marker gene x/],
    [{ toggle: { markers: ['g1', 'g1'] } }, /named twice/],
    [{ toggle: { markers: ['g1', []] } }, /each of its two sides/],
    [{ toggle: { markers: ['g1', 'g3'] } }, /g3 is constant/],
    [{ toggle: { markers: ['g1', 'g4'] } }, /the same values/],
    [{ toggle: MARKERS, latent: 3 }, /two states/],
  ])('refuses %j', (spec, message) => {
    const odd = { ...selectGenes(course, [0, 1, 2, 0]), genes: ['g1', 'g2', 'g3', 'g4'] };
    odd.values.fill(1, 2 * 72, 3 * 72);
    expect(() => checkModel(odd, spec)).toThrow(message);
  });
});
