import { determinant, inverse, Matrix } from 'ml-matrix';
import { it } from 'vitest';
import { clock, DepartureFilter } from '../../../../engine/analysis/curves/departure.ts';
import { expectClose } from '../../support.ts';

const elapsed = Float64Array.of(0, 0.3, 1, 1.2, 4, 9, 0, 2, 2.5);
const gapOf = Int32Array.of(-1, 0, 0, 0, 0, 0, -1, 0, 0);
const weights = Float64Array.of(1, 3, 0, 2, 1, 0, 2, 0, 1);
const y = Float64Array.of(0.5, -1, 0, 2, 0.3, 0, -0.7, 0, 1.1);

it.each([
  { smooth: false, knee: null },
  { smooth: true, knee: null },
  { smooth: true, knee: 0.5 },
])('equals dense Gaussian-process regression: %o', ({ smooth, knee }) => {
  const shape = { smooth, knee, memory: 1.7, ratio: 5 };
  const kernel = (i, j) => {
    if (i < 6 !== j < 6) return 0;
    const r = Math.abs(clock(elapsed[i], knee) - clock(elapsed[j], knee)) / shape.memory;
    return (
      shape.ratio * (smooth ? (1 + Math.sqrt(3) * r) * Math.exp(-Math.sqrt(3) * r) : Math.exp(-r))
    );
  };
  const all = [...elapsed.keys()];
  const seen = all.filter((k) => weights[k] > 0);
  const C = new Matrix(
    seen.map((i) => seen.map((j) => kernel(i, j) + (i === j ? 1 / weights[i] : 0))),
  );
  const cross = new Matrix(all.map((i) => seen.map((j) => kernel(i, j))));
  const solved = inverse(C).mmul(Matrix.columnVector(seen.map((k) => y[k])));
  const explained = cross.mmul(inverse(C)).mmul(cross.transpose()).diag();

  const filter = new DepartureFilter({ elapsed, gapOf }, shape);
  const [actualSolved, departure] = [y.slice(), y.slice()];
  filter.setWeights(weights);
  filter.solve(y, actualSolved, departure);
  expectClose(
    seen.map((k) => actualSolved[k]),
    solved.to1DArray(),
    1e-12,
  );
  expectClose(departure, cross.mmul(solved).to1DArray(), 1e-12);
  expectClose(
    filter.variance,
    explained.map((part) => shape.ratio - part),
    1e-12,
  );
  expectClose(
    seen.map((k) => filter.precision[k]),
    inverse(C).diag(),
    1e-12,
  );
  expectClose(
    filter.logDeterminant,
    Math.log(seen.reduce((all, k) => all * weights[k], determinant(C))),
    1e-12,
  );
});
