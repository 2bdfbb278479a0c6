/** What ten times the data cost: the fit in a warm worker, and the whole command. */
import type { Pool } from '../../../src-main/jobs/index.ts';
import { median, repeat, runCommand } from '../measure.ts';
import { figure, shown } from './report.ts';
import * as work from './workloads.ts';

const { EVERY_GENE, GENOME, MOST_GENES, MOST_SAMPLES, MOST_SERIES } = work;

async function warmFit(pool: Pool, size: work.Size, rounds: number) {
  const model = { latent: size.states, geneCurves: false };
  const input = { course: work.simulated(size), model, seed: 1, unassessed: true };
  const fits = await repeat(rounds, () => pool.run('fit', input));
  if (!fits[0].result.converged) throw new Error(`${JSON.stringify(size)} did not converge.`);
  return median(fits.map(({ seconds }) => seconds));
}

const command = (size: work.Size) =>
  runCommand('fit', work.writeTable(size), ...EVERY_GENE, '--latent', `${size.states}`, '--json');

function ratio(name: string, [from, to]: number[], unit: 's' | 'MB', atMost: number) {
  figure(name, to / from, '×', { atMost }, `${shown(from, unit)} to ${shown(to, unit)}`);
}

async function tenfold(name: string, large: work.Size, along: 'genes' | 'times' | 'series') {
  const small = { ...large, [along]: large[along]! / 10 };
  const fits = await work.withPool(1, async (pool) => [
    await warmFit(pool, small, 5),
    await warmFit(pool, large, along === 'genes' ? 3 : 1),
  ]);
  ratio(`${name}: the fit`, fits, 's', 12);
  const [few, many] = [small, large].map(command);
  ratio(`${name}: the whole command`, [few.seconds, many.seconds], 's', 12);
  ratio(`${name}: peak memory`, [few.peak, many.peak], 'MB', 12);
}

export const genes = () => tenfold('6,000 to 60,000 genes', MOST_GENES, 'genes');
export const samples = () => tenfold('10,000 to 100,000 samples', MOST_SAMPLES, 'times');
export const series = () => tenfold('1,000 to 10,000 series', MOST_SERIES, 'series');

export async function missing() {
  const fits = await work.withPool(1, async (pool) => [
    await warmFit(pool, GENOME, 7),
    await warmFit(pool, { ...GENOME, missing: 0.1 }, 7),
  ]);
  ratio('10% of 20,000 × 48 missing', fits, 's', 2);
}
