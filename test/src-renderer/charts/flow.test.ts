import { expect, test } from 'vitest';
import { flowArrows } from '../../../src-renderer/charts/flow.ts';

test('on a log-like axis, arrows still point along the flow', () => {
  const axis = { min: 0, max: 1000, scale: { origin: 0, width: 1 } };
  // Both coordinates rise at the same pace on the page.
  const { x, y, stroke } = flowArrows([axis, axis], (a, b) => [
    Math.hypot(1, a),
    Math.hypot(1, b),
  ]).line!;
  expect(x.length).toBeGreaterThan(100);
  for (let tail = 0; tail < x.length; tail += stroke!) {
    const [across, up] = [x, y].map((side) => Math.asinh(side[tail + 1]) - Math.asinh(side[tail]));
    expect(across).toBeGreaterThan(0);
    expect(up / across).toBeCloseTo(1, 4);
  }
});
