import { createRandom } from '../../../../engine/index.ts';
import { courseOf } from '../../support.ts';

/** The paths of a linear system with up to four states: a cycle for each pair, and a decay for one left over. */
function statesAt(states, time) {
  const cycles = [0.5, 0.23].flatMap((speed) => [Math.cos(speed * time), Math.sin(speed * time)]);
  return [
    ...cycles.slice(0, states - (states % 2)),
    ...(states % 2 ? [3 * Math.exp(-time / 8)] : []),
  ];
}

/** Two replicates at each of 24 times. */
export function waves({ states, genes = 30, seed = 1 }) {
  const random = createRandom(seed);
  const H = Array.from({ length: genes }, () => Array.from({ length: states }, random.normal));
  const times = Array.from({ length: 48 }, (_, i) => i >> 1);
  const values = times.map((time) =>
    H.map((row) =>
      statesAt(states, time).reduce((sum, x, i) => sum + row[i] * x, 0.3 * random.normal()),
    ),
  );
  return courseOf([{ times, values }]);
}
