/** Clocks for the benchmarks. */
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { DIST } from '../../src-main/hosts/start/dist.ts';

const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error("usage",JSON.stringify(process.resourceUsage())))';

export const MACHINE = `${availableParallelism()} × ${cpus()[0].model}, Node ${process.versions.node}`;

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function repeat<Out>(rounds: number, work: () => Out | Promise<Out>) {
  const outs: Out[] = [];
  while (outs.length < rounds) outs.push(await work());
  return outs;
}

export async function secondsOf(work: () => unknown) {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** Runs the built command. `seconds` is from start to exit, and `peak` its resident memory in MB. */
export function runCommand(...args: string[]) {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_USAGE, join(DIST, 'main', 'cli.cjs'), ...args],
    { encoding: 'utf8', maxBuffer: Infinity },
  );
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(stderr);
  const usage = JSON.parse(stderr.slice(stderr.lastIndexOf('usage') + 'usage'.length));
  const cpu = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { stdout, seconds, cpu, peak: (usage.maxRSS * 1024) / 1e6 };
}
