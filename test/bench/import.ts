/**
 * How long `driftline import` takes on large files, from start to exit, and its peak memory.
 * Needs a build: `npm run build && npx node test/bench/import.ts [pattern of cases]`.
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createRandom } from '../../engine/simulate/random.ts';
import { DIST } from '../../src-main/hosts/start/dist.ts';
import { range } from '../../src-main/import/lists.ts';

const ROUNDS = 3;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS,"cpu",process.cpuUsage().user+process.cpuUsage().system))';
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
    const runs = range(ROUNDS).map(() => {
      const started = performance.now();
      const { status, stderr } = spawnSync(
        process.execPath,
        ['--import', REPORT_MEMORY, join(DIST, 'main', 'cli.cjs'), 'import', file],
        { encoding: 'utf8' },
      );
      if (status !== 0) throw new Error(stderr);
      const [, peak, cpu] = /peak (\d+) cpu (\d+)/.exec(stderr)!.map(Number);
      return {
        seconds: (performance.now() - started) / 1000,
        cpu: cpu / 1e6,
        peak: (peak * 1024) / 1e6,
      };
    });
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
console.log(
  `Median of ${ROUNDS} on ${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`,
);
console.table(results);
