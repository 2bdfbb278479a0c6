import * as fc from 'fast-check';
import { describe, it } from 'vitest';
import { Objective } from '../../../engine/fit/objective.ts';
import { defineProblem } from '../../../engine/fit/problem.ts';
import { chooseStart } from '../../../engine/fit/start.ts';
import { toPlainParameters } from '../../../engine/model/parameters.ts';
import { createRandom } from '../../../engine/simulate/random.ts';
import { caseOptions, randomCase, seeded } from '../arbitraries.ts';
import { expectClose } from '../support.ts';

function expectExactGradient(course, spec, liveRows) {
  const problem = defineProblem(course, spec);
  const objective = new Objective(problem, chooseStart(problem), liveRows(problem.rows));
  const random = createRandom(7);
  const u = objective.coordinates.read(objective.own).map((x) => x + 0.01 * random.normal());
  const gradient = new Float64Array(u.length);
  objective.evaluate(u, gradient);
  const at = (i, step) => objective.evaluate(u.with(i, u[i] + step), new Float64Array(u.length));
  const differences = u.map((_, i) => (at(i, 1e-6) - at(i, -1e-6)) / 2e-6);
  expectClose(gradient, differences, 1e-6);
}

const none = () => [];
const all = (rows) => [...rows.keys()];
const options = (fields) =>
  caseOptions({ genes: fc.integer({ min: 4, max: 6 }), times: fc.constant(14), ...fields });

describe('the gradient equals finite differences', () => {
  it.each([
    ['the dynamics', none],
    ['every parameter', all],
  ])('by %s, with and without priors', (_, liveRows) => {
    const property = fc.property(
      options({}),
      fc.boolean(),
      fc.boolean(),
      (drawn, regularize, stable) => {
        const R = { structure: drawn.fullNoise ? 'full' : 'diagonal' };
        expectExactGradient(
          randomCase(drawn).course,
          { latent: drawn.states, regularize, stable, R },
          liveRows,
        );
      },
    );
    return fc.assert(property, seeded(25));
  });

  it('by the change of basis, with constraints and anchored genes', () => {
    const structure = fc.constantFrom('diagonal', 'scalar');
    const drawn = options({ states: fc.constant(2), fullNoise: fc.constant(false) });
    const property = fc.property(drawn, structure, (chosen, structure) => {
      const { course, parameters } = randomCase(chosen);
      const { A, H } = toPlainParameters(parameters);
      const spec = {
        A: {
          value: A,
          fixed: [
            [false, true],
            [false, false],
          ],
        },
        H: { value: H, fixed: H.map((_, g) => [g === 0, false]) },
        Qc: { structure },
        P0: { structure },
      };
      expectExactGradient(course, spec, () => [0]);
    });
    return fc.assert(property, seeded(15));
  });

  it('by a scalar R, across gaps far longer than the time scales', () => {
    const { course } = randomCase({ seed: 5, states: 2, genes: 4, inputs: 1 });
    const times = course.times.map((time) => (time > 4 ? time + 3000 : time));
    expectExactGradient(
      { ...course, times },
      {
        stable: true,
        A: {
          value: [
            [-1, 0.3],
            [-0.5, -0.4],
          ],
        },
        R: { structure: 'scalar' },
      },
      all,
    );
  });
});
