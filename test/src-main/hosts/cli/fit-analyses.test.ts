import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { withCurves } from '../../../../engine/analysis/curves/attach.ts';
import { curveBand, geneCurves } from '../../../../engine/analysis/curves/gene-curves.ts';
import { fitPosterior } from '../../../../engine/fit/fit-posterior.ts';
import { fitModel, predictGenes } from '../../../../engine/index.ts';
import { waves } from '../../../engine/analysis/check/waves.ts';
import { scratchFolder } from '../../../scratch.ts';
import { useBundle } from './bundle.ts';

vi.setConfig({ testTimeout: 120_000 });
const { driftline } = useBundle();
const course = waves({ states: 2 });

async function fit(flags: string, model = {}) {
  const folder = scratchFolder();
  const rows = Array.from(course.times, (time, s) => [
    time,
    ...course.genes.map((_, g) => course.values[48 * g + s]),
  ]);
  writeFileSync(join(folder, 'a.csv'), [['time', ...course.genes], ...rows].join('\n'));
  writeFileSync(join(folder, 'm.json'), JSON.stringify(model));
  const outcome = await driftline(folder, `fit a.csv --model m.json ${flags}`.split(' '));
  const table = (name: string) =>
    readFileSync(join(folder, `out/${name}.csv`), 'utf8')
      .trim()
      .split('\n');
  return { ...outcome, table };
}

test('--predict gives the gene curves, or without them the plain model', async () => {
  const result = withCurves(course, {}, fitModel(course));
  const posterior = fitPosterior(course, result);
  const target = { series: Int32Array.of(0), times: Float64Array.of(2.5) };
  for (const [model, band] of [
    [{}, curveBand(geneCurves(posterior, result.curves, course, target), 'sample')],
    [{ geneCurves: false }, predictGenes(posterior, 0, 2.5)],
  ] as const) {
    const [, second] = JSON.parse(
      (await fit('--as-is --json --predict 40,2.5', model)).stdout,
    ).predictions;
    band.upper.forEach((value, g) => expect(second.upper[g]).toBeCloseTo(value, 8));
  }
});

test('--latent auto, --check and --out speak and write their tables', async () => {
  const { stdout, table } = await fit('--top 25 --latent auto --check --out out');
  expect(stdout).toMatch(
    /Fitted 2 states to 25 genes.*favour 2 states.*BIC.*better than straight/s,
  );
  expect(table('genes')[0]).toBe(
    'gene,name,fitted,loading1,loading2,explained,range,peakTime,peakSeries,p,fdr',
  );
  expect(table('genes').filter((line) => line.includes('FALSE'))).toHaveLength(5);
  expect(table('held-out')).toHaveLength(23);
  expect(table('comparison')[2]).toMatch(/^2,/);
});

test('a model file may ask for the choice, in a project too, unless its values settle it', async () => {
  const { stdout } = await fit('--as-is --json --project p.driftline', { latent: 'auto' });
  const { comparison, parameters } = JSON.parse(stdout);
  expect(parameters.mu0).toHaveLength(comparison.chosen);
  const refused = await fit('--as-is', { latent: 'auto', A: { value: [[-1]] } });
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('cannot be chosen') });
});
