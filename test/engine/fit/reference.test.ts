import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fitModel, parseModelSpec, smooth, timeScales } from '../../../engine/index.ts';
import { expectClose, expectNeverFalls, readCourseTable, readJson, REFERENCE } from '../support.ts';

const folder = new URL('fits/', REFERENCE);

describe('the default start reaches the known maximum', () => {
  it.each(readdirSync(folder))('%s', (name) => {
    const file = (leaf) => new URL(`${name}/${leaf}`, folder);
    const course = readCourseTable(file('table.csv'));
    const expected = readJson(file('expected.json'));
    const fit = fitModel(course, parseModelSpec(readJson(file('model.json'))));

    expect(fit.converged).toBe(true);
    expectNeverFalls(fit.trace);
    expect(Math.abs(fit.logLikelihood - expected.logLikelihood)).toBeLessThan(1e-3);
    expectClose(smooth(course, fit.parameters).logLikelihood, fit.logLikelihood, 1e-11);
    for (const key of ['A', 'Qc', 'R']) {
      if (key in expected) expectClose(fit.parameters[key], expected[key], 1e-3);
    }
    if (expected.eigenvalues) {
      const [{ rate, frequency }] = timeScales(fit.parameters.A);
      expectClose(
        [rate, frequency],
        [expected.eigenvalues[0].re, expected.eigenvalues[0].im],
        1e-3,
      );
    }
  });
});
