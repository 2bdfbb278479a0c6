import { describe, expect, test } from 'vitest';
import { fromPlainParameters } from '../../../engine/model/parameters.ts';
import { asIsPreparation, prepareDataset, type Dataset } from '../../../src-main/import/index.ts';
import { toFittedRun } from '../../../src-main/results/fitted-run.ts';
import {
  expressedTrajectory,
  filteredTrajectory,
  listGenes,
} from '../../../src-main/results/genes.ts';
import { fineGrid } from '../../../src-main/results/grid.ts';
import { cautionFor, runOverview } from '../../../src-main/results/overview.ts';
import { stateTrajectories } from '../../../src-main/results/states.ts';

// One state that starts at 8 and halves each hour, with no noise of its own: x(t) = 8 / 2^t.
const times = [3, 0, 1, 1];
const rows = {
  flat: [5, 5, 5, 5],
  quiet: [1, 1.1, 1, 1.1],
  dropped: [0, 9, 0, 9],
  noisy: [2, 7, 3, NaN],
  exact: [12, 26, 18, 18],
};
const dataset: Dataset = {
  genes: Object.keys(rows),
  geneLabels: ['F', 'Q', 'D', 'N', 'E'],
  values: Float64Array.from(Object.values(rows).flat()),
  valueKind: 'other',
  samples: times.map((time, i) => ({
    name: `s${i}`,
    time,
    condition: 'wt',
    replicate: null,
    included: true,
  })),
  timeUnit: 'h',
  followed: false,
  notes: [],
};
const preparation = {
  ...asIsPreparation(),
  filter: true,
  selection: { kind: 'top', count: 3 } as const,
};
const run = toFittedRun(
  { ...prepareDataset(dataset, preparation), timeUnit: 'h' },
  {
    rows: [1, 2],
    parameters: fromPlainParameters({
      A: [[-Math.LN2]],
      Qc: [[0]],
      H: [[1], [2]],
      d: [0, 10],
      R: [1, 4],
      mu0: [8],
      P0: [[0]],
    }),
    logLikelihood: -10,
    trace: [-10],
    converged: true,
    iterations: 1,
    basisIsFree: false,
    warnings: [],
  },
);
function gene(id: string) {
  const index = run.snapshot.expressed.genes.indexOf(id);
  return index < 0
    ? filteredTrajectory(run.snapshot, dataset, id)
    : expressedTrajectory(run, index);
}

test('the overview gives the time scale in words, and the sampling', () => {
  expect(runOverview(run)).toMatchObject({
    findings: [{ text: 'State 1 fades with a half-life of 1 h.', caution: null }],
    sampling: { first: 0, last: 3, shortestGap: 1, series: [{ name: 'wt', condition: 'wt' }] },
  });
});

test.each([
  [200, null, expect.stringContaining('half-life is longer than the course (48 h)')],
  [30, 60, expect.stringContaining('not seen to repeat')],
  [30, 13, expect.stringContaining('Some samples are 12 h apart')],
  [30, 24, null],
  [2, 60, null],
])('the caution for a half-life of %s h and a period of %s h', (halfLife, period, caution) => {
  const sampling = { first: 0, last: 48, longestGap: 12, timeUnit: 'h' } as const;
  expect(cautionFor({ rate: -Math.LN2 / halfLife, halfLife, period }, sampling)).toEqual(caution);
});

describe('a state', () => {
  const [{ curves, values, leadingGene }] = stateTrajectories(run);

  test('follows the model between the samples', () => {
    const [{ times, mean }] = curves;
    expect(times.length).toBeGreaterThan(200);
    times.forEach((time, k) => expect(mean[k]).toBeCloseTo(8 / 2 ** time, 9));
  });

  test('has, for each sample, the weighted mean of what its genes say', () => {
    [1.5, 7.5, 3.5, 4].forEach((value, sample) => expect(values[sample]).toBeCloseTo(value, 9));
  });

  test('names the gene that follows it', () =>
    expect(leadingGene).toEqual({ id: 'exact', opposed: false }));
});

describe('genes', () => {
  test('are listed best explained first, each with why it has no curve', () => {
    expect(listGenes(run, dataset)).toMatchObject([
      { id: 'exact', label: 'E', status: 'fitted', explained: expect.closeTo(1, 9) },
      { id: 'noisy', label: 'N', status: 'fitted', explained: expect.closeTo(1 - 3 / 14, 9) },
      { id: 'quiet', label: 'Q', status: 'unselected', explained: null },
      { id: 'dropped', label: 'D', status: 'dropped', explained: null },
      { id: 'flat', label: 'F', status: 'filtered', index: -1, explained: null },
    ]);
  });

  test('get their own row of H, though others were left out before them', () => {
    const { curves, fit, values } = gene('exact');
    expect(fit).toEqual({ loadings: [2], baseline: 10, noise: 2, explained: expect.closeTo(1, 9) });
    expect([...values]).toEqual(rows.exact);
    curves[0].times.forEach((time, k) =>
      expect(curves[0].mean[k]).toBeCloseTo(10 + 16 / 2 ** time, 9),
    );
  });

  test('outside the fit are regressed on the states', () => {
    // Against x = 1, 8, 4, 4, whose squares about their mean sum to 24.75.
    expect(gene('quiet').fit?.loadings[0]).toBeCloseTo(0.35 / 24.75, 9);
    expect(gene('quiet').curves).toHaveLength(1);
  });

  test.each(['flat', 'dropped'] as const)('"%s" has samples and no curve', (id) => {
    expect(gene(id)).toMatchObject({ values: Float64Array.from(rows[id]), curves: [], fit: null });
  });

  test('that do not exist are refused by name', () =>
    expect(() => gene('nope')).toThrow('no gene "nope"'));
});

test('the grid keeps the sampled times, and is fine in short early gaps too', () => {
  const grid = [...fineGrid([0, 1, 2, 1000], 100)];
  expect(grid).toEqual(grid.toSorted((a, b) => a - b));
  expect(grid).toEqual(expect.arrayContaining([0, 1, 2, 1000]));
  expect(grid.filter((time) => time < 1).length).toBeGreaterThan(10);
  expect([...fineGrid([5], 100)]).toEqual([5]);
});
