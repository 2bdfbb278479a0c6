/** How long the built server keeps a window waiting, while it works through the largest courses. */
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { decode, encode } from '../../../engine/codec.ts';
import { DIST } from '../../../src-main/hosts/start/dist.ts';
import { spawnServer } from '../../serve.ts';
import { secondsOf } from '../measure.ts';
import { probe } from './probe.ts';
import { figure, shown } from './report.ts';
import * as work from './workloads.ts';

export const COURSES = {
  '20,000 genes': work.GENOME,
  '60,000 genes': work.MOST_GENES,
  '100,000 samples': work.MOST_SAMPLES,
  '10,000 series': work.MOST_SERIES,
};

export async function connect(projects = work.scratch()) {
  const server = await spawnServer(DIST, ['--projects', projects]);
  const { origin, searchParams } = new URL(server.url);
  const headers = { 'X-Driftline-Token': searchParams.get('token')! };
  async function call(name: string, argument = {}) {
    const request = { method: 'POST', headers, body: encode(argument) };
    const response = await fetch(`${origin}/api/${name}`, request);
    const { result, error } = decode(new Uint8Array(await response.arrayBuffer()));
    if (error) throw new Error(`${name}: ${error}`);
    return result;
  }
  async function importTable(path: string) {
    const files = [{ name: 'course.csv', bytes: new Uint8Array(readFileSync(path)) }];
    const { draftId } = await call('import.open', { files });
    const { name, design, usual } = (await call('import.read', { draftId, options: {} })).outcome
      .view;
    const preparation = { ...usual.other, selection: { kind: 'all' } };
    const settings = { name, design, preparation };
    await call('dataset.preview', { source: { draftId }, settings });
    return (await call('import.finish', { draftId, settings })).id;
  }
  async function fit(datasetId: number, model: object) {
    const { id } = await call('run.start', { datasetId, model });
    for (;;) {
      const { status, error } = (await call('project.current')).runs.at(-1);
      if (status === 'done') return id;
      if (status === 'failed') throw new Error(error);
      await sleep(50);
    }
  }
  const ping = { url: `${origin}/api/project.current`, headers };
  return { ...server, projects, call, importTable, fit, ping };
}

export async function window() {
  for (const [name, size] of Object.entries(COURSES)) {
    const table = work.writeTable(size);
    const { call, importTable, fit, ping, stop } = await connect();
    const { longestWait, close } = await probe(ping);
    const during = async (task: string, steps: () => Promise<unknown>) => {
      await longestWait();
      const took = `in ${shown(await secondsOf(steps), 's')}`;
      figure(`${name}: longest wait, ${task}`, await longestWait(), 'ms', { atMost: 100 }, took);
    };
    try {
      let [datasetId, runId] = [0, 0];
      const model = { latent: size.states };
      await during('importing', async () => (datasetId = await importTable(table)));
      await during('fitting', async () => (runId = await fit(datasetId, model)));
      await during('opening results', async () => {
        for (const part of ['overview', 'states', 'genes']) await call(`result.${part}`, { runId });
        await call('result.gene', { runId, gene: 'g1' });
      });
      await during('intervals and bootstrap', async () => {
        await call('result.intervals', { runId });
        await call('analysis.start', { runId, kind: 'bootstrap' });
        await sleep(2000);
        await call('analysis.cancel', { runId, kind: 'bootstrap' });
      });
      const { id } = await call('run.start', { datasetId, model: { ...model, starts: 20 } });
      await sleep(500);
      const seconds = await secondsOf(() => call('run.cancel', { runId: id }));
      const { status } = (await call('project.current')).runs.at(-1);
      if (status !== 'cancelled') throw new Error(`The run is ${status}, not cancelled.`);
      figure(`${name}: cancelling`, 1000 * seconds, 'ms', { atMost: 200 });
    } finally {
      await close();
      await stop();
    }
  }
}
