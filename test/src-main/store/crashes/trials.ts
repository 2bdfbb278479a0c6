/** Kills a process of our own at seeded moments, and checks the project that it leaves. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import Sqlite from 'better-sqlite3';
import { build } from 'vite';
import { ProjectStore } from '../../../../src-main/store/index.ts';
import { createRandom } from '../../../../engine/simulate/random.ts';
import { digest } from '../fixture.ts';

export interface Acknowledged {
  kind: 'ready' | 'dataset' | 'run' | 'result' | 'name';
  id?: number;
  digest?: string;
}

/** Each process takes over the project of the one killed before it, up to this many times. */
const KILLS_PER_PROJECT = 4;

/** So long after so many acknowledgements, or after so many signs of a journal, that is, of a write. */
interface Moment {
  after: 'acknowledgement' | 'journal';
  count: number;
  delayMs: number;
}

const root = join(import.meta.dirname, '../../../..');

/** Bundled as the app is, since it then starts many times faster than from source. */
async function buildVictim(outDir: string) {
  const input = {
    victim: join(import.meta.dirname, 'victim.ts'),
    worker: join(root, 'src-main/jobs/worker.ts'),
  };
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true, external: ['better-sqlite3'] },
    build: {
      ssr: true,
      outDir,
      rolldownOptions: {
        input,
        output: {
          format: 'cjs',
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name]-[hash].cjs',
        },
      },
    },
  });
  return join(outDir, 'victim.cjs');
}

async function killAt(
  victim: string,
  { after, count, delayMs }: Moment,
  folder: string,
  seed: number,
) {
  const child = spawn(process.execPath, [victim, folder, String(seed)], {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { ...process.env, NODE_PATH: join(root, 'node_modules') },
  });
  function tick(sign: Moment['after']) {
    if (sign !== after || --count !== 0) return;
    if (delayMs < 1) child.kill('SIGKILL');
    else setTimeout(() => child.kill('SIGKILL'), delayMs);
  }
  const lines: Acknowledged[] = [];
  createInterface(child.stdout).on('line', (line) => {
    lines.push(JSON.parse(line));
    tick('acknowledgement');
  });
  const watcher = watch(folder, (event, name) => {
    if (event === 'rename' && name?.endsWith('-journal')) tick('journal');
  });
  const [, signal] = await once(child, 'close');
  watcher.close();
  assert.equal(signal, 'SIGKILL', 'The process ended by itself.');
  return lines.filter(({ kind }) => kind !== 'ready');
}

/** Returns how many runs the kill cut off. */
function verify(path: string, acknowledged: Acknowledged[]) {
  const store = ProjectStore.open(path);
  const sql = new Sqlite(path);
  try {
    assert.equal(sql.pragma('integrity_check', { simple: true }), 'ok');
    assert.deepEqual(sql.pragma('foreign_key_check'), []);
    const { datasets, runs } = store;
    for (const { kind, id = 0, digest: expected } of acknowledged) {
      if (kind === 'dataset') assert.equal(digest(datasets.dataset(id).values), expected);
      if (kind === 'run') assert.equal(runs.settings(id).seed, 1);
      if (kind === 'result') assert.equal(digest(runs.result(id).parameters.H), expected);
      if (kind === 'name') assert.equal(runs.summary(id).name, `Named ${id}`);
    }
    // What was not acknowledged is whole, or absent.
    for (const { id, genes, fittedGenes } of datasets.list()) {
      assert.equal(datasets.dataset(id).genes.length, genes);
      assert.equal(datasets.prepared(id).course.genes.length, fittedGenes);
    }
    for (const { id, status } of runs.list()) {
      assert.equal(status, runs.hasPart(id, 'result') ? 'done' : 'failed');
    }
    return runs.list().filter(({ status }) => status === 'failed').length;
  } finally {
    sql.close();
    store.close();
  }
}

/** Throws at the first loss. */
export async function runTrials(kills: number, scratch: string) {
  const victim = await buildVictim(join(scratch, 'bundle'));
  const folder = join(scratch, 'projects');
  const path = join(folder, 'course.driftline');
  const tally = { kills, midWrite: 0, midFit: 0, beforeProject: 0, acknowledged: 0 };
  let [acknowledged, cutOff] = [[] as Acknowledged[], 0];
  for (let seed = 1; seed <= kills; seed++) {
    if (seed % KILLS_PER_PROJECT === 1) {
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder);
      [acknowledged, cutOff] = [[], 0];
    }
    const { uniform } = createRandom(seed);
    const moment: Moment =
      uniform() < 0.5
        ? { after: 'journal', count: 1 + Math.floor(12 * uniform()), delayMs: 12 * uniform() ** 2 }
        : {
            after: 'acknowledgement',
            count: 1 + Math.floor(5 * uniform()),
            delayMs: 400 * uniform(),
          };
    const lines = await killAt(victim, moment, folder, seed);
    acknowledged.push(...lines);
    tally.acknowledged += lines.length;
    if (existsSync(`${path}-journal`)) tally.midWrite++;
    if (acknowledged.length === 0 && !existsSync(path)) tally.beforeProject++;
    else {
      const failed = verify(path, acknowledged);
      tally.midFit += failed - cutOff;
      cutOff = failed;
    }
  }
  return tally;
}
