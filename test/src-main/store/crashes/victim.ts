/** Imports and fits without end, and prints each thing that the core acknowledges. */
import { writeSync } from 'node:fs';
import { createRandom } from '../../../../engine/index.ts';
import { createCore } from '../../../../src-main/api/core.ts';
import { digest } from '../fixture.ts';
import type { Acknowledged } from './trials.ts';

const [projectsFolder, seed] = process.argv.slice(2);
const say = (line: Acknowledged) => writeSync(1, `${JSON.stringify(line)}\n`);
const random = createRandom(Number(seed));

function countTable() {
  const times = [0, 1, 2, 3, 4, 6, 8, 12, 16, 24];
  const samples = times.flatMap((time) => [1, 2].map((replicate) => ({ time, replicate })));
  const rows = Array.from({ length: 3000 }, (_, gene) => {
    const effect = random.normal();
    const counts = samples.map(({ time }) =>
      Math.round(Math.exp(5 + effect * Math.exp(-time / 5) + 0.2 * random.normal())),
    );
    return [`gene${gene}`, ...counts];
  });
  const header = ['gene', ...samples.map(({ time, replicate }) => `${time}h_rep${replicate}`)];
  return new TextEncoder().encode([header, ...rows].join('\n'));
}

const core = createCore({ kind: 'browser', projectsFolder });
const { projects, drafts, runner, pool } = core.context;
// An orphan ends with its parent.
process.stdin.on('end', () => process.exit()).resume();

async function work() {
  // Waits for the worker, so that the moments fall in work and not in starting up.
  await pool.run('readFiles', { files: [], options: {} }).catch(() => {});
  const [earlier] = projects.recent();
  say({ kind: 'ready' });
  if (earlier) projects.open(earlier.path);

  for (;;) {
    const files = [{ name: 'course.csv', bytes: countTable() }];
    const { draftId } = await core.call('import.open', { files });
    const { outcome } = await core.call('import.read', { draftId, options: {} });
    if ('error' in outcome) throw new Error(outcome.error);
    const { name, design, preparation } = outcome.view;
    const values = digest(drafts.dataset(draftId).values);
    const settings = {
      name,
      design,
      preparation: { ...preparation, selection: { kind: 'top', count: 200 } as const },
    };
    const { id } = await core.call('import.finish', { draftId, settings });
    say({ kind: 'dataset', id, digest: values });

    const { run, finished } = await runner.start(projects.store, id, {
      model: { latent: 1 },
      seed: 1,
    });
    say({ kind: 'run', id: run.id });
    say({ kind: 'result', id: run.id, digest: digest((await finished)!.result.parameters.H) });
    await core.call('run.rename', { runId: run.id, name: `Named ${run.id}` });
    say({ kind: 'name', id: run.id });
  }
}

void work();
