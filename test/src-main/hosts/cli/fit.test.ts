import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fitModel, simulateToggleSwitch, toPlainParameters } from '../../../../engine/index.ts';
import type { FitReport } from '../../../../src-main/hosts/cli/fit-report.ts';
import { ProjectStore } from '../../../../src-main/store/index.ts';
import { scratchFolder } from '../../../scratch.ts';
import { useBundle } from './bundle.ts';

const { driftline } = useBundle();
const fly = resolve(
  import.meta.dirname,
  '../../../../../shared/data/courses/fly_immune_schlamp2021',
);

function setUp(files: Record<string, string> = {}, folder = scratchFolder()) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const attempt = (line: string) => driftline(folder, line.split(' '));
  async function run(line: string) {
    const { code, stdout, stderr } = await attempt(line);
    expect(code, stderr).toBe(0);
    return stdout;
  }
  const fit = async (line: string): Promise<FitReport> =>
    JSON.parse(await run(`fit ${line} --json`));
  return { folder, attempt, run, fit };
}

test('a simulated table, fitted, gives what the engine gives, in the documented form', async () => {
  const { run, fit } = setUp();
  await run('simulate --seed 4 --series 2 --replicates 2 --out a.csv');
  const report = await fit('a.csv --as-is --time-unit min --latent 1 --seed 3 --predict 7,500');
  const { course } = simulateToggleSwitch({ seed: 4, series: 2, replicates: 2 });
  const direct = fitModel(course, { latent: 1 }, { seed: 3 });
  expect(report).toMatchObject({
    logLikelihood: direct.logLikelihood,
    trace: direct.trace,
    converged: true,
    iterations: direct.iterations,
    seconds: expect.any(Number),
    genes: course.genes,
    warnings: direct.warnings,
    parameters: toPlainParameters(direct.parameters),
    timeScales: [{ description: expect.stringMatching(/^State 1 /) }],
  });
  const times = [...new Set(course.times)];
  const each = {
    times,
    mean: times.map(() => [expect.any(Number)]),
    covariance: times.map(() => [[expect.any(Number)]]),
  };
  expect(report.series).toEqual([
    { name: 's1', ...each },
    { name: 's2', ...each },
  ]);
  expect(report.predictions.map(({ series, time }) => `${series} ${time}`)).toEqual([
    's1 7',
    's1 500',
    's2 7',
    's2 500',
  ]);
  for (const { mean, lower, upper } of report.predictions) {
    expect(mean.map((value, g) => lower[g] < value && value < upper[g])).toEqual(
      Array(10).fill(true),
    );
  }
});

test('with the true model fixed, it only smooths; --out writes the same numbers', async () => {
  const { folder, run, fit } = setUp();
  await run('simulate --out a.csv --truth truth.json');
  const report = await fit('a.csv --as-is --model truth.json --predict 7 --out tables/new');
  expect(report.parameters).toEqual(toPlainParameters(simulateToggleSwitch().parameters));
  const row = (name: string, index: number) =>
    readFileSync(join(folder, 'tables/new', `${name}.csv`), 'utf8').split('\n')[index];
  expect(readdirSync(join(folder, 'tables/new'))).toHaveLength(12);
  expect([row('A', 0), row('A', 1)]).toEqual([
    'state,state1,state2',
    `state1,${report.parameters.A[0]}`,
  ]);
  expect(row('H', 3)).toBe(`${report.genes[2]},${report.parameters.H[2]}`);
  const [{ mean, lower, upper }] = report.predictions;
  expect(row('predictions', 1)).toBe(`s1,7,${report.genes[0]},${mean[0]},${lower[0]},${upper[0]}`);
  const [state, , high] = row('states', 2).split(',').slice(3).map(Number);
  expect(state).toBe(report.series[0].mean[0][1]);
  expect((high - state) / Math.sqrt(report.series[0].covariance[0][1][1])).toBeCloseTo(1.96, 3);
});

