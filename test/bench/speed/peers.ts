/** The reference fit beside other programs, and the genome-wide fit beside MEFISTO's stated time. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { loadDataset } from '../../../src-main/hosts/cli/import-options.ts';
import { readModelFile } from '../../../src-main/hosts/cli/model-file.ts';
import { prepareDataset } from '../../../src-main/import/index.ts';
import { median, repeat, runCommand } from '../measure.ts';
import { figure, line, shown, skipped } from './report.ts';
import { EVERY_GENE, GENOME, withPool, writeTable } from './workloads.ts';

const REFERENCE = join(import.meta.dirname, '../../fixtures/reference/fits/paper-x1');
const [TABLE, MODEL] = ['table.csv', 'model.json'].map((name) => join(REFERENCE, name));
/** A peer's script ends so when its package is not installed. */
const NOT_INSTALLED = 3;

const PEERS = [
  { name: 'OpenMx', programs: ['Rscript'], script: 'openmx.R', warm: 50, cold: 8 },
  // Debian's packages belong to its own Python, which need not be the first on the path.
  { name: 'statsmodels', programs: ['python3', '/usr/bin/python3'], script: 'mle.py', warm: 200 },
];

/** Each script prints its version, the median seconds of its fits, and its log-likelihood. */
function runPeer({ programs, script }: (typeof PEERS)[number]) {
  for (const program of programs) {
    const args = [join(import.meta.dirname, script), TABLE, MODEL];
    const { error, status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8' });
    if (error || status === NOT_INSTALLED) continue;
    if (status !== 0) throw new Error(stderr);
    const [version, seconds, logLikelihood] = stdout.trim().split(/\s+/);
    return { version, seconds: Number(seconds), logLikelihood: Number(logLikelihood) };
  }
  return null;
}

function fitCommand(...args: string[]) {
  const { stdout, ...usage } = runCommand('fit', ...args, ...EVERY_GENE, '--json');
  const { seconds: fit, converged } = JSON.parse(stdout);
  if (!converged) throw new Error(`The fit of ${args[0]} did not converge.`);
  return { ...usage, fit: fit as number };
}

export async function peers() {
  const { dataset, preparation } = await loadDataset([TABLE], { asIs: true });
  const { course } = prepareDataset(dataset, preparation);
  const input = { course, model: readModelFile(MODEL), seed: 1 };
  const fits = await withPool(1, (pool) => repeat(60, () => pool.run('fit', input)));
  const warm = median(fits.slice(30).map(({ seconds }) => seconds));
  const cold = median(await repeat(7, () => fitCommand(TABLE, '--model', MODEL).fit));
  const ours = fits[0].result.logLikelihood;
  figure('paper-x1, warm worker', 1000 * warm, 'ms', undefined, `ℓ = ${ours.toFixed(4)}`);
  figure('paper-x1, cold process', 1000 * cold, 'ms');
  for (const peer of PEERS) {
    const theirs = runPeer(peer);
    if (!theirs) {
      skipped(peer.name, 'not installed');
      continue;
    }
    const { version, seconds, logLikelihood } = theirs;
    figure(`${peer.name} ${version}`, seconds, 's', undefined, `ℓ = ${logLikelihood.toFixed(4)}`);
    figure(`Faster than ${peer.name}, warm`, seconds / warm, '×', { atLeast: peer.warm });
    if (peer.cold) {
      figure(`Faster than ${peer.name}, cold`, seconds / cold, '×', { atLeast: peer.cold });
    } else {
      const apart = Math.abs(ours - logLikelihood);
      const met = apart <= 1e-3 ? 'yes' : '**no**';
      line(`ℓ differs from that of ${peer.name} by`, '≤ 0.001', apart.toExponential(0), met);
    }
  }
}

export async function genome() {
  const table = writeTable(GENOME);
  const runs = await repeat(5, () => fitCommand(table, '--latent', String(GENOME.states)));
  const [fit, seconds] = (['fit', 'seconds'] as const).map((key) =>
    median(runs.map((run) => run[key])),
  );
  const whole = `whole command ${shown(seconds, 's')}`;
  figure('20,000 genes × 48 samples, cold process', fit, 's', { atMost: 0.5 }, whole);
  figure('Its peak memory', Math.max(...runs.map(({ peak }) => peak)), 'MB', { atMost: 300 });
}
