import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../scratch.ts';
import { useBundle } from './bundle.ts';

const { driftline } = useBundle();

function setUp() {
  const folder = scratchFolder();
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  return { folder, read, run: (line: string) => driftline(folder, line.split(' ')) };
}

test('--method discrete gives F and Q, null for A and Qc where F has no logarithm, and predictions', async () => {
  const { folder, run } = setUp();
  const rows = Array.from({ length: 20 }, (_, t) => [
    t,
    ...[1, 2, -1].map((h, g) => h * (-0.9) ** t + 0.05 * Math.sin(t * t + g)),
  ]);
  writeFileSync(join(folder, 'a.csv'), ['time,a,b,c', ...rows].join('\n'));
  const { stdout } = await run(
    'fit a.csv --as-is --method discrete --latent 1 --predict 2.5,30 --json --out out',
  );
  const { parameters, predictions } = JSON.parse(stdout);
  expect(parameters).toMatchObject({ A: null, Qc: null, F: [[expect.closeTo(-0.9, 1)]] });
  expect(predictions.flatMap(({ upper }) => upper).filter(Number.isFinite)).toHaveLength(6);
  expect(readdirSync(join(folder, 'out')).filter((name) => /^[AFQ]/.test(name))).toEqual([
    'F.csv',
    'Q.csv',
  ]);
});

test('simulate gives the circuit as counts, a series for each start, and refuses what does not apply', async () => {
  const { run } = setUp();
  const { stdout } = await run(
    'simulate --circuit --start 70,2 --start 2,70 --counts --markers --genes 2 --times 0',
  );
  expect(stdout).toMatch(
    /^series,time,repressor1,repressor2\ns1,0,\d{4},\d{3}\ns2,0,\d{3},\d{4}\n$/,
  );
  for (const flags of ['--volume 2', '--dispersion 1', '--circuit --truth t.json', '--start 1']) {
    expect((await run(`simulate ${flags}`)).code).toBe(2);
  }
});

test('reproduce writes the same tables and plots on any number of threads', async () => {
  const { run, read } = setUp();
  const reproduce = (threads: number) =>
    run(`reproduce --simulations 2 --start displaced --threads ${threads} --out t${threads}`);
  const [one, three] = [await reproduce(1), await reproduce(3)];
  expect(three.stdout).toBe(one.stdout);
  expect(one.stderr).toMatch(/Fitted 24 of 24/);
  for (const name of ['errors.csv', 'summary.csv', 'displaced.svg']) {
    expect(read(`t3/${name}`)).toBe(read(`t1/${name}`));
  }
  expect(read('t1/displaced.svg')).toMatch(/<text[^>]*>Algorithm 2<\/text>/);
  expect(read('t1/displaced.svg')).not.toMatch(/NaN|undefined/);

  const medianOf = (method: string) =>
    Number(read('t1/summary.csv').match(`displaced,uniform,30,Qc,${method},.*`)![0].split(',')[9]);
  expect(medianOf('discrete')).toBeGreaterThan(10 * medianOf('paper'));
}, 120_000);