test('--project saves the run, and a project is fitted again without its source', async () => {
  const { folder, run, fit } = setUp();
  await run('simulate --genes 3 --out old.csv');
  await run('simulate --out new.csv');
  expect(await run('fit old.csv --project p.driftline')).toMatch(
    /^Fitted 2 states to 3 genes in 1 series\./,
  );
  const first = await fit('new.csv --project p.driftline');
  writeFileSync(join(folder, 'new.csv'), '');
  expect({ ...(await fit('p.driftline')), seconds: 0 }).toEqual({ ...first, seconds: 0 });
  const store = ProjectStore.open(join(folder, 'p.driftline'));
  onTestFinished(() => store.close());
  expect(store.runs.list().map(({ datasetId, status }) => `${datasetId} ${status}`)).toEqual([
    '1 done',
    '2 done',
    '2 done',
  ]);
  expect(store.runs.result(3).trace).toEqual(first.trace);
});

test('megabytes of JSON come whole through a pipe', async () => {
  const { run, fit } = setUp();
  await run('simulate --genes 500 --out a.csv --truth truth.json');
  const times = Array.from({ length: 200 }, (_, time) => time);
  const { predictions } = await fit(`a.csv --as-is --model truth.json --predict ${times}`);
  expect(predictions[199].upper).toHaveLength(500);
});

const FILES = {
  'a.csv': 'time,g1,g2\n0,1.5,2.1\n1,2.5,1.2\n2,2.9,0.7\n4,3.2,0.9\n',
  'untimed.csv': 'gene,left,right\ng1,1.5,2\ng2,3,4\n',
  'once.csv': 'time,g1,g2\n3,1.5,2\n3,2.5,1\n',
  'text.csv': 'time,g1,g2\n0,1.5,2\n1,oops,1\n2,3,1\n3,4,2\n',
  'indefinite.json': '{"P0":{"value":[[1,2],[2,1]],"fixed":true}}',
  'shape.json': '\uFEFF{"H":{"value":[[1,0]],"fixed":true}}',
  'key.json': '{"Q":{}}',
  'broken.json': '{"latent":',
};

test.each([
  ['untimed.csv', /time/],
  ['once.csv', /time/],
  ['text.csv', /oops/],
  ['absent.csv', /absent\.csv/],
  ['a.csv --model indefinite.json', /P0.*positive semi-definite/],
  ['a.csv --model shape.json', /\(H\)/],
  ['a.csv --model key.json', /"Q"/],
  ['a.csv --model broken.json', /broken\.json is not valid JSON/],
  ['a.csv --model absent.json', /Cannot read absent\.json/],
  ['a.csv --latent 2.5', /--latent.*whole number/],
  ['a.csv --predict 1,,2', /--predict/],
  ['a.csv --out once.csv', /once\.csv.*in the way/],
  ['a.csv other.driftline', /other\.driftline is a project/],
])('fit %s is bad input: one line, exit 2, and no project', async (line, message) => {
  const { folder, attempt } = setUp(FILES);
  const { code, stdout, stderr } = await attempt(`fit ${line} --project p.driftline`);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
  expect(existsSync(join(folder, 'p.driftline'))).toBe(false);
});

test('a project must have a dataset, and takes no import options', async () => {
  const { folder, attempt } = setUp();
  ProjectStore.openOrCreate(join(folder, 'p.driftline')).close();
  expect(await attempt('fit p.driftline')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/no dataset/),
  });
  expect(await attempt('fit p.driftline --top 5')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--top/),
  });
});

test('the fly course converges with an objective that never falls', async ({ skip }) => {
  skip(!existsSync(fly), '../shared/data is absent');
  const { converged, trace, genes } = await setUp({}, fly).fit(
    'raw_counts.csv --samples metadata_table.csv --time hours',
  );
  expect([converged, genes.length]).toEqual([true, 2000]);
  expect(trace.length).toBeGreaterThan(1);
  expect(trace).toEqual(trace.toSorted((a, b) => a - b));
});
