import { expect, it } from 'vitest';
import { fitModel, simulateToggleSwitch, timeScales } from '../../../engine/index.ts';
import { expectClose } from '../support.ts';

it("has the paper's A and B", () => {
  const { A, Qc } = simulateToggleSwitch().parameters;
  [-0.02, -0.00083227, -0.21918134, -0.02].forEach((entry, i) =>
    expect(A[i]).toBeCloseTo(entry, 8),
  );
  [0.4694165, 0, 0, 14.8340618].forEach((entry, i) => expect(Qc[i]).toBeCloseTo(entry, 7));
  expectClose(
    timeScales(A).map(({ rate }) => rate),
    [-0.0064938, -0.0335062],
    2e-6,
  );
});

it('repeats for a seed, and differs between seeds', () => {
  const values = (seed) => simulateToggleSwitch({ seed }).course.values;
  expect(values(5)).toEqual(values(5));
  expect(values(5)).not.toEqual(values(6));
});

it('draws from the model that it reports', () => {
  const { course, parameters } = simulateToggleSwitch({ series: 300, replicates: 2 });
  const H = {
    value: course.genes.map((_, g) => [...parameters.H.subarray(2 * g, 2 * g + 2)]),
    fixed: true,
  };
  const fit = fitModel(course, {
    H,
    d: { value: [...parameters.d], fixed: true },
    regularize: false,
  });
  for (const name of ['A', 'Qc', 'R', 'mu0'])
    expectClose(fit.parameters[name], parameters[name], 0.08);
});
