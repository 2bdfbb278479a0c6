import { expect, test } from 'vitest';
import { Objective } from '../../../engine/fit/objective.ts';
import { defineProblem } from '../../../engine/fit/problem.ts';
import { chooseStart } from '../../../engine/fit/start.ts';
import { randomCase } from '../arbitraries.ts';

const { course } = randomCase({ seed: 3, states: 2, genes: 6, times: 20 });

test.each([
  [{}, []],
  [{}, [0, 1]],
  [{}, [0, 1, 2, 3, 4, 5]],
  [{ R: { structure: 'full' } }, [0, 1, 2, 3, 4, 5]],
])('the priors alone are the objective less the likelihood: %j, live genes %j', (spec, live) => {
  const problem = defineProblem(course, spec);
  const objective = new Objective(problem, chooseStart(problem), live);
  const u = objective.coordinates.read(objective.own).map((entry, at) => entry + Math.sin(at) / 9);
  const prior = objective.logPrior(u);
  expect(Math.abs(prior)).toBeGreaterThan(0.01);
  expect(prior).toBeCloseTo(objective.evaluate(u, u.slice()) - objective.logLikelihood, 9);
});
