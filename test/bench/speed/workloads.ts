/** Simulated courses of any size, and the built worker to fit them. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Course, createRandom, simulateCourse } from '../../../engine/index.ts';
import { DIST } from '../../../src-main/hosts/start/dist.ts';
import { range } from '../../../src-main/import/lists.ts';
import type { Pool } from '../../../src-main/jobs/index.ts';
import { WorkerPool } from '../../../src-main/jobs/pool.ts';

/** A new folder, removed when the benchmark ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'driftline-bench-'));
  folders.push(folder);
  return folder;
}
const folders: string[] = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true })));

export interface Size {
  genes: number;
  times: number;
  states: number;
  replicates?: number;
  series?: number;
  /** The share of cells. */
  missing?: number;
}

export const GENOME: Size = { genes: 20_000, times: 16, replicates: 3, states: 4 };
export const MOST_GENES: Size = { ...GENOME, genes: 60_000 };
export const MOST_SAMPLES: Size = { genes: 10, times: 100_000, states: 2 };
export const MOST_SERIES: Size = { genes: 10, times: 10, series: 10_000, states: 2 };

/** Damped cycles in pairs of states, sampled at times no two gaps of which are alike. */
export function simulated({ genes, times, states: n, ...size }: Size): Course {
  const { replicates = 1, series = 1, missing = 0 } = size;
  const random = createRandom(1);
  const matrix = (entry: (i: number, j: number) => number) =>
    Float64Array.from(range(n * n), (at) => entry(Math.floor(at / n), at % n));
  const parameters = {
    A: matrix((i, j) => (i === j ? -0.15 : (i ^ 1) === j ? ((j - i) * (2 + (i >> 1))) / 5 : 0)),
    Qc: matrix((i, j) => (i === j ? 0.3 : 0)),
    H: Float64Array.from({ length: genes * n }, () => random.normal() / 2),
    d: Float64Array.from({ length: genes }, () => 8 + 2 * random.normal()),
    R: Float64Array.from({ length: genes }, () => 0.05 + 0.3 * random.uniform()),
    mu0: new Float64Array(n),
    P0: matrix((i, j) => Number(i === j)),
  };
  const points = range(series * times).map((at) => (at % times) + 0.8 * random.uniform());
  const samples = range(points.length * replicates).map((at) => Math.floor(at / replicates));
  const sampling = {
    times: Float64Array.from(samples, (point) => points[point]),
    series: Int32Array.from(samples, (point) => point / times),
    seriesNames: range(series).map((at) => `s${at + 1}`),
  };
  const { course } = simulateCourse(parameters, sampling, random);
  const values = course.values.map((value) => (random.uniform() < missing ? NaN : value));
  return { ...course, values };
}

/** Writes a course table, and gives its path. */
export function writeTable(size: Size) {
  const { genes, values, times, series, seriesNames } = simulated(size);
  const rows = Array.from(times, (time, s) => {
    const cells = genes.map((_, g) => values[g * times.length + s].toFixed(4));
    return [seriesNames[series[s]], time, ...cells].join(',');
  });
  const path = join(scratch(), 'course.csv');
  writeFileSync(path, [['series', 'time', ...genes].join(','), ...rows].join('\n'));
  return path;
}

export const EVERY_GENE = ['--as-is', '--top', 'all'];

/** On the built worker, which starts much sooner than one run from the sources. */
export async function withPool<Out>(size: number | undefined, work: (pool: Pool) => Promise<Out>) {
  const pool: Pool = new WorkerPool(pathToFileURL(join(DIST, 'main', 'worker.cjs')), size);
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}
