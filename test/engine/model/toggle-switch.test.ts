import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { eigen } from '../../../engine/linalg/eigen.ts';
import {
  circuitVelocity,
  PAPER_RATES,
  restingLevel,
  toggleEquilibria,
  toggleNullclines,
  withSteadyMrna,
} from '../../../engine/model/toggle-switch.ts';

it("is bistable at the paper's rates, with a stable state near the paper's point", () => {
  const equilibria = toggleEquilibria(PAPER_RATES);
  expect(equilibria.map(({ stable }) => stable)).toEqual([true, false, true]);
  const [r1, r2] = equilibria[0].point;
  expect(Math.hypot(r1 / 2.2 - 1, r2 / 68.2 - 1)).toBeLessThan(0.05);
});

it('finds every equilibrium of the four equations, and judges it as their Jacobian does', async () => {
  const tuple = fc.tuple(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 500 }));
  const property = fc.property(tuple, ([burst, capacity]) => {
    const rates = { ...PAPER_RATES, burst: burst / 2 + 0.01, capacity };
    const equilibria = toggleEquilibria(rates);
    const above = Array.from({ length: 5000 }, (_, i) => 1e-3 * 1.003 ** i).map(
      (r) => restingLevel(rates, restingLevel(rates, r)) > r,
    );
    expect(equilibria).toHaveLength(above.filter((is, i) => i > 0 && is !== above[i - 1]).length);
    for (const { point, stable } of equilibria) {
      const state = withSteadyMrna(rates, point);
      expect(Math.hypot(...circuitVelocity(rates, state))).toBeLessThan(1e-12);
      const jacobian = state.flatMap((_, j) => {
        const [m1, r1, m2, r2] = state.map((x, i) => x + (i === j ? 1e-6 : 0));
        return circuitVelocity(rates, [m1, r1, m2, r2]);
      });
      expect(Math.max(...eigen(Float64Array.from(jacobian), 4).real) < 0).toBe(stable);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

it('holds one repressor still along each nullcline', () => {
  toggleNullclines(PAPER_RATES, 9).forEach((curve, i) => {
    for (const point of curve) {
      const velocity = circuitVelocity(PAPER_RATES, withSteadyMrna(PAPER_RATES, point));
      expect(velocity[2 * i + 1]).toBeCloseTo(0, 12);
    }
  });
});
