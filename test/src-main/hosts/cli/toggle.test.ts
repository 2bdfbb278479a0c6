import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Course } from '../../../../engine/index.ts';
import type { FitReport } from '../../../../src-main/hosts/cli/fit-report.ts';
import { ProjectStore } from '../../../../src-main/store/index.ts';
import { circuitModel, design, drawCourse, TOGGLE } from '../../../bench/circuits.ts';
import { scratchFolder } from '../../../scratch.ts';
import { useBundle } from './bundle.ts';

const { driftline } = useBundle();

const readout = {
  H: Float64Array.of(1, 0, 0, 1, 3, 0, 0, -3),
  d: new Float64Array(4),
  R: new Float64Array(4).fill(0.02),
};

function setUp({ genes, values, times, series, seriesNames }: Course) {
  const folder = scratchFolder();
  const rows = Array.from(times, (time, s) => [
    time,
    seriesNames[series[s]],
    ...genes.map((_, g) => values[g * times.length + s]),
  ]);
  writeFileSync(join(folder, 'a.csv'), [['time', 'series', ...genes], ...rows].join('\n'));
  const attempt = (line: string) => driftline(folder, `fit ${line}`.split(' '));
  async function fit(line: string): Promise<FitReport> {
    const { code, stdout, stderr } = await attempt(`${line} --json`);
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  }
  return { folder, attempt, fit };
}

test('--toggle gives the verdict, with markers outside the top genes and a bootstrap that is saved', async () => {
  const { folder, attempt, fit } = setUp(drawCourse(circuitModel(TOGGLE, readout), 1));
  const report = await fit(
    'a.csv --as-is --top 1 --toggle g1,g2 --bootstrap 40 --out o --project p.driftline',
  );
  const number = expect.any(Number);
  const interval = { estimate: number, lower: number, upper: number };
  expect(report).toMatchObject({
    genes: ['g1', 'g2'],
    intervals: { method: 'bootstrap', replicates: 40 },
    toggle: { verdict: 'mutual-repression', a12: interval, a21: interval, loopGain: interval },
  });
  expect(report.toggle?.a12.estimate).toBe(report.parameters.A?.[0][1]);
  expect(readFileSync(join(folder, 'o/targets.csv'), 'utf8')).toMatch(/^g4,,g2,-[23]/m);
  const store = ProjectStore.open(join(folder, 'p.driftline'));
  expect(store.runs.part(1, 'bootstrap').replicates).toBe(40);
  store.close();

  expect((await attempt('p.driftline --toggle g1+g3,g2')).stdout).toContain(
    'Mutual repression: g1 set and g2 repress each other.',
  );
  expect(await attempt('a.csv --toggle g1,nope')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no marker gene "nope"'),
  });
}, 60_000);

test('inputs that change between samples are learned, kept with the run and used to predict', async () => {
  const pulse = { times: [1.2, 7], levels: [[2], [0]] };
  const schedules = [pulse, pulse, pulse, pulse, pulse, { times: [], levels: [] }];
  const truth = circuitModel([-0.5, -0.2, -0.2, -0.5], { B: Float64Array.of(1, 0) });
  const sampling = { ...design(), inputs: { names: ['drug'], schedules } };
  const { folder, fit } = setUp(drawCourse(truth, 1, sampling));
  const flags = [1, 2, 3, 4, 5].map((series) => {
    mkdirSync(join(folder, `s${series}`));
    writeFileSync(join(folder, `s${series}/Media.csv`), '0,1.2\n2,7\n0,99\n');
    return `--inputs s${series}/Media.csv`;
  });
  const line = `a.csv --as-is --toggle g1,g2 --predict 7 ${flags.join(' ')}`;
  const report = await fit(line);
  expect(report.inputs).toEqual(['input 1']);
  expect(report.parameters.B).toEqual([[expect.closeTo(1, 0.7)], [expect.closeTo(0, 0.7)]]);
  expect((await fit(`${line} --project p.driftline`)).predictions).toEqual(report.predictions);
  const store = ProjectStore.open(join(folder, 'p.driftline'));
  expect(store.runs.prepared(1).expressed.inputs?.schedules[0].times.slice(1)).toEqual([1.2, 7]);
  store.close();
}, 60_000);
