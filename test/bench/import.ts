/**
 * How long `driftline import` takes on large files, from start to exit, and its peak memory.
 * `npm run bench:import [-- pattern of cases]`
 */
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createRandom } from '../../engine/simulate/random.ts';
import { range } from '../../src-main/import/lists.ts';
import { MACHINE, runCommand } from './measure.ts';

const ROUNDS = 3;
const random = createRandom(1);

const lines = (header: string[], count: number, row: (at: number) => unknown[]) =>
  [header, ...range(count).map(row)].map((cells) => cells.join(',')).join('\n');

function matrix(write: (value: number) => string) {
  const names = range(100).map(
    (at) => `${at < 50 ? 'wt' : 'ko'}_${2 * (at % 25)}h_r${1 + (Math.floor(at / 25) % 2)}`,
  );
  return lines(['gene', ...names], 60_000, (gene) => {
    const level = 3 + 2.5 * random.normal();
    return [
      `ENSG${String(gene).padStart(11, '0')}`,
      ...names.map(() => write(Math.exp(level + 0.4 * random.normal()))),
    ];
  });
}

const counts = () => matrix((value) => value.toFixed(0));
const CASES: Record<string, () => string | Uint8Array> = {
  '60,000 × 100 counts': counts,
  '60,000 × 100 counts, gzipped': () => gzipSync(counts()),
  '60,000 × 100 TPM, 15 digits': () => matrix((value) => value.toPrecision(15)),
  '100,000 rows in 10,000 series × 10 genes': () =>
    lines(['series', 'time', ...range(10).map((gene) => `g${gene}`)], 100_000, (at) => [
      `s${Math.floor(at / 10)}`,
      (at % 10) + Math.abs(random.normal() / 9),
      ...range(10).map(() => random.normal().toFixed(4)),
    ]),
  'Long table of 20,000 × 50': () =>
    lines(['sample', 'time', 'gene', 'count'], 1_000_000, (at) => [
      `lib${at % 50}`,
      2 * (at % 25),
      `g${Math.floor(at / 50)}`,
      Math.round(Math.exp(4 + random.normal())),
    ]),
};

const folder = mkdtempSync(join(tmpdir(), 'driftline-bench-'));
const file = join(folder, 'data');
const results = Object.entries(CASES)
  .filter(([name]) => name.match(process.argv[2] ?? ''))
  .map(([name, make]) => {
    writeFileSync(file, make());
    const runs = range(ROUNDS).map(() => runCommand('import', file));
    const { seconds, cpu, peak } = runs.sort((a, b) => a.seconds - b.seconds)[
      Math.floor(ROUNDS / 2)
    ];
    return {
      name,
      'file MB': Math.round(statSync(file).size / 1e6),
      seconds: +seconds.toFixed(2),
      'CPU seconds': +cpu.toFixed(2),
      'peak MB': Math.round(peak),
    };
  });
rmSync(folder, { recursive: true });
console.log(`Median of ${ROUNDS} on ${MACHINE}`);
console.table(results);
