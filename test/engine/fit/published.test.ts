import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fitModel } from '../../../engine/index.ts';
import { courseOf, expectClose } from '../support.ts';

const folder = new URL('../../../../shared/data/published/', import.meta.url);
const present = existsSync(folder);
if (!present) console.warn('Skipped: the published fits, because ../shared/data is absent.');

const rowsOf = (file) =>
  readFileSync(new URL(file, folder), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map((cell) => (cell === 'NA' ? null : Number(cell))));
const fixed = (value) => ({ value, fixed: true });

describe.skipIf(!present)('published maximum-likelihood results', () => {
  it.each([
    ['a diffuse start', { d: fixed([0]), mu0: fixed([0]), P0: fixed([[1e10]]) }],
    ['the start left to the fit', {}],
  ])("Durbin and Koopman's local level for the Nile, with %s", (_, start) => {
    const rows = rowsOf('nile/nile.csv');
    const course = courseOf([
      { times: rows.map(([year]) => year), values: rows.map(([, flow]) => [flow]) },
    ]);
    const fit = fitModel(course, { regularize: false, A: fixed([[0]]), H: fixed([[1]]), ...start });
    expect(fit.converged).toBe(true);
    expectClose(fit.parameters.R, [15099], 0.005);
    expectClose(fit.parameters.Qc, [1469.1], 0.005);
  });

  it("ctsem's panel model of anomia and authoritarianism", () => {
    const times = [0, 1, 2, 4, 6];
    const people = rowsOf('anomauth/AnomAuth.csv').map((row) => ({
      times,
      values: times.map((_, k) => row.slice(2 * k, 2 * k + 2)),
    }));
    const fit = fitModel(courseOf(people), {
      regularize: false,
      H: fixed([
        [1, 0],
        [0, 1],
      ]),
      R: fixed([1e-6, 1e-6]),
    });
    expect(fit.converged).toBe(true);
    expect(Math.abs(-2 * fit.logLikelihood - 23415.929)).toBeLessThan(0.1);
  });
});
