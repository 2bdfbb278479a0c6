import { CholeskyDecomposition, Matrix } from 'ml-matrix';

/** exp(M) by Taylor series and squaring. */
function exponential(M) {
  const squarings = Math.max(0, Math.ceil(Math.log2(M.norm() + 1e-300)) + 2);
  const small = Matrix.div(M, 2 ** squarings);
  let term = Matrix.eye(M.rows);
  let total = Matrix.eye(M.rows);
  for (let j = 1; j < 20; j++) total.add((term = term.mmul(small).div(j)));
  for (let i = 0; i < squarings; i++) total = total.mmul(total);
  return total;
}

/** F, Q and Φ from Van Loan's block exponentials: sound for short gaps, and shares no code with the engine. */
export function vanLoan(A, Qc, gap) {
  const n = A.rows;
  const blocks = (upperLeft, upperRight, lowerRight) => {
    const M = Matrix.zeros(2 * n, 2 * n);
    M.setSubMatrix(upperLeft, 0, 0).setSubMatrix(upperRight, 0, n).setSubMatrix(lowerRight, n, n);
    const E = exponential(M.mul(gap));
    return [E.subMatrix(0, n - 1, 0, n - 1), E.subMatrix(0, n - 1, n, 2 * n - 1)];
  };
  const [F, Phi] = blocks(A, Matrix.eye(n), Matrix.zeros(n, n));
  return { F, Phi, Q: F.mmul(blocks(Matrix.mul(A, -1), Qc, A.transpose())[1]) };
}

export const matrixOf = (data, rows) => Matrix.from1DArray(rows, data.length / rows, [...data]);

/** The mean and covariance of one series' states at all of `times` together. */
function statePrior(parameters, times, schedule) {
  const n = parameters.mu0.length;
  const [A, Qc] = [matrixOf(parameters.A, n), matrixOf(parameters.Qc, n)];
  const mean = Matrix.zeros(times.length * n, 1).setSubMatrix(matrixOf(parameters.mu0, n), 0, 0);
  const covariance = Matrix.zeros(times.length * n, times.length * n);
  covariance.setSubMatrix(matrixOf(parameters.P0, n), 0, 0);
  for (let k = 1, at = n; k < times.length; k++, at += n) {
    const { F, Q } = vanLoan(A, Qc, times[k] - times[k - 1]);
    const x = F.mmul(mean.subMatrix(at - n, at - 1, 0, 0));
    const levels = schedule?.levels[schedule.times.findLastIndex((time) => time <= times[k - 1])];
    if (levels) {
      const drive = matrixOf(parameters.B, n).mmul(Matrix.columnVector(levels));
      x.add(vanLoan(A, Qc, times[k] - times[k - 1]).Phi.mmul(drive));
    }
    const cross = F.mmul(covariance.subMatrix(at - n, at - 1, 0, at - 1));
    const own = cross
      .subMatrix(0, n - 1, at - n, at - 1)
      .mmul(F.transpose())
      .add(Q);
    mean.setSubMatrix(x, at, 0);
    covariance
      .setSubMatrix(cross, at, 0)
      .setSubMatrix(cross.transpose(), 0, at)
      .setSubMatrix(own, at, at);
  }
  return { mean, covariance };
}

/** One series by conditioning the dense joint Gaussian: its log-likelihood, and the states at `wanted`. */
export function conditionSeries(course, parameters, series, wanted = []) {
  const n = parameters.mu0.length;
  const m = course.genes.length;
  const count = course.times.length;
  const samples = [...course.times.keys()].filter((s) => course.series[s] === series);
  const schedule = course.inputs?.schedules[series];
  const sampled = samples.map((s) => course.times[s]);
  const changes = schedule?.times.filter((time) => time > Math.min(...sampled)) ?? [];
  const times = [...new Set([...sampled, ...changes, ...wanted])].sort((a, b) => a - b);
  const prior = statePrior(parameters, times, schedule);

  const cells = samples
    .flatMap((s) => course.genes.map((_, g) => ({ s, g, value: course.values[g * count + s] })))
    .filter(({ value }) => !Number.isNaN(value));
  const C = Matrix.zeros(cells.length, times.length * n);
  cells.forEach(({ s, g }, row) => {
    for (let i = 0; i < n; i++)
      C.set(row, times.indexOf(course.times[s]) * n + i, parameters.H[g * n + i]);
  });
  const noise = (a, b) => {
    if (a.s !== b.s) return 0;
    return parameters.R.length > m
      ? parameters.R[a.g * m + b.g]
      : a.g === b.g
        ? parameters.R[a.g]
        : 0;
  };
  const cross = C.mmul(prior.covariance);
  const S = cross
    .mmul(C.transpose())
    .add(new Matrix(cells.map((a) => cells.map((b) => noise(a, b)))));
  const factor = new CholeskyDecomposition(Matrix.add(S, S.transpose()).div(2));
  const residual = Matrix.columnVector(cells.map(({ g, value }) => value - parameters.d[g])).sub(
    C.mmul(prior.mean),
  );
  const solved = factor.solve(residual);
  const logDeterminant =
    2 * factor.lowerTriangularMatrix.diag().reduce((t, x) => t + Math.log(x), 0);
  const mean = cross.transpose().mmul(solved).add(prior.mean);
  const covariance = Matrix.sub(prior.covariance, cross.transpose().mmul(factor.solve(cross)));
  const starts = wanted.map((time) => times.indexOf(time) * n);
  return {
    logLikelihood:
      -(cells.length * Math.log(2 * Math.PI) + logDeterminant + residual.dot(solved)) / 2,
    mean: starts.map((at) => mean.subMatrix(at, at + n - 1, 0, 0).to1DArray()),
    covariance: starts.map((at) =>
      covariance.subMatrix(at, at + n - 1, at, at + n - 1).to1DArray(),
    ),
  };
}
